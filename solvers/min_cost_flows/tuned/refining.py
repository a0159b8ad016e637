"""One phase of cost scaling, which looks a few arcs ahead before it pushes."""

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.min_cost_flows.tuned.market import (
    ALLOWANCE,
    FRONT,
    PHASES,
    PUSHES,
    RELABELS,
    RELABELS_AT_REPRICING,
    SCANNED,
    SHRINK,
    WAITING,
    Market,
)
from tightcut.solvers.min_cost_flows.tuned.repricing import reprice

LOOKAHEAD = 4
"""Arcs in a path."""
NO_ARC = -1


@kernel
def refine(net: Net, market: Market, epsilon: int, plenty: int) -> None:
    """Make a feasible flow ε-optimal. `plenty` is more than any reduced cost."""
    n, state = len(market.price), market.state
    state[PHASES] += 1
    state[ALLOWANCE] = SHRINK * n
    for v in range(n):
        for arc in range(net.first[v], net.first[v + 1]):
            if net.residual[arc] and _reduced(net, market, v, arc) < 0:
                _push(net, market, v, arc, net.residual[arc])
    for v in range(n):
        market.current[v] = net.first[v]
        if market.excess[v] > 0:
            _enqueue(market, v)
    while state[WAITING]:
        if state[RELABELS] - state[RELABELS_AT_REPRICING] >= n:
            reprice(net, market, epsilon)
        v = market.queue[state[FRONT]]
        state[FRONT] = state[FRONT] + 1 if state[FRONT] + 1 < n else 0
        state[WAITING] -= 1
        _discharge(net, market, v, epsilon, plenty)


@inlined
def _discharge(net: Net, market: Market, v: int, epsilon: int, plenty: int) -> None:
    """Go on until v has no excess. A path ends early at any excess or deficit."""
    tip = v
    length = 0
    while market.excess[v]:
        arc, least = _admissible_arc(net, market, tip, plenty)
        if arc == NO_ARC:
            # The way back counts as residual, or a vertex with no way on would fall for ever.
            way_back = net.mate[net.path[length - 1]] if length else NO_ARC
            if length:
                least = min(least, _reduced(net, market, tip, way_back))
            _relabel(net, market, tip, least, epsilon)
            tip = net.head[way_back] if length else v
            length = max(length - 1, 0)
            continue
        net.path[length] = arc
        length += 1
        tip = net.head[arc]
        if length == LOOKAHEAD or market.excess[tip]:
            _push_along(net, market, v, length)
            tip = v
            length = 0


@inlined
def _admissible_arc(net: Net, market: Market, v: int, plenty: int) -> tuple[int, int]:
    """Return the next one or NO_ARC, and the least reduced cost among the arcs passed over."""
    least = plenty
    for arc in range(market.current[v], net.first[v + 1]):
        reduced = _reduced_if_open(net, market, v, arc, plenty)
        if reduced < 0:
            market.current[v] = arc
            return arc, least
        least = min(least, reduced)
    return NO_ARC, least


@inlined
def _relabel(net: Net, market: Market, v: int, least: int, epsilon: int) -> None:
    """Lower the price by ε more than the least reduced cost out of v.

    `least` is that of the arcs from `current` on, which the caller has just looked at.
    """
    for arc in range(net.first[v], market.current[v]):
        least = min(least, _reduced_if_open(net, market, v, arc, least))
    market.price[v] -= least + epsilon
    market.current[v] = net.first[v]
    market.state[RELABELS] += 1
    market.state[SCANNED] += net.first[v + 1] - net.first[v]


@inlined
def _push_along(net: Net, market: Market, v: int, length: int) -> None:
    """Each arc takes what it can of what the one before it brought."""
    excess, tail = market.excess, v
    was_waiting = excess[net.head[net.path[length - 1]]] > 0
    for index in range(length):
        arc = net.path[index]
        _push(net, market, tail, arc, min(excess[tail], net.residual[arc]))
        if excess[tail] and tail != v:
            _enqueue(market, tail)
        tail = net.head[arc]
    if excess[tail] > 0 and not was_waiting:
        _enqueue(market, tail)
    market.state[PUSHES] += length


@inlined
def _push(net: Net, market: Market, tail: int, arc: int, amount: int) -> None:
    net.residual[arc] -= amount
    net.residual[net.mate[arc]] += amount
    market.excess[tail] -= amount
    market.excess[net.head[arc]] += amount


@inlined
def _reduced(net: Net, market: Market, tail: int, arc: int) -> int:
    reduced: int = market.cost[arc] + market.price[tail] - market.price[net.head[arc]]
    return reduced


@inlined
def _reduced_if_open(net: Net, market: Market, tail: int, arc: int, otherwise: int) -> int:
    """Written without a branch, which no processor could predict."""
    reduced = _reduced(net, market, tail, arc)
    return reduced if (net.residual[arc] != 0) & (net.head[arc] != tail) else otherwise


@inlined
def _enqueue(market: Market, v: int) -> None:
    place = market.state[FRONT] + market.state[WAITING]
    market.queue[place if place < len(market.queue) else place - len(market.queue)] = v
    market.state[WAITING] += 1
