"""Shortest paths and negative circuits. Most of these functions leave the source itself out."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import TYPE_CHECKING

from tightcut.solvers.libraries._common import along_paths, distances, longest_of
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import CONSERVATIVE
from tightcut.solvers.libraries.rustworkx.graphs import graph_of

if TYPE_CHECKING:
    import rustworkx as rx

FLOYD: Data = CONSERVATIVE | {"note": "The manual recommends it for negative weights."}

from_one_source = declare("shortest-paths", single="sources", numbers="floats", fewest_vertices=1)
from_every_vertex = declare("shortest-paths", without="sources", numbers="floats")


@calls("bellman_ford_shortest_path_lengths")
@calls("dijkstra_shortest_path_lengths", nonnegative=True)
@from_one_source
def lengths_from(instance: Data, function: str) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        lengths = getattr(rx, function)(graph, source, float)
    except rx.NegativeCycle:
        return {"status": "unbounded"}
    with untimed():
        return distances([{source: 0, **dict(lengths.items())}])


@calls("bellman_ford_shortest_paths")
@calls("dijkstra_shortest_paths", nonnegative=True)
@from_one_source
def paths_from(instance: Data, function: str) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    try:
        return along_paths(
            instance, {source: getattr(rx, function)(graph, source, weight_fn=float)}
        )
    except rx.NegativeCycle:
        return {"status": "unbounded"}


@calls("bellman_ford_shortest_path_lengths", variant="goal", **CONSERVATIVE)
@calls("dijkstra_shortest_path_lengths", variant="goal", nonnegative=True)
@from_one_source
def length_between(instance: Data, function: str) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    lengths = {source: 0}
    try:
        for target in instance["vertices"]:
            lengths.update(getattr(rx, function)(graph, source, float, goal=target).items())
    except rx.NegativeCycle:
        return {"status": "unbounded"}
    return distances([lengths])


@calls("k_shortest_path_lengths", nonnegative=True)
@from_one_source
def first_lengths(instance: Data) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    return distances([rx.k_shortest_path_lengths(graph, source, 1, float)])


@calls("astar_shortest_path", nonnegative=True)
@from_one_source
def a_star(instance: Data) -> Data:
    graph, (source,), paths = graph_of(instance), instance["sources"], {}
    for target in instance["vertices"]:
        with suppress(rx.NoPathFound):
            paths[target] = rx.astar_shortest_path(graph, source, target.__eq__, float, lambda _: 0)
    return along_paths(instance, {source: paths})


@calls("all_shortest_paths", nonnegative=True, note="The manual excludes only negative weights.")
@from_one_source
def all_paths_between(instance: Data) -> Data:
    graph, (source,), paths = graph_of(instance), instance["sources"], []
    for target in instance["vertices"]:
        paths += rx.all_shortest_paths(graph, source, target, float)
    return along_paths(instance, {source: longest_of(instance, paths)})


@calls("single_source_all_shortest_paths", positive=True, note="The manual warns of zero weights.")
@from_one_source
def all_paths_from(instance: Data) -> Data:
    graph, (source,) = graph_of(instance), instance["sources"]
    found = rx.single_source_all_shortest_paths(graph, source, float)
    paths = [path for several in found.values() for path in several]
    return along_paths(instance, {source: longest_of(instance, paths)})


@calls("all_pairs_bellman_ford_path_lengths")
@calls("all_pairs_dijkstra_path_lengths", nonnegative=True)
@calls("floyd_warshall", **FLOYD)
@from_every_vertex
def all_lengths(instance: Data, function: str) -> Data:
    try:
        lengths = getattr(rx, function)(graph_of(instance), float)
    except rx.NegativeCycle:
        return {"status": "unbounded"}
    return distances({v: 0, **dict(lengths[v].items())} for v in instance["vertices"])


@calls("all_pairs_bellman_ford_shortest_paths")
@calls("all_pairs_dijkstra_shortest_paths", nonnegative=True)
@from_every_vertex
def all_paths(instance: Data, function: str) -> Data:
    try:
        return along_paths(instance, getattr(rx, function)(graph_of(instance), float))
    except rx.NegativeCycle:
        return {"status": "unbounded"}


@calls("floyd_warshall_numpy", **FLOYD)
@from_every_vertex
def matrix_of_lengths(instance: Data) -> Data:
    return distances(row.tolist() for row in rx.floyd_warshall_numpy(graph_of(instance), float))


@calls("floyd_warshall_successor_and_distance", **FLOYD)
@from_every_vertex
def all_successors(instance: Data) -> Data:
    lengths, after = rx.floyd_warshall_successor_and_distance(graph_of(instance), float)
    with untimed():
        vertices = instance["vertices"]
        paths = {s: {t: [s] for t in vertices if lengths[s, t] < math.inf} for s in vertices}
        for target, path in (item for found in paths.values() for item in found.items()):
            while path[-1] != target and len(path) <= len(vertices):
                path.append(int(after[path[-1], target]))
        return along_paths(instance, paths) | {"value": float(lengths[lengths < math.inf].sum())}


@calls("distance_matrix", unit=True)
@from_every_vertex
def matrix_of_hops(instance: Data) -> Data:
    matrix = rx.distance_matrix(graph_of(instance), null_value=math.inf)
    return distances(row.tolist() for row in matrix)


@calls("unweighted_average_shortest_path_length", unit=True)
@declare("shortest-paths", without="sources", strongly_connected=True, fewest_vertices=2)
def sum_of_hops(instance: Data) -> Data:
    graph = graph_of(instance)
    return {"value": rx.unweighted_average_shortest_path_length(graph) * math.perm(len(graph), 2)}


@calls("find_negative_cycle")
@declare("negative-circuit", needs="arcs", numbers="floats")
def find_negative_cycle(instance: Data) -> Data:
    try:
        cycle = rx.find_negative_cycle(graph_of(instance), float)
    except ValueError as error:
        if "no negative cycle" not in str(error).lower():
            raise
        return {"status": "infeasible"}
    return {"status": "feasible", "solution": {"arcs": list(pairwise(cycle))}}


@calls("negative_edge_cycle")
@declare("negative-circuit", needs="arcs", numbers="floats")
def negative_edge_cycle(instance: Data) -> Data:
    has_one = rx.negative_edge_cycle(graph_of(instance), float)
    return {"status": "feasible" if has_one else "infeasible"}
