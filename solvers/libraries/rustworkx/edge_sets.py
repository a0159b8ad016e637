"""Matchings, T-joins, spanning forests and the minimum cut."""

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import edge_set
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.rustworkx.graphs import graph_of

if TYPE_CHECKING:
    import rustworkx as rx

MATCHING = "The manual asks for integer weights and no parallel edges."


def _fits_128_bits(instance: Data) -> bool:
    """n times the largest weight, which bounds every dual, is below 2^120"""
    largest = max((abs(weight) for _, _, weight in instance["edges"]), default=0)
    return len(instance["vertices"]) * largest < 2**120


@calls("max_weight_matching", using={"verify_optimum": [False, True]}, note=MATCHING)
@declare("matching", without="parallels", integers=True, where=_fits_128_bits)
def heaviest_matching(instance: Data, verify_optimum: bool) -> Data:
    graph, is_largest = graph_of(instance), instance.get("max_cardinality", False)
    pairs = rx.max_weight_matching(graph, is_largest, int, verify_optimum=verify_optimum)
    return edge_set(instance, pairs)


@calls(
    "max_weight_matching",
    variant="closure",
    note="Shortest paths, which are in doubles, and then a matching of the terminals.",
)
@declare("t-join", without="boundary", nonnegative=True, integers=True, total=2**52)
def t_join(instance: Data) -> Data:
    graph, terminals = graph_of(instance), instance["terminals"]
    closure: Any = rx.PyGraph()
    closure.add_nodes_from(terminals)
    for i, s in enumerate(terminals):
        distance = dict(rx.dijkstra_shortest_path_lengths(graph, s, float))
        closure.add_edges_from(
            [(j, i, -int(distance[t])) for j, t in enumerate(terminals[:i]) if t in distance]
        )
    pairs = rx.max_weight_matching(closure, max_cardinality=True, weight_fn=int)
    if 2 * len(pairs) < len(terminals):
        return {"status": "infeasible"}
    join: set[Any] = set()
    for s, t in ((terminals[i], terminals[j]) for i, j in pairs):
        join ^= set(map(frozenset, pairwise(rx.dijkstra_shortest_paths(graph, s, t, float)[t])))
    return edge_set(instance, join) | {"counters": {"shortest_path_trees": len(terminals)}}


@calls("minimum_spanning_edges", "minimum_spanning_tree")
@declare("spanning-tree", numbers="floats")
def spanning_forest(instance: Data, function: str) -> Data:
    found = getattr(rx, function)(graph_of(instance), float)
    with untimed():
        rows = list(found.weighted_edge_list() if function == "minimum_spanning_tree" else found)
        return {"value": sum(weight for _, _, weight in rows), "solution": {"edges": rows}}


@calls("stoer_wagner_min_cut")
@declare("min-cut", needs="edges", without=("source", "sink"), numbers="floats")
def minimum_cut(instance: Data) -> Data:
    cut = rx.stoer_wagner_min_cut(graph_of(instance), float)
    if cut is None:
        return {"status": "infeasible"}
    return {"value": cut[0], "solution": {"vertices": set(cut[1])}}
