"""Shortest paths. A function for one pair is asked for every target in turn."""

import math
import warnings
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import along_paths, distances, longest_of
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import CONSERVATIVE
from tightcut.solvers.libraries.igraph.graphs import graph_of

if TYPE_CHECKING:
    import igraph

UNWEIGHTED: Data = {"variant": "unweighted", "using": {"is_weighted": False}, "unit": True}

from_one_source = declare("shortest-paths", single="sources", numbers="floats", fewest_vertices=1)


def unbounded(error: Exception) -> Data:
    if not any(words in str(error).lower() for words in ("negative cycle", "negative loop")):
        raise error
    return {"status": "unbounded"}


def paths_reply(instance: Data, paths: Any) -> Data:
    """An empty path leads to a vertex that is out of reach."""
    found = longest_of(instance, [path for path in paths if path])
    return along_paths(instance, {instance["sources"][0]: found})


@calls("Graph.distances", using={"algorithm": ["auto", "bellman_ford"]})
@calls("Graph.distances", using={"algorithm": ["johnson"]}, without="sources")
@calls("Graph.distances", using={"algorithm": ["dijkstra"]}, nonnegative=True)
@calls("Graph.distances", **UNWEIGHTED)
@declare("shortest-paths", numbers="floats")
def lengths(instance: Data, algorithm: str = "auto", is_weighted: bool = True) -> Data:
    graph, weights = graph_of(instance)
    try:
        rows = graph.distances(
            instance.get("sources"), weights=weights if is_weighted else None, algorithm=algorithm
        )
    except igraph.InternalError as error:
        return unbounded(error)
    return distances(rows)


@calls("Graph.get_shortest_paths", using={"algorithm": ["auto", "bellman_ford"]})
@calls("Graph.get_shortest_paths", using={"algorithm": ["dijkstra"]}, nonnegative=True)
@calls("Graph.get_shortest_paths", **UNWEIGHTED)
@from_one_source
def paths_from(instance: Data, algorithm: str = "auto", is_weighted: bool = True) -> Data:
    (graph, weights), (source,) = graph_of(instance), instance["sources"]
    try:
        with warnings.catch_warnings(action="ignore"):
            paths = graph.get_shortest_paths(
                source, weights=weights if is_weighted else None, algorithm=algorithm
            )
    except igraph.InternalError as error:
        return unbounded(error)
    return paths_reply(instance, paths)


@calls("Graph.get_all_shortest_paths", nonnegative=True)
@calls("Graph.get_all_shortest_paths", **UNWEIGHTED)
@from_one_source
def all_paths_from(instance: Data, is_weighted: bool = True) -> Data:
    (graph, weights), (source,) = graph_of(instance), instance["sources"]
    with warnings.catch_warnings(action="ignore"):
        paths = graph.get_all_shortest_paths(source, weights=weights if is_weighted else None)
    return paths_reply(instance, paths)


@calls("Graph.get_shortest_path", **CONSERVATIVE)
@calls("Graph.get_shortest_path_astar", "Graph.get_k_shortest_paths", nonnegative=True)
@from_one_source
def path_between(instance: Data, function: str) -> Data:
    (graph, weights), (source,), paths = graph_of(instance), instance["sources"], []
    try:
        with warnings.catch_warnings(action="ignore"):
            for target in instance["vertices"]:
                if function == "Graph.get_shortest_path":
                    paths += [graph.get_shortest_path(source, target, weights)]
                elif function == "Graph.get_shortest_path_astar":
                    paths += [graph.get_shortest_path_astar(source, target, lambda *_: 0, weights)]
                else:
                    paths += graph.get_k_shortest_paths(source, target, 2, weights)[:1]
    except igraph.InternalError as error:
        return unbounded(error)
    return paths_reply(instance, paths)


@calls("Graph.bfs", unit=True)
@from_one_source
def breadth_first(instance: Data) -> Data:
    (graph, _), (source,) = graph_of(instance), instance["sources"]
    order, starts, parents = graph.bfs(source)
    with untimed():
        depth = {v: k for k in range(len(starts) - 1) for v in order[starts[k] : starts[k + 1]]}
        return distances([depth], [parents])


@calls("Graph.average_path_length")
@declare(
    "shortest-paths",
    without="sources",
    nonnegative=True,
    largest=2**30,
    strongly_connected=True,
    fewest_vertices=2,
)
def sum_of_lengths(instance: Data) -> Data:
    graph, weights = graph_of(instance)
    return {"value": graph.average_path_length(weights=weights) * math.perm(graph.vcount(), 2)}


@calls("Graph.path_length_hist")
@declare("shortest-paths", without="sources", unit=True)
def histogram(instance: Data) -> Data:
    graph, _ = graph_of(instance)
    total = sum(round(length) * count for length, _, count in graph.path_length_hist().bins())
    return {"value": total if "arcs" in instance else 2 * total}
