"""Matchings and assignments, and the covers whose sizes give that of a largest matching."""

from typing import TYPE_CHECKING

from tightcut.solvers.libraries._common import edge_set, negated, one_side
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.networkx.graphs import graph_of, in_numpy

if TYPE_CHECKING:
    import networkx as nx

EXACT = "The manual promises integer computations on integers, and slight errors on floats."


@calls("max_weight_matching", note=EXACT)
@calls("max_weight_matching", using={"numpy": [True]}, integers=True, total=2**60, note=EXACT)
@declare("matching", without="parallels")
def heaviest_matching(instance: Data, numpy: bool = False) -> Data:
    graph = in_numpy(graph_of(instance)) if numpy else graph_of(instance)
    return edge_set(instance, nx.max_weight_matching(graph, instance.get("max_cardinality", False)))


@calls("min_weight_matching", note=EXACT)
@declare("matching", needs="max_cardinality", without="parallels")
def lightest_of_the_largest(instance: Data) -> Data:
    return edge_set(instance, nx.min_weight_matching(graph_of(negated(instance))))


@calls("min_weight_matching", note=EXACT)
@declare("perfect-matching", without="parallels")
def lightest_perfect_matching(instance: Data) -> Data:
    pairs = nx.min_weight_matching(graph_of(instance))
    if 2 * len(pairs) < len(instance["vertices"]):
        return {"status": "infeasible"}
    return edge_set(instance, pairs)


@calls("bipartite.minimum_weight_full_matching", note="The manual asks for a bipartite graph.")
@declare("assignment", numbers="floats", fewest_edges=1)
def assignment(instance: Data) -> Data:
    try:
        mates = nx.bipartite.minimum_weight_full_matching(graph_of(instance), instance["left"])
    except ValueError as error:
        if "infeasible" not in str(error):
            raise
        return {"status": "infeasible"}
    return edge_set(instance, ((u, v) for u, v in mates.items() if u < v))


@calls("bipartite.hopcroft_karp_matching", "bipartite.eppstein_matching")
@declare("matching", unit=True, bipartite=True)
def largest_matching(instance: Data, function: str) -> Data:
    with untimed():
        graph, top = graph_of(instance), one_side(instance)
    mates = getattr(nx, function)(graph, top)
    return edge_set(instance, ((u, v) for u, v in mates.items() if u < v))


@calls("bipartite.to_vertex_cover", note="A least cover is as large as a largest matching.")
@declare("matching", unit=True, bipartite=True)
def vertex_cover(instance: Data) -> Data:
    with untimed():
        graph, top = graph_of(instance), one_side(instance)
    cover = nx.bipartite.to_vertex_cover(graph, nx.bipartite.maximum_matching(graph, top), top)
    with untimed():
        if any(u not in cover and v not in cover for u, v in graph.edges()):
            raise AssertionError(f"wrong answer: {cover} is no vertex cover")
        return {"value": len(cover)}


GALLAI = "A least edge cover and a largest matching have n edges together."


@calls("min_edge_cover", note=GALLAI)
@calls("bipartite.min_edge_cover", bipartite=True, note=GALLAI)
@declare("matching", without="parallels", unit=True, connected=True, fewest_vertices=2)
def edge_cover(instance: Data, function: str) -> Data:
    graph = graph_of(instance)
    cover = getattr(nx, function)(graph)
    with untimed():
        covered = {v for edge in cover for v in edge}
        if covered != set(graph) or not all(graph.has_edge(u, v) for u, v in cover):
            raise AssertionError(f"wrong answer: {cover} is no edge cover")
        return {"value": len(graph) - len(set(map(frozenset, cover)))}
