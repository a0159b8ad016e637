"""A graph that is filled anew for each stage of a round, and a depth-first search of it."""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.family import NONE
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

POINTS, DARTS, OPERATIONS, AUGMENTATIONS = range(4)
"""Positions in `Graph.state`: its size, and two counters."""
TWO_WAY = -1
"""The length of an edge that may be followed in both directions."""


class Graph(NamedTuple):
    """Edge e has the dart 2e at its tail, and 2e + 1 at its head. Its vertices are *points*."""

    end: Ints  # end[dart]: its point.
    length: Ints  # length[edge]
    first: Ints  # After `link`, the darts at p are darts[first[p] : first[p + 1]], loops apart.
    darts: Ints
    state: Ints


class Walk(NamedTuple):
    """The forest of a depth-first search."""

    preorder: Ints
    postorder: Ints
    number: Ints  # number[point]: its place in the preorder.
    back: Ints  # back[point]: its dart towards its parent, or NONE at a root.
    untried: Ints


def new_graph(machine: Machine, points: int, edges: int) -> Graph:
    end, first, darts, state = map(machine.small_full, (2 * edges, points + 2, 2 * edges, 4))
    return Graph(end, machine.full(edges), first, darts, state)


def new_walk(machine: Machine, points: int) -> Walk:
    return Walk._make(machine.small_full(points) for _ in Walk._fields)


@inlined
def add_edge(graph: Graph, tail: int, head: int, length: int) -> None:
    dart = graph.state[DARTS]
    graph.end[dart] = tail
    graph.end[dart + 1] = head
    graph.length[dart >> 1] = length
    graph.state[DARTS] += 2


@inlined
def far(graph: Graph, dart: int) -> int:
    point: int = graph.end[dart ^ 1]
    return point


@inlined
def degree(graph: Graph, point: int) -> int:
    count: int = graph.first[point + 1] - graph.first[point]
    return count


@inlined
def is_open(graph: Graph, dart: int) -> bool:
    """Say whether the dart's edge may be followed away from it."""
    is_two_way: bool = graph.length[dart >> 1] == TWO_WAY
    return not dart & 1 or is_two_way


@kernel
def link(graph: Graph, points: int) -> None:
    """List the darts at each point. This counts as the work of one pass over the graph."""
    end, first = graph.end, graph.first
    graph.state[POINTS] = points
    graph.state[OPERATIONS] += points + graph.state[DARTS]
    for point in range(points + 2):
        first[point] = 0
    for dart in range(graph.state[DARTS]):
        if end[dart] != far(graph, dart):
            first[end[dart] + 2] += 1
    for point in range(points):
        first[point + 2] += first[point + 1]
    for dart in range(graph.state[DARTS]):
        if end[dart] != far(graph, dart):
            graph.darts[first[end[dart] + 1]] = dart
            first[end[dart] + 1] += 1


@kernel
def search(graph: Graph, walk: Walk, is_directed: bool) -> int:
    """Fill `walk`, and return how many trees it has."""
    graph.state[OPERATIONS] += graph.first[graph.state[POINTS]]
    for point in range(graph.state[POINTS]):
        walk.number[point] = NONE
        walk.untried[point] = graph.first[point]
    trees = entered = left = 0
    for root in range(graph.state[POINTS]):
        if walk.number[root] != NONE:
            continue
        trees += 1
        walk.back[root] = NONE
        point = root
        while point != NONE:
            if walk.number[point] == NONE:
                walk.number[point] = entered
                walk.preorder[entered] = point
                entered += 1
            dart = _way_down(graph, walk, point, is_directed)
            if dart != NONE:
                point = far(graph, dart)
                walk.back[point] = dart ^ 1
            else:
                walk.postorder[left] = point
                left += 1
                point = parent_of(graph, walk, point)
    return trees


@inlined
def parent_of(graph: Graph, walk: Walk, point: int) -> int:
    return NONE if walk.back[point] == NONE else far(graph, walk.back[point])


@inlined
def _way_down(graph: Graph, walk: Walk, point: int, is_directed: bool) -> int:
    for place in range(walk.untried[point], graph.first[point + 1]):
        dart: int = graph.darts[place]
        if walk.number[far(graph, dart)] == NONE and (not is_directed or is_open(graph, dart)):
            walk.untried[point] = place + 1
            return dart
    return NONE
