"""A search that changes all prices at once, after Goldberg, "An efficient implementation of a
scaling minimum-cost flow algorithm"."""

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.min_cost_flows.tuned.market import (
    ALLOWANCE,
    RELABELS,
    RELABELS_AT_REPRICING,
    SCANNED,
    WAITING,
    Market,
)

NOBODY = -1


@kernel
def reprice(net: Net, market: Market, epsilon: int) -> None:
    """Lower prices by whole multiples of ε, until admissible paths lead from excess to deficits.

    This is Dial's algorithm backwards from the deficits. It stops at the last excess, or when the
    phase has used up its allowance of ranks, which is what bounds the prices.
    """
    n, state, rank = len(market.price), market.state, market.rank
    unranked = min(n, state[ALLOWANCE])
    for v in range(n):
        market.first[v] = NOBODY
    for v in range(n):
        rank[v] = unranked
        if market.excess[v] < 0:
            _enter(market, v, 0)
    level, unreached = 0, state[WAITING]
    while unreached and level < unranked:
        v = market.first[level]
        if v == NOBODY:
            level += 1
        else:
            _leave(market, v)
            unreached -= market.excess[v] > 0
            _rank_neighbours(net, market, v, epsilon, unranked)
    for v in range(n):
        market.price[v] -= min(rank[v], level) * epsilon
        market.current[v] = net.first[v]
    state[ALLOWANCE] -= level
    state[RELABELS_AT_REPRICING] = state[RELABELS]


@inlined
def _rank_neighbours(net: Net, market: Market, v: int, epsilon: int, unranked: int) -> None:
    rank = market.rank
    for arc in range(net.first[v], net.first[v + 1]):
        u = net.head[arc]
        if rank[u] > rank[v] and net.residual[net.mate[arc]]:
            reduced = market.price[u] - market.price[v] - market.cost[arc]
            if reduced < (rank[u] - rank[v] - 1) * epsilon:
                if rank[u] < unranked:
                    _leave(market, u)
                _enter(market, u, rank[v] + (reduced + epsilon) // epsilon)
    market.state[SCANNED] += net.first[v + 1] - net.first[v]


@inlined
def _enter(market: Market, v: int, rank: int) -> None:
    following = market.first[rank]
    market.rank[v] = rank
    market.after[v] = following
    market.before[v] = NOBODY
    market.first[rank] = v
    if following != NOBODY:
        market.before[following] = v


@inlined
def _leave(market: Market, v: int) -> None:
    previous, following = market.before[v], market.after[v]
    if previous == NOBODY:
        market.first[market.rank[v]] = following
    else:
        market.after[previous] = following
    if following != NOBODY:
        market.before[following] = previous
