"""LEMON, the Library for Efficient Modeling and Optimization in Networks.

Its algorithms are templates. Each is called on `long long`, and on doubles unless its manual asks
for integers.
"""

from typing import Any

from tightcut.solvers.libraries import _ranges as only
from tightcut.solvers.libraries._mould import CppLibrary, program
from tightcut.solvers.libraries._mould.call import Entry
from tightcut.solvers.libraries._mould.cpp import on_both, on_doubles, on_integers

LIBRARY = CppLibrary(
    header="lemon/config.h",
    version_macro="LEMON_VERSION",
    links=("-llemon",),
    install="apt install g++ liblemon-dev",
    left_out={
        "connected, stronglyConnected, biEdgeConnected": "they only test a bound on the cut",
        "dijkstra, bellmanFord, bfs, minCostArborescence": "each only runs the class of that name",
        "Dfs, MaxCardinalitySearch": "they order the vertices, and optimise nothing",
        "ChristofidesTsp and the other tours": "they are heuristics",
        "Lp, Mip": "they are interfaces to other people's solvers",
    },
)

_REAL = "The manual allows any type of number, and has a tolerance for inexact ones."
_WHOLE = "The manual asks for integers."
_PAIR = ("source", "sink")

_CUTS = [
    *on_both(program("max_flow.cpp", "Preflow", "EdmondsKarp", problems="max-flow", note=_REAL)),
    *on_both(program("preflow_cut.cpp", "Preflow.runMinCut", problems="min-cut", needs=_PAIR)),
    *on_both(
        program(
            "hao_orlin.cpp",
            "HaoOrlin",
            problems="min-cut",
            fewest_vertices=2,
            note=_REAL,
            **only.ONE_END_AT_MOST,
        )
    ),
    on_integers(
        program(
            "nagamochi_ibaraki.cpp",
            "NagamochiIbaraki",
            problems="min-cut",
            needs="edges",
            without=_PAIR,
            fewest_vertices=2,
            note=_WHOLE,
        )
    ),
    *on_both(
        program(
            "gomory_hu_cut.cpp", "GomoryHu.minCutMap", problems="min-cut", needs=("edges", *_PAIR)
        )
    ),
    *on_both(
        program(
            "gomory_hu.cpp", "GomoryHu", problems="cut-tree", without="terminals", fewest_vertices=1
        )
    ),
]


def _min_cost_flow(function: str, method: str = "", **declared: Any) -> Entry:
    """Only the simplex takes an arc with a negative cost and no bound."""
    rules = [only.BALANCED, only.COST_FITS]
    rules += [only.NO_FREE_GAIN] * (function != "NetworkSimplex")
    return program(
        "min_cost_flow.cpp",
        function,
        using={"METHOD": f"search.{method}" if method else ""},
        variant=method.lower(),
        problems="min-cost-flow",
        fewest_vertices=1,
        **{"note": _WHOLE, "total": 2**40, **only.all_of(*rules), **declared},
    )


_PIVOTS = ("", "FIRST_ELIGIBLE", "BEST_ELIGIBLE", "CANDIDATE_LIST", "ALTERING_LIST")
_CHEAPEST_FLOWS = [
    *(on_integers(_min_cost_flow("NetworkSimplex", rule)) for rule in _PIVOTS),
    *(on_integers(_min_cost_flow("CostScaling", method)) for method in ("", "PUSH", "AUGMENT")),
    on_integers(_min_cost_flow("CapacityScaling")),
    on_doubles(
        _min_cost_flow(
            "CapacityScaling",
            integers=("capacity", "lower bound", "supply"),
            numbers="mixed",
            note="The manual allows any real costs.",
        )
    ),
    on_integers(_min_cost_flow("CycleCanceling")),
    on_integers(_min_cost_flow("CycleCanceling", "MINIMUM_MEAN_CYCLE_CANCELING")),
    # Its time may grow with the numbers, which would look like a hang.
    on_integers(_min_cost_flow("CycleCanceling", "SIMPLE_CYCLE_CANCELING", largest=10**4)),
    *on_both(
        program(
            "circulation.cpp",
            "Circulation",
            problems="min-cost-flow",
            without="cost",
            note="The manual allows real bounds, and infinite capacities.",
            **only.BALANCED,
        )
    ),
    *on_both(
        program(
            "suurballe.cpp",
            "Suurballe",
            using={"INIT": ["init", "fullInit"]},
            problems="min-cost-flow",
            nonnegative="cost",
            note="The manual asks for lengths from 0 up.",
            **only.DISJOINT_PATHS,
        )
    ),
]

_DISTANCES = {"problems": "shortest-paths", "needs": "sources", **only.SUMS_FIT}


