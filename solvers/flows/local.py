"""Maximum flows between two groups of vertices, at the cost of what the searches visit.

This is Dinic's algorithm with each search grown from both ends, always on the side that has cost
less so far. A large group is therefore never listed, and a cut is found from its smaller shore.

Every group counts as one vertex, so a flow may also cross a third group for nothing.

A flow that its first rounds do not end looks for wide paths, whatever their length: it passes over
the arcs that have less than half of what is left to send, and lowers that bar only when a search
runs out. Its last rounds take shortest paths of any width, so O(nm) paths suffice whatever the
capacities.

Where capacities differ by orders of magnitude, each arc of a cut needs a path of its own width. So
a search that has been walled in by narrow arcs does not start again after a path. It falls back to
its wall, and tries the next widest way out.
"""

from tightcut.solvers.flows.residual import (
    FLOWS,
    MEETINGS,
    SHORE_SIDE,
    SHORE_SIZE,
    STAMP,
    STEPS,
    Net,
)
from tightcut.solvers.flows.search import (
    SINKS,
    SOURCES,
    fall_back,
    forget_labels,
    is_walled,
    plant,
    queue_start,
    scan,
    wall_in,
)
from tightcut.solvers.machine import INT64_MAX, Ints, inlined, kernel

__all__ = [
    "SINKS",
    "SOURCES",
    "augment",
    "augment_nearby",
    "augment_shallow",
    "in_shore",
    "name_shore",
    "reach",
    "shore_side",
    "shore_size",
    "shore_vertex",
]

_PLAIN_ROUNDS = 6
"""The rounds that take paths of any width, which is quicker and ends most flows. A shallow flow
has none, since it goes into a proof, which narrow paths make longer."""
GREEDY_ROUNDS = 64
"""The most rounds that look for wide paths, and the most that one of them may fall back."""
_COSTLY_ROUND = 100
"""After a round of more steps, the next begins with a higher bar, so that it finds the walls."""
_FAR = 128
"""A shallow flow of this depth, or up to twice it, tries narrow paths too before it gives up.
Otherwise wide paths can lure it along the whole of a thin graph. At every depth it costs too much.
"""


@inlined
def augment(net: Net, source: int, sink: int, limit: int) -> int:
    """Add flow from the group of `source` to that of `sink`, up to `limit`; return how much.

    The groups must differ. If less than `limit` comes back the flow is maximum, and `shore_size`,
    `shore_vertex`, `shore_side` and `in_shore` describe one shore of a minimum cut: the least one
    around whichever group's search ran out first.
    """
    return _augment(net, source, sink, limit, INT64_MAX, INT64_MAX)


@inlined
def augment_nearby(net: Net, source: int, sink: int, limit: int, patience: int) -> int:
    """The same, but give up, with no shore, when both searches would pass `patience` steps."""
    return _augment(net, source, sink, limit, patience, INT64_MAX)


@inlined
def augment_shallow(net: Net, source: int, sink: int, limit: int, depth: int) -> int:
    """The same, but give up when the two searches together are `depth` levels deep."""
    return _augment(net, source, sink, limit, INT64_MAX, depth)


@kernel
def _augment(net: Net, source: int, sink: int, limit: int, patience: int, depth: int) -> int:
    net.state[FLOWS] += 1
    sources = net.group[source]
    sinks = net.group[sink]
    left = limit
    bar = limit
    plain_rounds = _PLAIN_ROUNDS if depth == INT64_MAX else 0
    rounds = 0
    spent = 0
    while left > 0:
        is_strict = rounds >= GREEDY_ROUNDS
        if is_strict or rounds < plain_rounds:
            least = 1
        elif spent > _COSTLY_ROUND and left >= 4:
            least = 4 * min(bar, left >> 2)
        else:
            least = min(bar, _half(left))
        steps_before = net.state[STEPS]
        sent, least = _round(net, sources, sinks, least, left, patience, depth, is_strict)
        spent = net.state[STEPS] - steps_before
        if rounds >= plain_rounds:
            bar = least
        if sent == 0 and least > 1 and _FAR <= depth <= 2 * _FAR:
            bar, spent = 1, 0
            continue
        if sent == 0:
            break
        left -= sent
        rounds += 1
    return limit - left


