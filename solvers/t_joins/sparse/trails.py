"""Walks that share their parts, so that joining two takes constant time.

Walk 0 is empty, and walk e + 1 is edge e. Each later one joins two earlier ones. Only the parity
with which a walk uses each edge will matter, so neither order nor direction is kept.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

EMPTY = 0


class Trails(NamedTuple):
    """The i-th joined walk has the number `first_joined + i`."""

    halves: Ints  # halves[2i] and halves[2i + 1]: its two parts, which have smaller numbers.
    mark: Ints  # mark[walk]: room for a flag or a new number. All 0 between uses.
    used: Ints  # One entry: how many joined walks there are.
    first_joined: int  # One more than there are edges.


def new_trails(machine: Machine, m: int, room: int) -> Trails:
    small = machine.small_full
    return Trails(small(2 * room), small(m + 1 + room), small(1), m + 1)


def with_room(machine: Machine, trails: Trails, room: int) -> Trails:
    """Return the same walks with room for this many more, in new arrays if need be."""
    if room_left(trails) >= room:
        return trails
    larger = new_trails(machine, trails.first_joined - 1, len(trails.halves) + room)
    larger.halves[: len(trails.halves)] = trails.halves
    larger.used[0] = trails.used[0]
    return larger


@inlined
def walk_along(edge: int) -> int:
    """The dart to a pendant has the edge NONE, which gives the empty walk."""
    return edge + 1


@inlined
def room_left(trails: Trails) -> int:
    left: int = len(trails.halves) // 2 - trails.used[0]
    return left


@inlined
def joined(trails: Trails, a: int, b: int) -> int:
    """Return the walk that is made of two others. There must be room for one more."""
    if a == EMPTY or b == EMPTY:
        return a + b
    new: int = trails.used[0]
    trails.halves[2 * new] = a
    trails.halves[2 * new + 1] = b
    trails.used[0] = new + 1
    return trails.first_joined + new


@kernel
def compact(trails: Trails) -> None:
    """Keep the marked walks and their parts, and leave in `mark` the new number of each."""
    halves, mark, first = trails.halves, trails.mark, trails.first_joined
    used = trails.used[0]
    for old in range(used - 1, -1, -1):
        if mark[first + old]:
            mark[halves[2 * old]] = mark[halves[2 * old + 1]] = 1
    for walk in range(first):
        mark[walk] = walk
    trails.used[0] = 0
    for old in range(used):
        if mark[first + old]:
            mark[first + old] = joined(trails, mark[halves[2 * old]], mark[halves[2 * old + 1]])


@kernel
def odd_edges(trails: Trails, edges: Ints) -> int:
    """List the edges that the marked walks use an odd number of times, and return how many."""
    halves, mark, first = trails.halves, trails.mark, trails.first_joined
    for walk in range(trails.used[0] - 1, -1, -1):
        if mark[first + walk]:
            mark[halves[2 * walk]] ^= 1
            mark[halves[2 * walk + 1]] ^= 1
    count = 0
    for edge in range(first - 1):
        if mark[walk_along(edge)]:
            edges[count] = edge
            count += 1
    return count
