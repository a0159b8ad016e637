"""T-joins, and routes along every edge."""

from collections import Counter
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import edge_set, rows_of
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.networkx.graphs import graph_of

if TYPE_CHECKING:
    import networkx as nx


@calls(
    "min_weight_matching",
    variant="closure",
    note="Shortest paths, then a matching of the terminals. The manual warns against floats.",
)
@declare("t-join", without="boundary", nonnegative=True, integers=True)
def t_join(instance: Data) -> Data:
    graph, terminals = graph_of(instance), instance["terminals"]
    closure: Any = nx.Graph()
    for s in terminals:
        distance = nx.single_source_dijkstra_path_length(graph, s)
        closure.add_weighted_edges_from(
            (s, t, distance[t]) for t in terminals if s < t and t in distance
        )
    pairs = nx.min_weight_matching(closure)
    if 2 * len(pairs) < len(terminals):
        return {"status": "infeasible"}
    join: set[Any] = set()
    for s, t in pairs:
        join ^= set(map(frozenset, pairwise(nx.bidirectional_dijkstra(graph, s, t)[1])))
    return edge_set(instance, join) | {"counters": {"shortest_path_trees": len(terminals)}}


@calls("eulerize", note="The manual promises a smallest Eulerian multigraph.")
@declare(
    "postman",
    needs="edges",
    without=("start", "end", "optional"),
    unit=True,
    connected=True,
    fewest_edges=1,
)
def eulerize(instance: Data) -> Data:
    route = list(nx.eulerian_circuit(nx.eulerize(graph_of(instance))))
    return {"value": len(route), "solution": {"start": route[0][0], "edges": route}}


def _needs_no_repeat(instance: Data) -> bool:
    """some route from the start to the end uses each edge exactly once"""
    start = instance["start"]
    steps = [row[:2] for row in rows_of(instance)] + [[instance.get("end", start), start]]
    leaving, entering = Counter(u for u, _ in steps), Counter(v for _, v in steps)
    if "arcs" in instance:
        return leaving == entering
    return not any(degree % 2 for degree in (leaving + entering).values())


def _as_one_route(instance: Data) -> Data:
    """Lead the edges from each one's tail to the next one's, and drop the other vertices."""
    if not (rows := rows_of(instance)):
        return instance
    stops = [row[0] for row in rows] + [instance.get("end", rows[0][0])]
    for row, stop in zip(rows, stops[1:], strict=True):
        row[1] = stop
    return instance | {"vertices": sorted(set(stops), key=str), "start": stops[0]}


@calls("eulerian_circuit", without=("end", "optional"))
@calls("eulerian_path", without="optional")
@declare(
    "postman",
    needs="start",
    connected=True,
    fewest_edges=1,
    where=_needs_no_repeat,
    fit=_as_one_route,
)
def euler_route(instance: Data, function: str) -> Data:
    route = list(getattr(nx, function)(graph_of(instance), instance["start"]))
    with untimed():
        value = sum(length for _, _, length in rows_of(instance))
        return {"value": value, "solution": {"start": instance["start"], "edges": route}}
