"""rustworkx. Its shortest paths are in doubles, and its matching is in 128-bit integers."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.kinds.perfect_matching import PerfectMatching
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.peers.simple import lightest_edges, ordered
from tightcut.solvers.stopwatch import untimed
from tightcut.solvers.t_joins.engine import Join, JoinTask

PATH_BITS = 53
MATCHING_BITS = 120
"""For the spread of the weights times the number of vertices, which bounds every dual."""


def shortest_join(task: JoinTask, count: Counters) -> Join | None:
    import rustworkx as rx

    with untimed():
        edges = lightest_edges(task.tails, task.heads, task.lengths)
        if 2 * sum(task.lengths[edge] for edge in edges.values()) > 2**PATH_BITS:
            raise Unsupported(
                f"rustworkx finds paths in doubles, and the lengths, as integers,"
                f" add up to more than 2^{PATH_BITS - 1}"
            )
        graph = _graph(task.n, ((u, v, task.lengths[edge]) for (u, v), edge in edges.items()))
    terminals, closure = task.terminals, []
    for i, s in enumerate(terminals):
        distance = dict(rx.dijkstra_shortest_path_lengths(graph, s, float))
        count["shortest_path_trees"] += 1
        closure += [(j, i, int(distance[t])) for j, t in enumerate(terminals[:i]) if t in distance]
    matching = _lightest_matching(len(terminals), closure)
    if matching is None:
        return None
    join: set[int] = set()
    for s, t in ((terminals[i], terminals[j]) for i, j in matching):
        path = rx.dijkstra_shortest_paths(graph, s, t, float)[t]
        join ^= {edges[ordered(u, v)] for u, v in pairwise(path)}
    return Join(list(join), packing=None)


def lightest_perfect_matching(instance: PerfectMatching, count: Counters) -> Answer:
    with untimed():
        graph = instance.graph
        weights, scale = to_integers(graph.weights)
        edges = lightest_edges(graph.tails, graph.heads, weights)
        rows = [(u, v, weights[edge]) for (u, v), edge in edges.items()]
    matching = _lightest_matching(graph.n, rows)
    if matching is None:
        return Answer("infeasible")
    chosen = sorted(edges[ordered(u, v)] for u, v in matching)
    return Answer("optimal", ratio(sum(weights[edge] for edge in chosen), scale), {"edges": chosen})


def _lightest_matching(n: int, rows: list[tuple[int, int, int]]) -> set[tuple[int, int]] | None:
    """Return a perfect matching of least weight, which is one of most edges and greatest gain."""
    import rustworkx as rx

    with untimed():
        weights = [weight for _, _, weight in rows] or [0]
        top = max(weights) + 1
        if n * (top - min(weights)) >= 2**MATCHING_BITS:
            raise Unsupported("the weights, as integers, could overflow rustworkx's 128 bits")
        graph = _graph(n, ((u, v, top - weight) for u, v, weight in rows))
    matching = rx.max_weight_matching(graph, max_cardinality=True, weight_fn=int)
    return matching if 2 * len(matching) == n else None


def _graph(n: int, rows: Iterable[tuple[int, int, int]]) -> Any:
    import rustworkx as rx

    graph: Any = rx.PyGraph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from(list(rows))
    return graph
