"""JGraphT, whose weights are doubles."""

from itertools import cycle, product
from typing import Any

from tightcut.solvers.libraries import _ranges as only
from tightcut.solvers.libraries._mould import Data, JavaLibrary, program
from tightcut.solvers.libraries._mould.call import Entry

LIBRARY = JavaLibrary(
    jars=("jgrapht-core", "jheaps"),
    install="apt install default-jdk-headless libjgrapht-java",
    left_out={
        "YenKShortestPath, EppsteinKShortestPath": "their first path is Dijkstra's",
        "DefaultManyToManyShortestPaths": "it only runs another algorithm on each pair",
        "MartinShortestPath": "it has several objectives",
        "ConnectivityInspector and its kin": "they only test a bound on the cut",
        "GreedyWeightedMatching, PathGrowingWeightedMatching, GreedyMaximumCardinalityMatching": (
            "they are heuristics"
        ),
    },
)


def _program(file: str, *functions: str, numbers: str = "floats", **declared: Any) -> Entry:
    return program(f"{file}.java", *functions, numbers=numbers, **declared)


def _has_terminals(instance: Data) -> bool:
    """at least two terminals"""
    return bool(instance["terminals"])


_SIMPLE: Data = {"simple": True, "note": "The manual's flows are for simple graphs."}
_GLOBAL: Data = {"problems": "min-cut", "needs": "edges", "fewest_vertices": 2}
_CUTS = [
    _program(
        "MaxFlow",
        "PushRelabelMFImpl",
        "DinicMFImpl",
        "EdmondsKarpMFImpl",
        "BoykovKolmogorovMFImpl",
        problems="max-flow",
        **_SIMPLE,
    ),
    _program(
        "FlowTree", "GusfieldEquivalentFlowTree", problems="max-flow", needs="edges", **_SIMPLE
    ),
    _program(
        "MinCut",
        "StoerWagnerMinimumCut",
        using={"VALUE": "minCutWeight()", "SIDE": "minCut()"},
        without=("source", "sink", "loops"),
        **_GLOBAL,
    ),
    _program(
        "MinCut",
        "GusfieldGomoryHuCutTree",
        using={"VALUE": "calculateMinCut()", "SIDE": "getSourcePartition()"},
        without=("source", "sink"),
        **_GLOBAL | _SIMPLE,
    ),
    _program(
        "MinCut",
        "GusfieldGomoryHuCutTree",
        using={"VALUE": "calculateMinCut(source, sink)", "SIDE": "getSourcePartition()"},
        variant="pair",
        problems="min-cut",
        needs=("edges", "source", "sink"),
        **_SIMPLE,
    ),
    _program(
        "CutTree",
        "GusfieldGomoryHuCutTree",
        problems="cut-tree",
        without="terminals",
        fewest_vertices=2,
        **_SIMPLE,
    ),
    _program(
        "OddCut",
        "PadbergRaoOddMinimumCutset",
        using={"useTreeCompression": [False, True]},
        problems="t-cut",
        simple=True,
        positive=True,
        where=_has_terminals,
        note="The manual asks for a simple graph with positive weights.",
    ),
]

_CHEAPEST_FLOWS = [
    *(
        _program(
            "MinCostFlow",
            "CapacityScalingMinimumCostFlow",
            using={"FACTOR": factor},
            variant=variant,
            problems="min-cost-flow",
            without="loops",
            integers=("capacity", "lower bound", "supply"),
            numbers="mixed",
            total=10**9 - 1,
            note="The manual excludes loops, and takes 10^9 for infinity.",
            **only.all_of(only.BALANCED, only.NO_FREE_GAIN),
        )
        for variant, factor in {"": "", "unscaled": 1}.items()
    ),
    _program(
        "DisjointPaths",
        "SuurballeKDisjointShortestPaths",
        "BhandariKDisjointShortestPaths",
        problems="min-cost-flow",
        simple=True,
        nonnegative="cost",
        numbers="mixed",
        note="The manual asks for a simple digraph.",
        **only.DISJOINT_PATHS,
    ),
    _program(
        "DisjointPaths",
        "BhandariKDisjointShortestPaths",
        variant="signed",
        problems="min-cost-flow",
        simple=True,
        acyclic=True,
        numbers="mixed",
        note="The manual allows negative weights, but no negative circuit.",
        **only.DISJOINT_PATHS,
    ),
]


def _paths(*functions: str, given: str = "graph", **declared: Any) -> Entry:
    usual: Data = {"problems": "shortest-paths", "needs": "sources", "nonnegative": True}
    return _program("ShortestPaths", *functions, using={"ARGUMENTS": given}, **usual | declared)


def _has_all_sources(instance: Data) -> bool:
    """every vertex as a source, since any negative circuit stops it"""
    return len(instance["sources"]) == len(instance["vertices"])


def _from_all(instance: Data) -> Data:
    return instance | {"sources": instance["vertices"]}


