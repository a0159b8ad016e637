"""Prim's algorithm: grow a tree along its lightest leaving edge.

The order in which it takes the vertices is the row of the proof. An edge that passes over a gap was
on offer when the link of that gap was taken, and so is no lighter.
"""

from functools import cache
from typing import NamedTuple

from tightcut.problems.kinds.spanning_tree import SpanningTree
from tightcut.solvers.counters import Counters
from tightcut.solvers.kernels.heap import Heap, is_empty, new_heap, pop, push
from tightcut.solvers.machine import Ints, Machine, choose_machine, kernel
from tightcut.solvers.paths.arcs import NONE, Arcs
from tightcut.solvers.paths.tuned.star import Star, new_star
from tightcut.solvers.trees.forests import Row

LARGE = 10_000
"""From this many edges on, the kernels are compiled."""


class Growth(NamedTuple):
    far: int  # More than any weight.
    offer: Ints  # offer[v]: its lightest edge's weight from the tree, or `far`; −far once taken.
    offer_slot: Ints  # offer_slot[v]: that edge, if there is one.
    order: Ints  # The vertices as they were taken.
    links: Ints  # links[i]: the edge that brought order[i], or NONE if a tree starts there.
    widths: Ints  # widths[i]: its weight, or 0.


def lightest_forest(graph: Arcs, count: Counters) -> Row:
    return _lightest_forest(_machine_for(graph), graph, count)


def warm_up(instance: SpanningTree) -> None:
    if (machine := _machine_for(Arcs.of(instance.graph))).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    _lightest_forest(machine, Arcs(1, [], [], []), Counters())


def _machine_for(graph: Arcs) -> Machine:
    return choose_machine(is_large=graph.m >= LARGE, largest_number=graph.largest + 1)


def _lightest_forest(machine: Machine, graph: Arcs, count: Counters) -> Row:
    n, far, small = graph.n, graph.largest + 1, machine.small_full
    growth = Growth(far, machine.full(n, far), small(n), small(n), small(n), machine.full(n))
    offers = machine.run(grow_trees, new_star(machine, graph), growth, new_heap(machine, n))
    count.update(edge_scans=2 * graph.m, offers=offers, operations=2 * graph.m + offers)
    return Row(*map(machine.to_list, (growth.order, growth.links[1:], growth.widths[1:])))


@kernel
def grow_trees(star: Star, growth: Growth, heap: Heap) -> int:
    """Fill `order`, `links` and `widths`, and return the number of offers. O(m log n)."""
    offers = 0
    root = 0
    for place in range(len(growth.order)):
        if is_empty(heap):
            while growth.offer[root] != growth.far:
                root += 1
            vertex = root
            growth.links[place] = NONE
        else:
            vertex = pop(heap)
            growth.links[place] = star.arc[growth.offer_slot[vertex]]
            growth.widths[place] = growth.offer[vertex]
        growth.order[place] = vertex
        growth.offer[vertex] = -growth.far
        for slot in range(star.first[vertex], star.first[vertex + 1]):
            neighbour = star.head[slot]
            if star.length[slot] < growth.offer[neighbour]:
                growth.offer[neighbour] = star.length[slot]
                growth.offer_slot[neighbour] = slot
                push(heap, neighbour, star.length[slot])
                offers += 1
    return offers
