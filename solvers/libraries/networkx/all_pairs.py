"""Shortest paths between all pairs, and negative circuits anywhere."""

from itertools import pairwise
from typing import TYPE_CHECKING

from tightcut.solvers.libraries._common import along_paths, distances, longest_of
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import CONSERVATIVE
from tightcut.solvers.libraries.networkx.graphs import graph_of

if TYPE_CHECKING:
    import networkx as nx

FLOYD: Data = CONSERVATIVE | {"note": "The manual says that it can fail on negative cycles."}

from_every_vertex = declare("shortest-paths", without="sources")


@calls("floyd_warshall", **FLOYD)
@calls("all_pairs_bellman_ford_path_length")
@calls("all_pairs_dijkstra_path_length", nonnegative=True)
@calls("all_pairs_shortest_path_length", unit=True)
@from_every_vertex
def all_lengths(instance: Data, function: str) -> Data:
    try:
        lengths = dict(getattr(nx, function)(graph_of(instance)))
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}
    return distances(lengths[source] for source in instance["vertices"])


@calls("floyd_warshall_predecessor_and_distance", "floyd_warshall_tree", **FLOYD)
@from_every_vertex
def all_trees(instance: Data, function: str) -> Data:
    try:
        before, lengths = getattr(nx, function)(graph_of(instance))
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}
    vertices = instance["vertices"]
    return distances([lengths[v] for v in vertices], [dict(before.get(v, {})) for v in vertices])


@calls("floyd_warshall_numpy", **FLOYD, numbers="floats")
@from_every_vertex
def matrix_of_lengths(instance: Data) -> Data:
    try:
        matrix = nx.floyd_warshall_numpy(graph_of(instance))
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}
    return distances(row.tolist() for row in matrix)


@calls("johnson", "all_pairs_bellman_ford_path")
@calls("all_pairs_dijkstra_path", nonnegative=True)
@calls("all_pairs_shortest_path", unit=True)
@from_every_vertex
def all_paths(instance: Data, function: str) -> Data:
    try:
        return along_paths(instance, dict(getattr(nx, function)(graph_of(instance))))
    except nx.NetworkXUnbounded:
        return {"status": "unbounded"}


@calls("all_pairs_dijkstra", nonnegative=True)
@from_every_vertex
def all_lengths_and_paths(instance: Data) -> Data:
    found = dict(nx.all_pairs_dijkstra(graph_of(instance)))
    with untimed():
        value = sum(sum(lengths.values()) for lengths, _ in found.values())
        return along_paths(instance, {v: found[v][1] for v in found}) | {"value": value}


@calls("all_pairs_all_shortest_paths", positive=True)
@from_every_vertex
def every_shortest_path(instance: Data) -> Data:
    paths = {}
    for source, found in nx.all_pairs_all_shortest_paths(graph_of(instance), weight="weight"):
        paths[source] = longest_of(instance, [path for each in found.values() for path in each])
    return along_paths(instance, paths)


@calls("wiener_index", "average_shortest_path_length")
@declare(
    "shortest-paths",
    without="sources",
    nonnegative=True,
    largest=2**30,
    strongly_connected=True,
    fewest_vertices=1,
)
def sum_of_lengths(instance: Data, function: str) -> Data:
    graph = graph_of(instance)
    found = getattr(nx, function)(graph, weight="weight")
    if function == "wiener_index":
        total = found if "arcs" in instance else 2 * found
    else:
        total = found * len(graph) * (len(graph) - 1)
    return {"value": total}


@calls("find_negative_cycle", note="The manual promises a cycle of negative total weight.")
@declare("negative-circuit", needs="arcs")
def find_negative_cycle(instance: Data) -> Data:
    graph, searched = graph_of(instance), set()
    for source in graph:
        if source not in searched:
            try:
                cycle = nx.find_negative_cycle(graph, source)
            except nx.NetworkXError as error:
                if "No negative cycles" not in str(error):
                    raise
            else:
                return {"status": "feasible", "solution": {"arcs": list(pairwise(cycle))}}
            with untimed():
                searched |= nx.descendants(graph, source)
    return {"status": "infeasible"}


@calls("negative_edge_cycle")
@calls("negative_edge_cycle", variant="plain", using={"heuristic": False})
@declare("negative-circuit", needs="arcs")
def negative_edge_cycle(instance: Data, heuristic: bool = True) -> Data:
    has_one = nx.negative_edge_cycle(graph_of(instance), heuristic=heuristic)
    return {"status": "feasible" if has_one else "infeasible"}
