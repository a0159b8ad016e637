"""Shortest paths. In a sparse or masked matrix an entry of 0 is an edge, and in a dense one not."""

from typing import TYPE_CHECKING

from tightcut.solvers.libraries._common import distances
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import CONSERVATIVE
from tightcut.solvers.libraries.scipy.matrices import dense_graph_of, graph_of

if TYPE_CHECKING:
    from scipy.sparse import csgraph

DEFAULTS: Data = {}
RAISES = "The manual promises NegativeCycleError if there are negative cycles in the graph."


@calls("dijkstra", nonnegative=True)
@calls("dijkstra", variant="unweighted", using={"options": {"unweighted": True}}, unit=True)
@calls("bellman_ford", note=RAISES)
@calls("johnson", variant="sources", **CONSERVATIVE)
@calls("shortest_path", variant="sources", **CONSERVATIVE)
@declare(
    "shortest-paths", needs="sources", without="parallels", numbers="floats", fewest_vertices=1
)
def from_sources(instance: Data, function: str, options: Data = DEFAULTS) -> Data:
    graph, sources = graph_of(instance), instance["sources"]
    try:
        lengths, before = getattr(csgraph, function)(
            graph, directed="arcs" in instance, indices=sources, return_predecessors=True, **options
        )
    except csgraph.NegativeCycleError:
        return {"status": "unbounded"}
    with untimed():
        return distances(lengths.tolist(), before.tolist())


@calls("floyd_warshall", "johnson", "shortest_path", note=RAISES)
@calls("floyd_warshall", "johnson", using={"form": ["masked"]}, note=RAISES)
@calls("floyd_warshall", "johnson", using={"form": ["dense"]}, nonzero=True, note=RAISES)
@calls("shortest_path", variant="BF", using={"options": {"method": "BF"}}, note=RAISES)
@calls("shortest_path", variant="FW", using={"options": {"method": "FW"}}, nonnegative=True)
@calls("shortest_path", variant="D", using={"options": {"method": "D"}}, nonnegative=True)
@declare("shortest-paths", without=("sources", "parallels"), numbers="floats", fewest_vertices=1)
def all_pairs(
    instance: Data, function: str, form: str = "sparse", options: Data = DEFAULTS
) -> Data:
    graph = graph_of(instance) if form == "sparse" else dense_graph_of(instance, form == "masked")
    try:
        lengths, before = getattr(csgraph, function)(
            graph, directed="arcs" in instance, return_predecessors=True, **options
        )
    except csgraph.NegativeCycleError:
        return {"status": "unbounded"}
    with untimed():
        return distances(lengths.tolist(), before.tolist())


@calls("dijkstra", variant="min_only", nonnegative=True)
@declare(
    "shortest-paths", single="sources", without="parallels", numbers="floats", fewest_vertices=1
)
def from_nearest_source(instance: Data) -> Data:
    graph, sources = graph_of(instance), instance["sources"]
    lengths, before, _ = csgraph.dijkstra(
        graph, "arcs" in instance, sources, return_predecessors=True, min_only=True
    )
    with untimed():
        return distances([lengths.tolist()], [before.tolist()])


@calls("yen", **CONSERVATIVE, note="The manual says that negative edges are allowed.")
@declare(
    "shortest-paths", single="sources", without="parallels", numbers="floats", fewest_vertices=1
)
def first_of_two_paths(instance: Data) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    row = {source: 0.0}
    try:
        for target in set(instance["vertices"]) - {source}:
            lengths = csgraph.yen(graph, source, target, 2, directed="arcs" in instance)
            if len(lengths):
                row[target] = float(lengths[0])
    except csgraph.NegativeCycleError:
        return {"status": "unbounded"}
    return distances([row])


@calls("breadth_first_order")
@declare("shortest-paths", single="sources", without="parallels", unit=True, fewest_vertices=1)
def breadth_first(instance: Data) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    order, before = csgraph.breadth_first_order(graph, source, directed="arcs" in instance)
    with untimed():
        depth, parents = {source: 0}, before.tolist()
        for vertex in order.tolist()[1:]:
            depth[vertex] = depth[parents[vertex]] + 1
        return distances([depth], [parents])