def _dijkstra(heap: str, header: str, *, is_of_ints: bool = False, **declared: Any) -> Entry:
    parameters = "Graph::NodeMap<int>" if is_of_ints else "Dijkstra::Value, Graph::NodeMap<int>"
    return program(
        "dijkstra.cpp",
        "Dijkstra",
        using={"HEADER": header, "HEAP": f"{heap}<{parameters}>"},
        variant="" if heap == "BinHeap" else heap,
        nonnegative=True,
        note="The manual asks for lengths from 0 up.",
        **_DISTANCES,
        **declared,
    )


def _mean_cycle(mean: str) -> Entry:
    functions = "HowardMmc", "KarpMmc", "HartmannOrlinMmc"
    return program(
        "min_mean_cycle.cpp",
        *functions,
        using={"MEAN": mean},
        problems="min-mean-cycle",
        note=_REAL,
        **only.SUMS_FIT,
    )


_PATHS = [
    *on_both(_dijkstra("BinHeap", "bin_heap")),
    on_integers(_dijkstra("QuadHeap", "quad_heap")),
    on_integers(_dijkstra("DHeap", "dheap")),
    on_integers(_dijkstra("FibHeap", "fib_heap")),
    on_integers(_dijkstra("PairingHeap", "pairing_heap")),
    on_integers(_dijkstra("BinomialHeap", "binomial_heap")),
    on_integers(_dijkstra("RadixHeap", "radix_heap", is_of_ints=True, total=2**29)),
    on_integers(_dijkstra("BucketHeap", "bucket_heap", is_of_ints=True, largest=1000, total=2**29)),
    program("bfs.cpp", "Bfs", unit=True, **_DISTANCES),
    *on_both(program("bellman_ford.cpp", "BellmanFord", **_DISTANCES)),
    *on_both(
        program(
            "negative_cycle.cpp",
            "BellmanFord.negativeCycle",
            problems="negative-circuit",
            needs="arcs",
            **only.SUMS_FIT,
        )
    ),
    on_integers(_mean_cycle('search.cycleCost() << "/" << search.cycleSize()')),
    on_doubles(_mean_cycle("search.cycleMean()")),
]

_TREES = [
    *on_both(
        program("arborescence.cpp", "MinCostArborescence", problems="arborescence", needs="root")
    ),
    *on_both(program("kruskal.cpp", "kruskal", problems="spanning-tree")),
]


def _matching(
    file: str, function: str, start: str = "search.run()", variant: str = "", **declared: Any
) -> Entry:
    """A fractional matching is half on odd circuits only, so in a bipartite graph it is whole."""
    is_fractional = "Fractional" in function
    return program(
        f"{file}.cpp",
        function,
        using={"START": start, "SCALE": 2 if is_fractional else 1},
        variant=variant,
        problems="perfect-matching" if "Perfect" in function else "matching",
        bipartite=is_fractional,
        **declared,
    )


_COLD = "search.init(), search.start()"
_HEAVIEST: dict[str, Any] = {"without": "max_cardinality"}
_MATCHINGS = [
    *on_both(_matching("matching", "MaxWeightedMatching", **_HEAVIEST)),
    on_integers(_matching("matching", "MaxWeightedMatching", _COLD, "init", **_HEAVIEST)),
    *on_both(_matching("matching", "MaxWeightedFractionalMatching", **_HEAVIEST)),
    *(
        _matching("cardinality_matching", "MaxMatching", start, variant, unit=True)
        for variant, start in {
            "": "search.run()",
            "sparse": "search.init(), search.startSparse()",
            "dense": "search.init(), search.startDense()",
        }.items()
    ),
    _matching("cardinality_matching", "MaxFractionalMatching", unit=True),
    *on_both(_matching("perfect_matching", "MaxWeightedPerfectMatching")),
    on_integers(_matching("perfect_matching", "MaxWeightedPerfectMatching", _COLD, "init")),
    *on_both(_matching("perfect_matching", "MaxWeightedPerfectFractionalMatching")),
]

_TOURS = [
    on_integers(
        program(
            "euler_tour.cpp",
            function,
            using={"GRAPH": graph, "LINK": link, "ADD": f"add{link}"},
            problems="postman",
            needs=f"{link.lower()}s",
            **only.EULERIAN,
        )
    )
    for function, graph, link in [
        ("EulerIt", "SmartGraph", "Edge"),
        ("DiEulerIt", "SmartDigraph", "Arc"),
    ]
]

PROGRAMS = [*_CUTS, *_CHEAPEST_FLOWS, *_PATHS, *_TREES, *_MATCHINGS, *_TOURS]
