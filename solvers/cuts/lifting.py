"""Carry flows from a minor back to the graph that it was made of, one round at a time."""

from typing import NamedTuple

from tightcut.solvers.cuts.flow_log import ENTRY_COUNT, FLOW_COUNT, Log, is_full, with_room
from tightcut.solvers.cuts.minors import NONE, Minor, Residuals, Round, far_end
from tightcut.solvers.machine import Ints, inlined, kernel


class _Balance(NamedTuple):
    """What one flow leaves at the vertices that have stems. All is zero between flows."""

    surplus: Ints
    is_stacked: Ints
    stack: Ints  # Those with a surplus and those above them, each after the far end of its stem.


def lifted(minor: Minor, log: Log) -> Log:
    """Return the same flows on the whole graph, and add them to its circulation."""
    machine, small = minor.machine, minor.machine.small_full
    for contraction in reversed(minor.rounds):
        n, m = contraction.whole.n, len(contraction.whole.tails)
        balance = _Balance(machine.full(n), small(n), small(n))
        room = m + 2 * int(log.used[ENTRY_COUNT])
        finer = log._replace(edges=small(room), amounts=machine.full(room), used=small(2))
        entry = 0
        while (entry := machine.run(lift, contraction, log, entry, finer, balance)) != NONE:
            finer = with_room(machine, finer)
        log = finer
        minor.steps += int(log.used[ENTRY_COUNT])
    return log


@kernel
def lift(contraction: Round, log: Log, entry: int, finer: Log, balance: _Balance) -> int:
    """Return the entry at which to go on with more room, or NONE. The logs share their `sizes`."""
    for flow in range(finer.used[FLOW_COUNT], log.used[FLOW_COUNT]):
        if is_full(finer, len(contraction.whole.tails)):
            return entry
        start = finer.used[ENTRY_COUNT]
        for index in range(entry, entry + log.sizes[flow]):
            _share_out(contraction, finer, log.edges[index], log.amounts[index])
        entry += log.sizes[flow]
        _make_good(contraction, finer, start, balance)
        finer.sizes[flow] = finer.used[ENTRY_COUNT] - start
        finer.used[FLOW_COUNT] += 1
    return NONE


@inlined
def _share_out(contraction: Round, log: Log, bundle: int, amount: int) -> None:
    whole, node, _, widest, following = contraction
    edge = widest[bundle]
    while amount:
        is_along = node[whole.tails[edge]] < node[whole.heads[edge]]
        share = amount if is_along else -amount
        share = max(-whole.backwards[edge], min(whole.forwards[edge], share))
        _send(whole, log, edge, share)
        amount -= share if is_along else -share
        edge = following[edge]


@inlined
def _make_good(contraction: Round, log: Log, start: int, balance: _Balance) -> None:
    """Send along the stems whatever the entries from `start` on leave at their vertices."""
    whole, stem = contraction.whole, contraction.stem
    height = 0
    for index in range(start, log.used[ENTRY_COUNT]):
        edge = log.edges[index]
        height = _leave(contraction, balance, height, whole.tails[edge], -log.amounts[index])
        height = _leave(contraction, balance, height, whole.heads[edge], log.amounts[index])
    for index in range(height - 1, -1, -1):
        v = balance.stack[index]
        surplus = balance.surplus[v]
        _send(whole, log, stem[v], surplus if whole.tails[stem[v]] == v else -surplus)
        _leave(contraction, balance, index, far_end(whole, stem[v], v), surplus)
        balance.surplus[v] = 0
        balance.is_stacked[v] = 0


@inlined
def _leave(contraction: Round, balance: _Balance, height: int, v: int, amount: int) -> int:
    """Add to the surplus at v if it has a stem, and return the stack's new height."""
    whole, stem, stack = contraction.whole, contraction.stem, balance.stack
    if stem[v] != NONE:
        balance.surplus[v] += amount
    low = height
    while stem[v] != NONE and not balance.is_stacked[v]:
        balance.is_stacked[v] = 1
        stack[height] = v
        height += 1
        v = far_end(whole, stem[v], v)
    for offset in range((height - low) >> 1):
        high = height - 1 - offset
        stack[low + offset], stack[high] = stack[high], stack[low + offset]
    return height


@inlined
def _send(graph: Residuals, log: Log, edge: int, amount: int) -> None:
    if amount:
        graph.forwards[edge] -= amount
        graph.backwards[edge] += amount
        log.edges[log.used[ENTRY_COUNT]] = edge
        log.amounts[log.used[ENTRY_COUNT]] = amount
        log.used[ENTRY_COUNT] += 1
