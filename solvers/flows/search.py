"""One search of the local flow kernel: its labels, and the trails that lead back to its root.

A search runs on groups and ranks them as it goes. A trail leads to a group of lower rank. When it
is used up the group looks for another, so one search serves many paths.
"""

from tightcut.solvers.flows.residual import MEETINGS, SEARCHES, STAMP, STEPS, Net, send
from tightcut.solvers.machine import inlined, kernel

SOURCES, SINKS = 1, -1
"""The two sides of a search; also the signs of their labels."""
NO_ARC = -1
_FEW = 8
"""So few groups behind a wall are as cheaply searched again."""


@inlined
def forget_labels(net: Net) -> None:
    net.state[SEARCHES] += 1
    net.state[STAMP] += len(net.queue)


@inlined
def queue_start(net: Net, side: int) -> int:
    return 0 if side == SOURCES else len(net.label)


@inlined
def plant(net: Net, group: int, side: int) -> int:
    """Make the group the root of a search, and return its place in the queue."""
    place = queue_start(net, side)
    net.queue[place] = group
    net.label[group] = side * (net.state[STAMP] + place)
    net.trail[group] = 0  # never followed, but a root must not look like a dead end
    net.rim[_search(side)] = place
    net.wall[_search(side)] = 0
    return place


@inlined
def scan(
    net: Net, side: int, low: int, high: int, least: int, wanted: int, is_strict: bool
) -> tuple[int, int, int]:
    """Label the level after `queue[low:high]`, sending flow wherever the other side is met.

    Arcs with a residual below `least` are passed over. A group's rank is its level if `is_strict`,
    so that all paths are shortest, and otherwise its place in the queue. Returns the new end of the
    queue, the new level's volume, and the flow sent.
    """
    stamp = net.state[STAMP]
    next_level = net.label[net.queue[low]] + side
    end = high
    volume = 0
    sent = 0
    for place in range(low, high):
        group = net.queue[place]
        member = group
        while True:
            net.state[STEPS] += 1 + net.first[member + 1] - net.first[member]
            for arc in range(net.first[member], net.first[member + 1]):
                beyond = net.group[net.head[arc]]
                label = side * net.label[beyond]
                if label >= stamp:
                    continue
                along = _along(net, arc, side)
                if net.residual[along] < least:
                    continue
                if label > -stamp:
                    net.label[beyond] = next_level if is_strict else side * (stamp + end)
                    net.trail[beyond] = net.mate[arc]
                    net.untried[beyond] = net.first[net.head[arc]]
                    net.queue[end] = beyond
                    end += 1
                    volume += net.volume[beyond]
                else:
                    sent += _bridge(net, along, wanted - sent)
                    if sent == wanted:
                        net.state[STEPS] -= net.first[member + 1] - 1 - arc  # never looked at
                        return end, volume, sent
            member = net.next_member[member]
            if member == group:
                break
    return end, volume, sent


@kernel
def wall_in(net: Net, side: int, end: int) -> tuple[int, int]:
    """Note that a search has run out. Return its widest way out, and where its rim starts.

    Groups with no way out move to the front of the queue, and are not looked at again.
    """
    rim = net.rim[_search(side)]
    widest = 0
    for place in range(rim, end):
        group = net.queue[place]
        member = group
        way_out = 0
        net.state[STEPS] += net.volume[group]
        while True:
            for arc in range(net.first[member], net.first[member + 1]):
                if side * net.label[net.group[net.head[arc]]] < net.state[STAMP]:
                    way_out = max(way_out, net.residual[_along(net, arc, side)])
            member = net.next_member[member]
            if member == group:
                break
        widest = max(widest, way_out)
        if not way_out:
            net.queue[place] = net.queue[rim]
            net.queue[rim] = group
            rim += 1
    net.rim[_search(side)] = rim
    net.wall[_search(side)] = end
    return widest, rim


@inlined
def is_walled(net: Net, side: int) -> bool:
    is_large: bool = net.wall[_search(side)] > queue_start(net, side) + _FEW
    return is_large


@kernel
def fall_back(net: Net, side: int, low: int, high: int) -> tuple[int, int]:
    """Forget what a search has labelled beyond its wall, if it has one. Return its next level."""
    if not is_walled(net, side):
        return low, high
    wall = net.wall[_search(side)]
    for place in range(wall, high):
        net.label[net.queue[place]] = 0
    return wall, wall


@inlined
def _search(side: int) -> int:
    return 0 if side == SOURCES else 1


@inlined
def _along(net: Net, arc: int, side: int) -> int:
    """Return the arc on which flow runs when a search on `side` crosses `arc`."""
    along: int = arc if side == SOURCES else net.mate[arc]
    return along


@inlined
def _bridge(net: Net, arc: int, wanted: int) -> int:
    """Send what the trails allow over an arc from the sources' search to the sinks'."""
    net.state[MEETINGS] += 1
    sent = 0
    path = net.path
    path[0] = arc
    while sent < wanted and net.residual[arc]:
        length = _descend(net, net.group[net.head[net.mate[arc]]], SOURCES, 1)
        if length:
            length = _descend(net, net.group[net.head[arc]], SINKS, length)
        if not length:
            break
        amount = wanted - sent
        for index in range(length):
            amount = min(amount, net.residual[path[index]])
        for index in range(length):
            send(net, path[index], amount)
        net.state[STEPS] += length
        sent += amount
    return sent


@inlined
def _descend(net: Net, group: int, side: int, start: int) -> int:
    """Extend the path along trails to the root; return its length, or 0 if all are used up."""
    root_label = side * (net.state[STAMP] + queue_start(net, side))
    length = start
    while net.label[group] != root_label:
        back = net.trail[group]
        if back != NO_ARC and not _is_open(net, back, side):
            back = _next_trail(net, group, side)
            net.trail[group] = back
        if back != NO_ARC:
            net.path[length] = _along(net, back, -side)
            length += 1
            group = net.group[net.head[back]]
        elif length == start:
            return 0
        else:
            length -= 1
            group = net.group[net.head[_along(net, net.path[length], side)]]
    return length


@inlined
def _is_open(net: Net, back: int, side: int) -> bool:
    is_open: bool = net.residual[_along(net, back, -side)] > 0
    return is_open and net.trail[net.group[net.head[back]]] != NO_ARC


@inlined
def _next_trail(net: Net, group: int, side: int) -> int:
    """Look only at the member by which the group was entered, since the group may be huge."""
    member = net.head[net.mate[net.trail[group]]]
    for back in range(net.untried[group], net.first[member + 1]):
        label = side * net.label[net.group[net.head[back]]]
        if net.state[STAMP] <= label < side * net.label[group] and _is_open(net, back, side):
            net.untried[group] = back + 1
            return back
    return NO_ARC
