"""Goldberg, "The partial augment–relabel algorithm for the maximum flow problem".

The highest active vertex looks a few arcs ahead before it pushes, relabelling the dead ends that it
meets. So flow is seldom sent where it will have to come back from.

The labels are measured at intervals. If an interval has pushed much and relabelled little, small
amounts are running down one long way in turn. The next then goes in *waves*, which gather them: a
vertex that rises waits until all those below it have had their turn.
"""

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.max_flows.tuned.levels import (
    NOBODY,
    PUSHES,
    RELABELS,
    WORK,
    Levels,
    activate,
    close_gap,
    enter,
    leave,
    measure,
    take_active,
)

LOOKAHEAD = 4
"""Arcs in a path."""
INTERVAL = 3
"""Steps from one measuring of the labels to the next, for each arc and each vertex."""
LONG_RUNS = 4 * LOOKAHEAD
"""Pushes for each relabel that call for waves."""
NO_ARC = -1


@kernel
def drain(net: Net, levels: Levels) -> None:
    """Move excess to deficits until what is left has no residual path to one."""
    in_waves = False
    while True:
        measure(net, levels)
        pushes = levels.state[PUSHES]
        relabels = levels.state[RELABELS]
        until = levels.state[WORK] + INTERVAL * max(1, len(net.head) + len(levels.label))
        while levels.state[WORK] < until:
            v = take_active(levels, in_waves)
            if v == NOBODY:
                return
            _discharge(net, levels, v)
        pushes = levels.state[PUSHES] - pushes
        relabels = levels.state[RELABELS] - relabels
        in_waves = not in_waves and pushes > LONG_RUNS * relabels


@inlined
def _discharge(net: Net, levels: Levels, v: int) -> None:
    """Go on until v has no excess or is dead. A path ends early at any excess or deficit."""
    tip = v
    length = 0
    while levels.excess[v] > 0 and levels.label[v] < len(levels.label):
        arc = _descending_arc(net, levels, tip)
        if arc == NO_ARC:
            _relabel(net, levels, tip)
            length = max(length - 1, 0)
            tip = net.head[net.path[length - 1]] if length else v
            continue
        net.path[length] = arc
        length += 1
        tip = net.head[arc]
        if length == LOOKAHEAD or levels.excess[tip]:
            _push_along(net, levels, v, length)
            tip = v
            length = 0


@inlined
def _descending_arc(net: Net, levels: Levels, v: int) -> int:
    below = levels.label[v] - 1
    for arc in range(levels.current[v], net.first[v + 1]):
        if net.residual[arc] and levels.label[net.head[arc]] == below:
            levels.current[v] = arc
            return arc
    return NO_ARC


@inlined
def _relabel(net: Net, levels: Levels, v: int) -> None:
    dead, old = len(levels.label), levels.label[v]
    leave(levels, v)
    lowest = dead
    if levels.first[old] == NOBODY:
        close_gap(levels, old)
    else:
        for arc in range(net.first[v], net.first[v + 1]):
            if net.residual[arc] and levels.label[net.head[arc]] < lowest and net.head[arc] != v:
                lowest = levels.label[net.head[arc]]
                levels.current[v] = arc
    if lowest + 1 < dead:
        enter(levels, v, lowest + 1)
    else:
        levels.label[v] = dead
    levels.state[RELABELS] += 1
    levels.state[WORK] += net.first[v + 1] - net.first[v]


@inlined
def _push_along(net: Net, levels: Levels, v: int, length: int) -> None:
    """Each arc takes what it can of what the one before it brought."""
    excess, tail = levels.excess, v
    was_active = excess[net.head[net.path[length - 1]]] > 0
    for index in range(length):
        arc = net.path[index]
        amount = min(excess[tail], net.residual[arc])
        net.residual[arc] -= amount
        net.residual[net.mate[arc]] += amount
        excess[tail] -= amount
        excess[net.head[arc]] += amount
        if excess[tail] and tail != v:
            activate(levels, tail)
        tail = net.head[arc]
    if excess[tail] > 0 and not was_active:
        activate(levels, tail)
    levels.state[PUSHES] += length
    levels.state[WORK] += length
