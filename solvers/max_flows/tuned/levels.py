"""The labels of push–relabel, and the lists that hold the vertices of each label.

A label is at most the vertex's residual distance to a deficit. The label n says that there is no
way at all: such a vertex is *dead*, and is in no list.
"""

from typing import NamedTuple

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NOBODY = -1
HIGHEST, HIGHEST_ACTIVE, PUSHES, RELABELS, SCANNED, SCANNED_AT_MEASURE = range(6)
"""Positions in `Levels.state`: bounds on the labels in use, then counters."""


class Levels(NamedTuple):
    """A live vertex is *active* while it has excess."""

    excess: Ints  # excess[v]: what enters v less what leaves it; negative for a deficit.
    label: Ints  # label[v]: 0 at a deficit. No residual arc descends by more than 1.
    current: Ints  # current[v]: no arc of v before this one is residual and descending.
    first: Ints  # first[label]: the start of the doubly linked list of that label's vertices.
    after: Ints
    before: Ints
    first_active: Ints  # first_active[label]: the top of the stack of that label's active ones.
    next_active: Ints
    state: Ints


def new_levels(machine: Machine, excess: Ints) -> Levels:
    columns = (machine.small_full(len(excess)) for _ in Levels._fields[1:-1])
    return Levels(excess, *columns, machine.small_full(SCANNED_AT_MEASURE + 1))  # type: ignore[call-arg]


@inlined
def enter(levels: Levels, v: int, label: int) -> None:
    following = levels.first[label]
    levels.label[v] = label
    levels.after[v] = following
    levels.before[v] = NOBODY
    levels.first[label] = v
    if following != NOBODY:
        levels.before[following] = v
    levels.state[HIGHEST] = max(levels.state[HIGHEST], label)


@inlined
def leave(levels: Levels, v: int) -> None:
    previous, following = levels.before[v], levels.after[v]
    if previous == NOBODY:
        levels.first[levels.label[v]] = following
    else:
        levels.after[previous] = following
    if following != NOBODY:
        levels.before[following] = previous


@inlined
def activate(levels: Levels, v: int) -> None:
    label = levels.label[v]
    levels.next_active[v] = levels.first_active[label]
    levels.first_active[label] = v
    levels.state[HIGHEST_ACTIVE] = max(levels.state[HIGHEST_ACTIVE], label)


@inlined
def take_highest_active(levels: Levels) -> int:
    """Return NOBODY if no vertex is active."""
    for label in range(levels.state[HIGHEST_ACTIVE], -1, -1):
        v: int = levels.first_active[label]
        if v != NOBODY:
            levels.first_active[label] = levels.next_active[v]
            levels.state[HIGHEST_ACTIVE] = label
            return v
    return NOBODY


@kernel
def close_gap(levels: Levels, gap: int) -> None:
    """No vertex has this label any more, so none above it has a way down."""
    for label in range(gap + 1, levels.state[HIGHEST] + 1):
        v = levels.first[label]
        while v != NOBODY:
            levels.label[v] = len(levels.label)
            v = levels.after[v]
        levels.first[label] = NOBODY
        levels.first_active[label] = NOBODY
    levels.state[HIGHEST] = gap
    levels.state[HIGHEST_ACTIVE] = min(levels.state[HIGHEST_ACTIVE], gap)


@kernel
def measure(net: Net, levels: Levels) -> None:
    """Make every label exact, by a breadth-first search backwards from the deficits. O(n + m)."""
    dead, label, queue = len(levels.label), levels.label, net.queue
    levels.state[HIGHEST] = 0
    levels.state[HIGHEST_ACTIVE] = 0
    end = 0
    for v in range(dead):
        levels.first[v] = NOBODY
        levels.first_active[v] = NOBODY
        levels.current[v] = net.first[v]
        label[v] = dead
        if levels.excess[v] < 0:
            label[v] = 0
            queue[end] = v
            end += 1
    place = 0
    while place < end:
        v = queue[place]
        place += 1
        enter(levels, v, label[v])
        if levels.excess[v] > 0:
            activate(levels, v)
        for arc in range(net.first[v], net.first[v + 1]):
            if label[net.head[arc]] == dead and net.residual[net.mate[arc]]:
                label[net.head[arc]] = label[v] + 1
                queue[end] = net.head[arc]
                end += 1
        levels.state[SCANNED] += net.first[v + 1] - net.first[v]
    levels.state[SCANNED_AT_MEASURE] = levels.state[SCANNED]
