"""Shortest paths from one source. A function for one pair is asked for every target in turn."""

from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import along_paths, distances, longest_of, rows_of
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import CONSERVATIVE
from tightcut.solvers.libraries.networkx.graphs import graph_of

if TYPE_CHECKING:
    import networkx as nx

WEIGHTED: Data = {"weight": "weight"}
DIJKSTRA: Data = {"nonnegative": True}
WHOLE: Data = {"nonnegative": True, "integers": True, "note": "The manual warns against floats."}
UNWEIGHTED: Data = {"unit": True, "using": {"options": {}}}
BELLMAN_FORD: Data = {
    "variant": "bellman-ford",
    "using": {"options": WEIGHTED | {"method": "bellman-ford"}},
}
"""Arguments of `calls`, which say what a function takes and how it is told so."""

from_one_source = declare("shortest-paths", single="sources", fewest_vertices=1)


@calls("bellman_ford_predecessor_and_distance", "goldberg_radzik")
@calls(
    "bellman_ford_predecessor_and_distance",
    variant="heuristic",
    using={"options": {"heuristic": True}},
)
@calls("dijkstra_predecessor_and_distance", **DIJKSTRA)
@from_one_source
def tree_and_lengths(instance: Data, function: str, options: Data = WEIGHTED) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        before, lengths = getattr(nx, function)(graph, source, **options)
    except nx.NetworkXUnbounded:
        # The manual lets it raise for a negative loop anywhere, even out of the source's reach.
        if any(u == v and length < 0 for u, v, length in rows_of(instance)):
            return {"status": "unsupported"}
        return {"status": "unbounded"}
    before.pop(source, None)  # a circuit of length 0 may lead back to it
    return distances([lengths], [before])


@calls("predecessor", unit=True)
@from_one_source
def tree_and_levels(instance: Data) -> Data:
    before, levels = nx.predecessor(graph_of(instance), instance["sources"][0], return_seen=True)
    return distances([levels], [before])


@calls("single_source_bellman_ford_path_length")
@calls("single_source_dijkstra_path_length", "shortest_path_length", **DIJKSTRA)
@calls("shortest_path_length", **BELLMAN_FORD)
@calls("single_source_shortest_path_length", **UNWEIGHTED)
@from_one_source
def lengths_from(instance: Data, function: str, options: Data = WEIGHTED) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        return distances([getattr(nx, function)(graph, source, **options)])
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}


@calls("single_source_bellman_ford_path")
@calls("single_source_dijkstra_path", "shortest_path", **DIJKSTRA)
@calls("shortest_path", **BELLMAN_FORD)
@calls("single_source_shortest_path", **UNWEIGHTED)
@from_one_source
def paths_from(instance: Data, function: str, options: Data = WEIGHTED) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        return along_paths(instance, {source: getattr(nx, function)(graph, source, **options)})
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}


@calls("single_source_bellman_ford")
@calls("single_source_dijkstra", **WHOLE)
@from_one_source
def lengths_and_paths_from(instance: Data, function: str) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        lengths, paths = getattr(nx, function)(graph, source)
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}
    return along_paths(instance, {source: paths}) | {"value": sum(lengths.values())}


@calls("multi_source_dijkstra", **WHOLE)
@calls("multi_source_dijkstra_path", "multi_source_dijkstra_path_length", **DIJKSTRA)
@from_one_source
def from_a_set(instance: Data, function: str) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    found = getattr(nx, function)(graph, {source})
    if function == "multi_source_dijkstra":
        reply = along_paths(instance, {source: found[1]}) | {"value": sum(found[0].values())}
    elif function == "multi_source_dijkstra_path":
        reply = along_paths(instance, {source: found})
    else:
        reply = distances([found])
    return reply


@calls("single_target_shortest_path", "single_target_shortest_path_length", unit=True)
@from_one_source
def to_a_target(instance: Data, function: str) -> Data:
    with untimed():
        graph, (source,) = graph_of(instance), instance["sources"]
        mirror = graph.reverse() if "arcs" in instance else graph
    found = dict(getattr(nx, function)(mirror, source))
    with untimed():
        if function == "single_target_shortest_path":
            reply = along_paths(instance, {source: {v: path[::-1] for v, path in found.items()}})
        else:
            reply = distances([found])
        return reply


def to_each_target(instance: Data, search: Any, **options: Any) -> dict[int, Any]:
    graph, (source,), found = graph_of(instance), instance["sources"], {}
    for target in graph:
        with suppress(nx.NetworkXNoPath):
            found[target] = search(graph, source, target, **options)
    return found


@calls("bellman_ford_path_length", **CONSERVATIVE)
@calls("dijkstra_path_length", "astar_path_length", **DIJKSTRA)
@calls("shortest_path_length", variant="pair", **DIJKSTRA)
@from_one_source
def length_between(instance: Data, function: str) -> Data:
    return distances([to_each_target(instance, getattr(nx, function), weight="weight")])


@calls("bellman_ford_path", **CONSERVATIVE)
@calls("dijkstra_path", "astar_path", **DIJKSTRA)
@calls("shortest_path", variant="pair", **DIJKSTRA)
@calls("bidirectional_shortest_path", **UNWEIGHTED)
@from_one_source
def path_between(instance: Data, function: str, options: Data = WEIGHTED) -> Data:
    paths = to_each_target(instance, getattr(nx, function), **options)
    return along_paths(instance, {instance["sources"][0]: paths})


@calls("bidirectional_dijkstra", **WHOLE)
@from_one_source
def length_and_path_between(instance: Data) -> Data:
    found = to_each_target(instance, nx.bidirectional_dijkstra)
    paths = {target: path for target, (_, path) in found.items()}
    value = sum(length for length, _ in found.values())
    return along_paths(instance, {instance["sources"][0]: paths}) | {"value": value}


@calls("all_shortest_paths", **DIJKSTRA)
@calls("all_shortest_paths", **BELLMAN_FORD, **CONSERVATIVE)
@calls("shortest_simple_paths", using={"count": 1}, without="parallels", **DIJKSTRA)
@from_one_source
def several_paths_between(
    instance: Data, function: str, count: int = 20, options: Data = WEIGHTED
) -> Data:
    found = to_each_target(
        instance, lambda *ends: list(islice(getattr(nx, function)(*ends, **options), count))
    )
    paths = longest_of(instance, [path for several in found.values() for path in several])
    return along_paths(instance, {instance["sources"][0]: paths})


@calls("single_source_all_shortest_paths", positive=True)
@from_one_source
def all_paths_from(instance: Data) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    found = nx.single_source_all_shortest_paths(graph, source, weight="weight")
    paths = longest_of(instance, [path for _, several in found for path in several])
    return along_paths(instance, {source: paths})
