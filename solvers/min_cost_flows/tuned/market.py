"""The state of cost scaling, beside the residual network."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine

SHRINK = 16
"""What each phase divides ε by."""

FRONT, WAITING, ALLOWANCE, RELABELS_AT_REPRICING, PHASES, PUSHES, RELABELS, SCANNED = range(8)
"""Positions in `Market.state`: the queue's start and length, what repricing needs, and counters."""


class Market(NamedTuple):
    """An arc's reduced cost is its cost + price[tail] − price[head]. It is *admissible* if it is
    residual and that is negative. The admissible arcs never form a circuit."""

    cost: Ints  # cost[arc]: n + 1 times its edge's cost, negated on the way back.
    price: Ints  # price[v]: it only falls, and not while v has a deficit.
    excess: Ints  # excess[v]: what enters v less what leaves it; negative for a deficit.
    current: Ints  # current[v]: no arc of v before this one is admissible.
    queue: Ints  # A ring that holds each vertex with excess once.
    rank: Ints  # rank[v]: in repricing, by how many ε its price must fall to reach a deficit.
    first: Ints  # first[rank]: the start of the doubly linked list of that rank's vertices.
    after: Ints  # after[v]: the next in v's list, or NOBODY.
    before: Ints  # before[v]: the previous one, or NOBODY.
    state: Ints  # Single numbers, at the positions named above.


def new_market(machine: Machine, excess: Ints, m: int) -> Market:
    n, numbers, small = len(excess), machine.full, machine.small_full
    return Market(
        cost=numbers(2 * m),
        price=numbers(n),
        excess=excess,
        current=small(n),
        queue=small(n),
        rank=small(n),
        first=small(n),
        after=small(n),
        before=small(n),
        state=small(SCANNED + 1),
    )
