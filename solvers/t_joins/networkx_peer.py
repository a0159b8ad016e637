"""A T-join as a networkx user finds one: shortest paths, then a matching of the terminals."""

from itertools import pairwise

from tightcut.solvers.counters import Counters
from tightcut.solvers.stopwatch import untimed
from tightcut.solvers.t_joins.engine import Join, JoinTask


def shortest_join(task: JoinTask, count: Counters) -> Join | None:
    import networkx as nx

    # Lengths arrive as Python integers, the only kind on which networkx's matching is exact.
    with untimed():
        graph: nx.Graph[int] = nx.empty_graph(task.n)
        for edge in sorted(range(len(task.lengths)), key=task.lengths.__getitem__, reverse=True):
            graph.add_edge(task.tails[edge], task.heads[edge], weight=task.lengths[edge], edge=edge)

    closure: nx.Graph[int] = nx.Graph()
    for s in task.terminals:
        distance = nx.single_source_dijkstra_path_length(graph, s)
        count["shortest_path_trees"] += 1
        closure.add_weighted_edges_from(
            (s, t, distance[t]) for t in task.terminals if s < t and t in distance
        )
    matching = nx.min_weight_matching(closure)
    if 2 * len(matching) < len(task.terminals):
        return None
    join: set[int] = set()
    for s, t in matching:
        _, path = nx.bidirectional_dijkstra(graph, s, t)
        join ^= {graph[u][v]["edge"] for u, v in pairwise(path)}
    return Join(list(join), packing=None)
