"""Goldberg and Radzik, *A heuristic improvement of the Bellman–Ford algorithm*.

A vertex is *stale* if its distance has fallen since its arcs were last scanned. Each pass scans the
stale vertices, and all that their gains will reach along arcs without slack, in topological order.
So a gain runs down a whole path in one pass, and n passes are still enough.

When the passes have cost much, one is *thorough*: it follows the arcs with slack too. That settles
an acyclic digraph, which therefore takes linear time.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.paths.tuned.labels import Labels, find_circuits, forget, improve
from tightcut.solvers.paths.tuned.star import Star

COUNTERS = ("passes", "arc_scans")
PASSES, ARC_SCANS = range(len(COUNTERS))

PATIENCE = 12
"""A pass is thorough after this many scans for each arc, and costs three."""

_FRESH, _STALE, _DUE = range(3)
"""A vertex needs no scan; or needs one; or is in the order of this pass, and not yet scanned."""


class Agenda(NamedTuple):
    state: Ints  # state[v]: _FRESH, _STALE or _DUE.
    stale: Ints  # Between passes, the stale vertices, each once.
    order: Ints  # The due vertices. Each comes after those that the search went on to from it.
    path: Ints  # The vertices that the depth-first search has entered and not left.
    next_slot: Ints  # next_slot[depth]: where path[depth] goes on.
    tally: Ints  # One entry for each of COUNTERS.


def new_agenda(machine: Machine, n: int) -> Agenda:
    small = machine.small_full
    return Agenda(small(n), small(n), small(n), small(n), small(n), small(len(COUNTERS)))


def far_for(n: int, largest_length: int) -> int:
    """Return a `far` for the labels. No number in `settle` passes twice that.

    Without a circuit each distance is at least some path's length, and `settle` looks for circuits
    before it has scanned 2n more vertices.
    """
    return 2 * (n + 1) * largest_length + 1


@kernel
def settle(star: Star, starts: Ints, labels: Labels, agenda: Agenda) -> int:
    """Find the distances from the nearest start, or else negative circuits: return how many."""
    n = len(labels.distance)
    forget(labels)
    for vertex in range(n):
        agenda.state[vertex] = _FRESH
    stale = len(starts)
    for index in range(stale):
        labels.distance[starts[index]] = 0
        agenda.state[starts[index]] = _STALE
        agenda.stale[index] = starts[index]
    unchecked = 0
    since = agenda.tally[ARC_SCANS]
    while stale:
        agenda.tally[PASSES] += 1
        is_thorough = agenda.tally[ARC_SCANS] - since > PATIENCE * len(star.head)
        if is_thorough:
            since = agenda.tally[ARC_SCANS]
        due = _put_in_order(star, labels, agenda, stale, is_thorough)
        stale = _scan(star, labels, agenda, due)
        unchecked += due
        if stale and unchecked >= n:
            unchecked = 0
            circuits = find_circuits(labels)
            if circuits:
                return circuits
    return 0


@kernel
def _put_in_order(star: Star, labels: Labels, agenda: Agenda, stale: int, is_thorough: bool) -> int:
    """Fill `order` from the stale vertices that have something to offer, and return its size."""
    due = 0
    for index in range(stale):
        vertex = agenda.stale[index]
        if agenda.state[vertex] == _STALE:
            agenda.tally[ARC_SCANS] += star.first[vertex + 1] - star.first[vertex]
            if _has_shortcut(star, labels.distance, vertex):
                due = _search(star, labels.distance, agenda, vertex, due, is_thorough)
            else:
                agenda.state[vertex] = _FRESH
    return due


@inlined
def _has_shortcut(star: Star, distance: Ints, tail: int) -> bool:
    for slot in range(star.first[tail], star.first[tail + 1]):
        if distance[tail] + star.length[slot] < distance[star.head[slot]]:
            return True
    return False


@inlined
def _search(
    star: Star, distance: Ints, agenda: Agenda, root: int, due: int, is_thorough: bool
) -> int:
    """Append to `order` all that the followed arcs lead to from `root`, depth first."""
    agenda.state[root] = _DUE
    depth = 0
    tail = root
    slot = star.first[root]
    while True:
        if slot < star.first[tail + 1]:
            head = star.head[slot]
            is_followed = is_thorough or distance[tail] + star.length[slot] <= distance[head]
            slot += 1
            if is_followed and agenda.state[head] != _DUE:
                agenda.state[head] = _DUE
                agenda.path[depth] = tail
                agenda.next_slot[depth] = slot
                depth += 1
                tail = head
                slot = star.first[head]
        else:
            agenda.order[due] = tail
            due += 1
            if depth == 0:
                return due
            depth -= 1
            tail = agenda.path[depth]
            slot = agenda.next_slot[depth]


@kernel
def _scan(star: Star, labels: Labels, agenda: Agenda, due: int) -> int:
    """Offer the due vertices' distances along their arcs. Fill `stale`, and return its size.

    The vertex from which the search entered one comes before it, so none is still `far`.
    """
    stale = 0
    scans = 0
    for index in range(due - 1, -1, -1):
        tail = agenda.order[index]
        agenda.state[tail] = _FRESH
        here = labels.distance[tail]
        scans += star.first[tail + 1] - star.first[tail]
        for slot in range(star.first[tail], star.first[tail + 1]):
            head = star.head[slot]
            offer = here + star.length[slot]
            if offer < labels.distance[head]:
                improve(labels, head, offer, tail, slot)
                if agenda.state[head] == _FRESH:
                    agenda.state[head] = _STALE
                    agenda.stale[stale] = head
                    stale += 1
    agenda.tally[ARC_SCANS] += 2 * scans  # the search has been along the same arcs
    return stale
