"""NetworKit, whose weights are doubles, and whose graphs do not support parallel edges."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries import _ranges as only
from tightcut.solvers.libraries._common import negated, rows_of
from tightcut.solvers.libraries._mould import Data, PythonLibrary, calls, declare, untimed

if TYPE_CHECKING:
    import networkit as nk

LIBRARY = PythonLibrary(
    modules=("networkit",),
    install="pip install networkit",
    left_out={
        "SuitorMatcher, BSuitorMatcher, PathGrowingMatcher": "they are heuristics",
        "UnionMaximumSpanningForest": "it gives the union of all the best forests",
        "SpanningForest": "it ignores the weights",
        "ConnectedComponents and its kin": "they only test a bound on the cut",
    },
)


def graph_of(instance: Data, weighted: bool = True) -> Any:

    graph = nk.Graph(len(instance["vertices"]), weighted=weighted, directed="arcs" in instance)
    for u, v, weight in rows_of(instance):
        graph.addEdge(u, v, weight)
    return graph


def distances(rows: list[list[float]]) -> Data:
    table = [[x if x < 1e308 else None for x in row] for row in rows]
    total = sum(x for row in table for x in row if x is not None)
    return {"value": float(total), "solution": {"distances": table}}


@calls("flow.EdmondsKarp")
@declare("max-flow", without="parallels", numbers="floats")
def edmonds_karp(instance: Data) -> Data:
    with untimed():
        graph = graph_of(instance)
        graph.indexEdges()
    search = nk.flow.EdmondsKarp(graph, instance["source"], instance["sink"])
    search.run()
    with untimed():
        flow = [search.getFlow(u, v) for u, v, _ in instance.get("arcs", ())]
        for u, v, _ in instance.get("edges", ()):
            flow.append(search.getFlow(u, v) - search.getFlow(v, u))
        solution = {"flow": flow, "vertices": search.getSourceSet()}
        return {"value": search.getMaxFlow(), "solution": solution}


@calls("flow.Dinic", note="The manual asks for a directed, weighted graph.")
@declare("max-flow", needs="arcs", without="parallels", numbers="floats")
def dinic(instance: Data) -> Data:
    with untimed():
        graph = graph_of(instance)
    search = nk.flow.Dinic(graph, instance["source"], instance["sink"])
    search.run()
    return {"value": search.getMaxFlow()}


@calls(
    "flow.SuccessiveShortestPathMinCostFlow",
    note="The manual allows real and negative costs, and refuses a negative circuit.",
    refuses=("negative-cost cycle", "does not add up to zero"),
    **only.BALANCED,
)
@declare("min-cost-flow", without=("parallels", "lower bound", "inf"), numbers="floats")
def successive_shortest_paths(instance: Data) -> Data:
    with untimed():
        graph = nk.Graph(len(instance["vertices"]), weighted=True, directed=True)
        for u, v, _, cost, *_ in instance["arcs"]:
            graph.addEdge(u, v, cost)
        graph.indexEdges()
        ids = [graph.edgeId(u, v) for u, v, *_ in instance["arcs"]]
        capacity = graph.attachEdgeAttribute("capacity", float)
        for edge, arc in zip(ids, instance["arcs"], strict=True):
            capacity[edge] = arc[2]
        supply = graph.attachNodeAttribute("supply", float)
        for v in instance["vertices"]:
            supply[v] = instance["supplies"].get(v, 0.0)
    search = nk.flow.SuccessiveShortestPathMinCostFlow(graph, "capacity", "supply")
    try:
        search.run()
    except RuntimeError as error:
        if "unable to satisfy" not in str(error):
            raise
        return {"status": "infeasible"}
    with untimed():
        flow = search.getFlow()
        return {"value": search.getTotalCost(), "solution": {"flow": list(map(flow.get, ids))}}


_PATHS = declare(
    "shortest-paths", needs="sources", without="parallels", nonnegative=True, numbers="floats"
)


@calls("distance.Dijkstra", using={"weighted": True})
@calls("distance.BFS", using={"weighted": False}, unit=True)
@_PATHS
def single_source(instance: Data, function: str, weighted: bool) -> Data:
    with untimed():
        graph, rows, trees = graph_of(instance, weighted), [], []
    for source in instance["sources"]:
        search = getattr(nk, function)(graph, source)
        search.run()
        with untimed():
            rows.append(search.getDistances())
            trees.append([search.getPredecessors(v) * (v != source) for v in instance["vertices"]])
    with untimed():
        answer = distances(rows)
        answer["solution"]["predecessors"] = trees
        return answer


@calls("distance.ReverseBFS", unit=True)
@_PATHS
def reverse_search(instance: Data) -> Data:
    with untimed():
        graph = graph_of(instance, False)
        graph = nk.graphtools.transpose(graph) if graph.isDirected() else graph
    rows = []
    for source in instance["sources"]:
        search = nk.distance.ReverseBFS(graph, source)
        search.run()
        rows.append(search.getDistances())
    return distances(rows)


@calls("distance.MultiTargetDijkstra", using={"weighted": True})
@calls("distance.MultiTargetBFS", using={"weighted": False}, unit=True)
@_PATHS
def many_targets(instance: Data, function: str, weighted: bool) -> Data:
    with untimed():
        graph, rows = graph_of(instance, weighted), []
    for source in instance["sources"]:
        search = getattr(nk, function)(graph, source, instance["vertices"])
        search.run()
        rows.append(search.getDistances())
    return distances(rows)


@calls("distance.BidirectionalDijkstra", "distance.AStar", using={"weighted": True})
@calls("distance.BidirectionalBFS", using={"weighted": False}, unit=True)
@_PATHS
def each_pair(instance: Data, function: str, weighted: bool) -> Data:
    with untimed():
        graph, vertices = graph_of(instance, weighted), instance["vertices"]

    def distance(source: int, target: int) -> Any:
        if function == "distance.AStar":
            search = nk.distance.AStar(graph, [0.0] * len(vertices), source, target)
        else:
            search = getattr(nk, function)(graph, source, target)
        search.run()
        return search.getDistance()

    return distances([[distance(u, v) for v in vertices] for u in instance["sources"]])


@calls("distance.SPSP", "distance.APSP", using={"weighted": True})
@calls("distance.SPSP", "distance.APSP", using={"weighted": False}, variant="unit", unit=True)
@_PATHS
def many_sources(instance: Data, function: str, weighted: bool) -> Data:
    with untimed():
        graph, sources = graph_of(instance, weighted), instance["sources"]
    search = (
        nk.distance.SPSP(graph, sources) if function == "distance.SPSP" else nk.distance.APSP(graph)
    )
    search.run()
    with untimed():
        return distances([[search.getDistance(u, v) for v in graph.iterNodes()] for u in sources])


@calls("distance.FloydWarshall", note="The manual allows negative weights and circuits.")
@declare("shortest-paths", without=("parallels", "sources"), numbers="floats")
def floyd_warshall(instance: Data) -> Data:
    with untimed():
        graph, vertices = graph_of(instance), instance["vertices"]
    search = nk.distance.FloydWarshall(graph)
    search.run()
    with untimed():
        if any(map(search.isNodeInNegativeCycle, vertices)):
            return {"status": "unbounded"}
        return distances([[search.getDistance(u, v) for v in vertices] for u in vertices])


@calls("distance.PrunedLandmarkLabeling", unit=True)
@_PATHS
def landmarks(instance: Data) -> Data:
    with untimed():
        graph = graph_of(instance, False)
    labels = nk.distance.PrunedLandmarkLabeling(graph)
    labels.run()
    rows = [[labels.query(u, v) for v in instance["vertices"]] for u in instance["sources"]]
    return distances([[x if x < 2**63 else 1e308 for x in row] for row in rows])


_GROWN = "It starts on half of the edges, and is told of each other one when that is added."


@calls("distance.DynDijkstra", using={"weighted": True}, single="sources", note=_GROWN)
@calls("distance.DynBFS", using={"weighted": False}, single="sources", unit=True, note=_GROWN)
@calls("distance.DynAPSP", using={"weighted": True}, note=_GROWN)
@calls("distance.DynPrunedLandmarkLabeling", using={"weighted": False}, unit=True, note=_GROWN)
@_PATHS
def growing(instance: Data, function: str, weighted: bool) -> Data:
    key, sources = "arcs" if "arcs" in instance else "edges", instance["sources"]
    half = len(instance[key]) // 2
    graph = graph_of(instance | {key: instance[key][:half]}, weighted)
    if function in ("distance.DynDijkstra", "distance.DynBFS"):
        search = getattr(nk, function)(graph, sources[0])
    else:
        search = getattr(nk, function)(graph)
    search.run()
    for u, v, length in instance[key][half:]:
        graph.addEdge(u, v, length)
        search.update(
            nk.dynamics.GraphEvent(nk.dynamics.GraphEventType.EDGE_ADDITION, u, v, length)
        )
    if function == "distance.DynAPSP":
        return distances([[search.getDistance(u, v) for v in graph.iterNodes()] for u in sources])
    if function == "distance.DynPrunedLandmarkLabeling":
        rows = [[search.query(u, v) for v in graph.iterNodes()] for u in sources]
        return distances([[x if x < 2**63 else 1e308 for x in row] for row in rows])
    return distances([search.getDistances()])


@calls("graph.KruskalMSF", "graph.PrimMSF")
@declare("spanning-tree", without="parallels", numbers="floats")
def lightest_forest(instance: Data, function: str) -> Data:
    with untimed():
        graph = graph_of(instance)
    search = getattr(nk, function)(graph)
    search.run()
    with untimed():
        edges = list(search.getForest().iterEdges())
        return {"value": search.getTotalWeight(), "solution": {"edges": edges}}


@calls("graph.RandomMaximumSpanningForest")
@declare("spanning-tree", without="parallels", numbers="floats")
def heaviest_forest(instance: Data) -> Data:
    with untimed():
        graph = graph_of(negated(instance))
    search = nk.graph.RandomMaximumSpanningForest(graph)
    search.run()
    with untimed():
        edges = list(search.getMSF(False).iterEdges())
        total = -sum(graph.weight(u, v) for u, v in edges)
        return {"value": float(total), "solution": {"edges": edges}}
