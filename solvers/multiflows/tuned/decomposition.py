"""From a flow in a minor to paths between its terminals."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.multiflows.tuned.minor import Minor

HEADER = 3
"""A path is written as its end, its amount and its length, and then its edges."""


class Walker(NamedTuple):
    """A path along the flow, which never repeats an inner node."""

    untried: Ints  # untried[node]: the first arc that may still carry flow out of it.
    depth: Ints  # depth[inner node]: how many arcs of the path lead up to it; 0 if it is off it.
    arcs: Ints  # The path, from its start.
    written: Ints  # The finished paths, one after another, until Python reads them.


def new_walker(machine: Machine, n: int, m: int) -> Walker:
    room = 2 * (n + m + HEADER + 1)
    untried, depth, arcs = map(machine.small_full, (n, n, n + 1))
    return Walker(untried, depth, arcs, written=machine.full(room))


def paths_of(
    machine: Machine, net: Net, minor: Minor, flow: Ints, starts: Iterable[int], walker: Walker
) -> Iterator[tuple[int, int, list[int], int]]:
    """Yield (start, end, edges of the whole graph, amount). `net` holds the minor."""
    for start in starts:
        is_done = False
        while not is_done:
            size, is_done = machine.run(write_paths, net, minor, flow, start, walker)
            written, at = machine.to_list(walker.written[:size]), 0
            while at < size:
                end, amount, length = written[at : at + HEADER]
                at += HEADER + length
                yield start, end, written[at - length : at], amount


@kernel
def write_paths(net: Net, minor: Minor, flow: Ints, start: int, walker: Walker) -> tuple[int, bool]:
    """Move paths from `flow` to `written` until none leaves `start`, or the next might not fit."""
    n = len(minor.vertex)
    size = 0
    for v in range(n):
        walker.untried[v] = net.first[v]
    while size + HEADER + n <= len(walker.written):
        length = _next_path(net, minor.terminals, flow, start, walker)
        if length == 0:
            return size, True
        end = net.head[walker.arcs[length - 1]]
        amount = _remove(net, flow, walker, 0, length)
        if end != start:
            walker.written[size] = end
            walker.written[size + 1] = amount
            walker.written[size + 2] = length
            for index in range(length):
                walker.written[size + HEADER + index] = minor.origin[net.edge[walker.arcs[index]]]
            size += HEADER + length
    return size, False


@kernel
def _next_path(net: Net, terminals: int, flow: Ints, v: int, walker: Walker) -> int:
    """Follow the flow to a terminal, cancelling the cycles on the way. Return the length."""
    length = 0
    while True:
        arc = walker.untried[v]
        while arc < net.first[v + 1] and along(net, arc) * flow[net.edge[arc]] <= 0:
            arc += 1
        walker.untried[v] = arc
        if arc == net.first[v + 1]:  # only the start can have no way out
            return 0
        walker.arcs[length] = arc
        length += 1
        v = net.head[arc]
        if v < terminals:
            return length
        depth = walker.depth[v]
        if depth:
            _remove(net, flow, walker, depth, length)
            length = depth
        walker.depth[v] = length


@kernel
def _remove(net: Net, flow: Ints, walker: Walker, low: int, high: int) -> int:
    """Take as much as possible off a stretch of the path, and forget its nodes."""
    amount: int = abs(flow[net.edge[walker.arcs[low]]])
    for index in range(low, high):
        amount = min(amount, abs(flow[net.edge[walker.arcs[index]]]))
    for index in range(low, high):
        arc = walker.arcs[index]
        flow[net.edge[arc]] -= along(net, arc) * amount
        walker.depth[net.head[arc]] = 0
    return amount


@inlined
def along(net: Net, arc: int) -> int:
    return 1 if net.arc[net.edge[arc]] == arc else -1