_SEARCHES = "AStarShortestPath", "BidirectionalAStarShortestPath"
_PATHS = [
    _paths(
        "DijkstraShortestPath",
        "IntVertexDijkstraShortestPath",
        "BidirectionalDijkstraShortestPath",
        "DijkstraManyToManyShortestPaths",
    ),
    _paths("FloydWarshallShortestPaths", nonnegative=False, **only.CONSERVATIVE),
    _paths("BellmanFordShortestPath", nonnegative=False),
    _paths("JohnsonShortestPaths", nonnegative=False, where=_has_all_sources, fit=_from_all),
    _paths("BFSShortestPath", unit=True),
    _paths(*_SEARCHES, given="graph, (u, v) -> 0"),
    _paths(
        *_SEARCHES,
        given="graph, new ALTAdmissibleHeuristic<>(graph, java.util.Set.of(0))",
        variant="ALT",
        fewest_vertices=1,
    ),
    _paths(
        "DeltaSteppingShortestPath",
        "ContractionHierarchyBidirectionalDijkstra",
        "CHManyToManyShortestPaths",
        given="graph, pool",
    ),
    _paths("TransitNodeRoutingShortestPath", given="graph, pool", needs=("arcs", "sources")),
    _program("MeanCycle", "HowardMinimumMeanCycle", problems="min-mean-cycle"),
]


def _is_complete(instance: Data) -> bool:
    """two sides of one size, with an edge for each pair"""
    size = len(instance["left"])
    return len(instance["vertices"]) == 2 * size and len(instance["edges"]) == size * size


def _completed(instance: Data) -> Data:
    size, costs = len(instance["vertices"]) // 2, [row[2] for row in instance["edges"]] or [1]
    left, right = instance["vertices"][:size], instance["vertices"][size : 2 * size]
    edges = [[u, v, cost] for (u, v), cost in zip(product(left, right), cycle(costs))]
    return instance | {"vertices": left + right, "left": left, "edges": edges}


def _matching(*functions: str, given: str = "graph", **declared: Any) -> Entry:
    return _program("Matching", *functions, using={"ARGUMENTS": given}, **declared)


def _options(start: str, duals: str) -> str:
    return (
        f"graph, new BlossomVOptions(\n          BlossomVOptions.InitializationType.{start},\n"
        f"          BlossomVOptions.DualUpdateStrategy.MULTIPLE_TREE_{duals}, true, true)"
    )


_BLOSSOM_V: Data = {
    "total": 10**9,
    "note": "The manual allows pseudographs. A dual step of 10^10 is taken for no matching.",
}
_BIPARTITE: Data = {"problems": "matching", "bipartite": True, "fewest_edges": 1}
_MATCHINGS = [
    _matching(
        "KolmogorovWeightedMatching",
        given="graph, ObjectiveSense.MAXIMIZE",
        problems="matching",
        without="max_cardinality",
        **_BLOSSOM_V,
    ),
    *(
        _matching(
            "KolmogorovWeightedPerfectMatching",
            given=given,
            variant=variant,
            problems="perfect-matching",
            **_BLOSSOM_V,
        )
        for variant, given in {
            "": "graph",
            "greedy": _options("GREEDY", "CONNECTED_COMPONENTS"),
            "none": _options("NONE", "FIXED_DELTA"),
        }.items()
    ),
    _matching(
        "SparseEdmondsMaximumCardinalityMatching",
        "DenseEdmondsMaximumCardinalityMatching",
        problems="matching",
        unit=True,
    ),
    _program(
        "BipartiteMatching",
        "HopcroftKarpMaximumCardinalityBipartiteMatching",
        unit=True,
        **_BIPARTITE,
    ),
    _program(
        "BipartiteMatching",
        "MaximumWeightBipartiteMatching",
        without="max_cardinality",
        simple=True,
        **_BIPARTITE,
    ),
    _program(
        "BipartiteMatching",
        "KuhnMunkresMinimalWeightBipartitePerfectMatching",
        problems="assignment",
        simple=True,
        nonnegative=True,
        fewest_edges=1,
        where=_is_complete,
        fit=_completed,
        note="The manual asks for a complete bipartite graph, with costs from 0 up.",
    ),
]

_TREES = _program(
    "SpanningTree",
    "KruskalMinimumSpanningTree",
    "PrimMinimumSpanningTree",
    "BoruvkaMinimumSpanningTree",
    problems="spanning-tree",
)

_OPEN = ("start", "end", "optional")
_EULERIAN: Data = only.EULERIAN | {"without": _OPEN}
_TOURS = [
    _program(
        "Postman",
        "ChinesePostman",
        using={"METHOD": "getCPPSolution"},
        problems="postman",
        without=_OPEN,
        strongly_connected=True,
        positive=True,
        fewest_edges=1,
        note="The manual allows loops and parallel edges, and asks for positive weights.",
    ),
    _program(
        "Postman",
        "HierholzerEulerianCycle",
        using={"METHOD": "getEulerianCycle"},
        problems="postman",
        **_EULERIAN,
    ),
]

PROGRAMS = [*_CUTS, *_CHEAPEST_FLOWS, *_PATHS, _TREES, *_MATCHINGS, *_TOURS]
