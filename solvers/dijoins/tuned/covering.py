"""Cover the family at least cost, which is a minimum-cost circulation on its tree.

Each copy of an arc is a unit of flow, which returns against the cuts on its path. A new cut is
made to carry one unit at once, and shortest paths then carry off what that leaves at the nodes.

The node with most edges is the *hub*. It takes or gives any amount, and is balanced once the others
are. So a search ends there, and never lists its edges.
"""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.family import CUTS, NODES, NONE, Family, most_nodes, tail_of
from tightcut.solvers.dijoins.tuned.graph import (
    AUGMENTATIONS,
    DARTS,
    OPERATIONS,
    Graph,
    add_edge,
    degree,
    far,
    link,
)
from tightcut.solvers.kernels.heap import Heap, clear, is_empty, pop, push, top_key
from tightcut.solvers.machine import Ints, Machine, inlined, kernel


class Search(NamedTuple):
    """Dijkstra's method on the nodes. The keys of the heap are their distances."""

    surplus: Ints
    offered: Ints  # offered[node]: the number of the last search that gave it a key.
    arrival: Ints  # arrival[node]: the dart by which the search came.
    settled: Ints


def new_search(machine: Machine, n: int) -> Search:
    return Search._make(machine.small_full(most_nodes(n)) for _ in Search._fields)


@kernel
def cover_cuts(family: Family, graph: Graph, search: Search, heap: Heap) -> bool:
    """Return whether the cover has become dearer."""
    _draw_network(family, graph)
    hub = 0
    for node in range(family.size[NODES]):
        search.surplus[node] = 0
        if degree(graph, node) > degree(graph, hub):
            hub = node
    for cut in range(family.size[CUTS]):
        if not family.cover[cut]:
            family.cover[cut] = 1
            search.surplus[family.node[tail_of(family, cut)]] += 1
            search.surplus[family.node[tail_of(family, cut) + 1]] -= 1
    before = _total_cost(family)
    for sign in range(1, -2, -2):
        for start in range(family.size[NODES]):
            while start != hub and sign * search.surplus[start] > 0:
                goal, settled = _find_goal(family, graph, search, heap, start, sign, hub)
                for index in range(settled):
                    node = search.settled[index]
                    family.potential[node] -= sign * (heap.key[goal] - heap.key[node])
                _send(family, graph, search, start, goal, sign)
    return _total_cost(family) > before


@kernel
def straighten(family: Family, graph: Graph, search: Search, heap: Heap) -> None:
    """Make each potential the cost of a path from node 0, once all cuts are covered."""
    _draw_network(family, graph)
    for node in range(family.size[NODES]):
        search.surplus[node] = 0
    _find_goal(family, graph, search, heap, 0, 1, NONE)
    base = family.potential[0]
    for node in range(family.size[NODES]):
        family.potential[node] += heap.key[node] - base


@inlined
def _draw_network(family: Family, graph: Graph) -> None:
    """The edges are the arcs, and then the cuts turned round."""
    node = family.node
    graph.state[DARTS] = 0
    for arc in range(len(family.cost)):
        add_edge(graph, node[family.tails[arc]], node[family.heads[arc]], family.cost[arc])
    for cut in range(family.size[CUTS]):
        add_edge(graph, node[tail_of(family, cut) + 1], node[tail_of(family, cut)], 0)
    link(graph, family.size[NODES])


@inlined
def _total_cost(family: Family) -> int:
    total = 0
    for arc in range(len(family.cost)):
        total += family.cost[arc] * family.copies[arc]
    return total


@kernel
def _find_goal(
    family: Family, graph: Graph, search: Search, heap: Heap, start: int, sign: int, hub: int
) -> tuple[int, int]:
    """Return the nearest node that takes a unit, and how many are nearer. With `sign` −1 the
    search runs against the flow, for a node that gives one."""
    graph.state[AUGMENTATIONS] += 1
    stamp, potential, m = graph.state[AUGMENTATIONS], family.potential, len(family.cost)
    search.offered[start] = stamp
    push(heap, start, 0)
    goal = NONE
    settled = 0
    while not is_empty(heap) and (goal == NONE or top_key(heap) < heap.key[goal]):
        node = search.settled[settled] = pop(heap)
        settled += 1
        graph.state[OPERATIONS] += degree(graph, node)
        for place in range(graph.first[node], graph.first[node + 1]):
            dart = graph.darts[place]
            edge, onward, key = dart >> 1, far(graph, dart), heap.key[node]
            if _change(dart, sign) > 0:
                key += graph.length[edge] - sign * (potential[onward] - potential[node])
            elif not (family.copies[edge] if edge < m else family.cover[edge - m] - 1):
                continue
            is_nearer = search.offered[onward] != stamp or key < heap.key[onward]
            if is_nearer and (goal == NONE or key < heap.key[goal]):
                search.offered[onward] = stamp
                search.arrival[onward] = dart
                push(heap, onward, key)
                if onward == hub or sign * search.surplus[onward] < 0:
                    goal = onward
    clear(heap)
    return goal, settled


@inlined
def _send(family: Family, graph: Graph, search: Search, start: int, goal: int, sign: int) -> None:
    search.surplus[start] -= sign
    search.surplus[goal] += sign
    while goal != start:
        dart = search.arrival[goal]
        if dart >> 1 < len(family.cost):
            family.copies[dart >> 1] += _change(dart, sign)
        else:
            family.cover[(dart >> 1) - len(family.cost)] += _change(dart, sign)
        goal = graph.end[dart]


@inlined
def _change(dart: int, sign: int) -> int:
    """Return what a path that leaves by the dart adds to the flow on its edge."""
    return -sign if dart & 1 else sign
