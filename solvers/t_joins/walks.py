"""Walks that use up the edges of a graph."""

from collections.abc import Iterator

from tightcut.problems.graph import Graph
from tightcut.solvers.adjacency import Adjacency, adjacency


def euler_trail(around: Adjacency, uses_left: list[int], start: int) -> list[int]:
    """Return a walk from `start` that takes each edge so many times (Hierholzer).

    The degrees must allow one. It empties `around` and `uses_left`.
    """
    tour = []
    trail = [(start, -1)]
    while trail:
        exits = around[trail[-1][0]]
        while exits and not uses_left[exits[-1][1]]:
            exits.pop()
        if exits:
            uses_left[exits[-1][1]] -= 1
            trail.append(exits[-1])
        else:
            tour.append(trail.pop()[1])
    return tour[-2::-1]


def circuits(graph: Graph, edges: list[int]) -> Iterator[list[int]]:
    """Split an edge set with even degrees into circuits, each in walking order."""
    around = adjacency(graph.n, graph.tails, graph.heads, edges)
    used: set[int] = set()
    for start in range(graph.n):
        path: list[int] = []
        steps_to = {start: 0}  # the vertices of `path`, in order
        here = start
        while around[here]:
            there, edge = around[here].pop()
            if edge in used:
                continue
            used.add(edge)
            path.append(edge)
            if there in steps_to:
                yield path[steps_to[there] :]
                del path[steps_to[there] :]
                while len(steps_to) > len(path) + 1:
                    steps_to.popitem()
            else:
                steps_to[there] = len(path)
            here = there


def shortest_circuit(graph: Graph, edges: list[int]) -> list[int]:
    """Return the shortest piece of a split into circuits; it is negative if `edges` is."""
    return min(circuits(graph, edges), key=lambda circuit: sum(graph.weights[e] for e in circuit))
