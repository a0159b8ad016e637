"""The labels of push–relabel, and the lists that hold the vertices of each label.

A label is at most the vertex's residual distance to a deficit. The label n says that there is no
way at all: such a vertex is *dead*, and is in no list.
"""

from typing import NamedTuple

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NOBODY = -1
HIGHEST, HIGHEST_ACTIVE, LAST_TAKEN, PUSHES, RELABELS, WORK = range(6)
"""Positions in `Levels.state`: two bounds on the labels in use, the label of the vertex that was
last discharged, and three counters. The work is all steps, pushes included."""


class Levels(NamedTuple):
    """A live vertex is *active* while it has excess."""

    excess: Ints  # excess[v]: what enters v less what leaves it; negative for a deficit.
    label: Ints  # label[v]: 0 at a deficit. No residual arc descends by more than 1.
    current: Ints  # current[v]: no arc of v before this one is residual and descending.
    first: Ints  # first[label]: the start of the doubly linked list of that label's vertices.
    after: Ints  # after[v]: the next in v's list, or NOBODY.
    before: Ints  # before[v]: the previous one, or NOBODY.
    first_active: Ints  # first_active[label]: the top of the stack of that label's active ones.
    next_active: Ints  # next_active[v]: the one below an active v in its stack, or NOBODY.
    state: Ints  # Single numbers, at the positions named above.


def new_levels(machine: Machine, excess: Ints) -> Levels:
    columns = {name: machine.small_full(len(excess)) for name in Levels._fields[1:-1]}
    return Levels(excess=excess, state=machine.small_full(WORK + 1), **columns)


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
def take_active(levels: Levels, in_waves: bool) -> int:
    """Return the highest active vertex, or NOBODY. A wave passes over those above the last one."""
    v = NOBODY
    if in_waves:
        v = _take_from(levels, levels.state[LAST_TAKEN])
    if v == NOBODY:
        v = _take_from(levels, levels.state[HIGHEST_ACTIVE])
        levels.state[HIGHEST_ACTIVE] = levels.state[LAST_TAKEN]
    return v


@inlined
def _take_from(levels: Levels, top: int) -> int:
    label = top
    while label and levels.first_active[label] == NOBODY:
        label -= 1
    levels.state[WORK] += top - label
    levels.state[LAST_TAKEN] = label
    v: int = levels.first_active[label]
    if v != NOBODY:
        levels.first_active[label] = levels.next_active[v]
    return v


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
    levels.state[LAST_TAKEN] = 0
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
        levels.state[WORK] += net.first[v + 1] - net.first[v]