@kernel
def reach(net: Net, vertex: int, side: int) -> None:
    """Make the shore what the vertex's group reaches (SOURCES), or what reaches it (SINKS)."""
    forget_labels(net)
    low = plant(net, net.group[vertex], side)
    high = low + 1
    while low < high:
        end, _, _ = scan(net, side, low, high, 1, 1, True)
        low = high
        high = end
    _list_shore(net, side, high)


@inlined
def name_shore(net: Net, vertex: int, following: Ints) -> None:
    """Make the shore a linked list of vertices, which ends at a negative number."""
    forget_labels(net)
    size = 0
    while vertex >= 0:
        net.queue[size] = vertex
        net.label[vertex] = net.state[STAMP]
        vertex = following[vertex]
        size += 1
    net.state[STEPS] += size
    net.state[SHORE_SIDE] = SOURCES
    net.state[SHORE_SIZE] = size


@inlined
def shore_side(net: Net) -> int:
    side: int = net.state[SHORE_SIDE]
    return side


@inlined
def shore_size(net: Net) -> int:
    size: int = net.state[SHORE_SIZE]
    return size


@inlined
def shore_vertex(net: Net, index: int) -> int:
    vertex: int = net.queue[queue_start(net, shore_side(net)) + index]
    return vertex


@inlined
def in_shore(net: Net, vertex: int) -> bool:
    inside: bool = net.label[vertex] * shore_side(net) >= net.state[STAMP]
    return inside


@inlined
def _half(amount: int) -> int:
    return max(1, amount >> 1)


@inlined
def _round(
    net: Net,
    sources: int,
    sinks: int,
    least: int,
    wanted: int,
    patience: int,
    depth: int,
    is_strict: bool,
) -> tuple[int, int]:
    """Grow the two searches until they meet; return the flow sent, and `least` as it is then.

    `cost`, `low` and `high` belong to the search on `side`, whose next level is `queue[low:high]`.
    """
    forget_labels(net)
    side = SOURCES
    cost = net.volume[sources]
    low = plant(net, sources, SOURCES)
    high = low + 1
    other_cost = net.volume[sinks]
    other_low = plant(net, sinks, SINKS)
    other_high = other_low + 1
    has_passed_over = least > 1
    total = 0
    retreats = 0
    levels = 0
    while total < wanted and min(cost, other_cost) <= patience and levels < depth:
        if cost > other_cost:
            side = -side
            cost, other_cost = other_cost, cost
            low, other_low = other_low, low
            high, other_high = other_high, high
        meetings = net.state[MEETINGS]
        end, volume, sent = scan(net, side, low, high, least, wanted - total, is_strict)
        total += sent
        if is_walled(net, side) or is_walled(net, -side):
            if net.state[MEETINGS] > meetings:
                retreats += 1
                levels = 0
                if sent < least or retreats > GREEDY_ROUNDS:
                    break
                low, high = fall_back(net, side, high, end)
                other_low, other_high = fall_back(net, -side, other_low, other_high)
                least = min(least, _half(wanted - total))
                continue
        # Going on is cheaper than starting again only where the levels are thin.
        elif total and (is_strict or not sent or end == high or 3 * volume > 2 * cost):
            break
        if end > high:
            low = high
            high = end
            cost += volume
            levels += 1
            continue
        widest, low = wall_in(net, side, end) if has_passed_over else (0, 0)
        if not widest:
            if not total:  # else some labels are out of date, and the next round lists the shore
                _list_shore(net, side, end)
            break
        least = min(least, _half(widest))
    return total, least


@inlined
def _list_shore(net: Net, side: int, end: int) -> None:
    """Add the other members to the groups in a finished search's queue, and label them."""
    start = queue_start(net, side)
    for place in range(start, end):
        group = net.queue[place]
        member = net.next_member[group]
        while member != group:
            net.label[member] = net.label[group]
            net.queue[end] = member
            end += 1
            member = net.next_member[member]
    net.state[SHORE_SIDE] = side
    net.state[SHORE_SIZE] = end - start
