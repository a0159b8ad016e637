"""The ways out of each vertex, side by side in memory."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.paths.arcs import Arcs


class Star(NamedTuple):
    """An arc has one slot, at its tail. A two-way arc has another at its head."""

    first: Ints  # The slots of v run from first[v] up to first[v + 1].
    head: Ints  # head[slot]: where it leads.
    length: Ints  # length[slot]
    arc: Ints  # arc[slot]: its position in the input.


def new_star(machine: Machine, arcs: Arcs) -> Star:
    slots, small = arcs.m * (2 if arcs.is_two_way else 1), machine.small_full
    star = Star(small(arcs.n + 1), small(slots), machine.full(slots), small(slots))
    tails, heads = machine.small_array(arcs.tails), machine.small_array(arcs.heads)
    machine.run(sort_by_tail, tails, heads, machine.array(arcs.lengths), arcs.is_two_way, star)
    return star


@kernel
def sort_by_tail(tails: Ints, heads: Ints, lengths: Ints, is_two_way: bool, star: Star) -> None:
    """Count each vertex's slots, and then fill them from the last to the first."""
    for arc in range(len(tails)):
        star.first[tails[arc]] += 1
        if is_two_way:
            star.first[heads[arc]] += 1
    for vertex in range(1, len(star.first)):
        star.first[vertex] += star.first[vertex - 1]
    for arc in range(len(tails) - 1, -1, -1):
        _fill(star, arc, tails[arc], heads[arc], lengths[arc])
        if is_two_way:
            _fill(star, arc, heads[arc], tails[arc], lengths[arc])


@inlined
def _fill(star: Star, arc: int, tail: int, head: int, length: int) -> None:
    slot = star.first[tail] - 1
    star.first[tail] = slot
    star.head[slot] = head
    star.length[slot] = length
    star.arc[slot] = arc
