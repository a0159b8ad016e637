"""Split off the edges that carry flow, trying first the pairs that the kept flows already take."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, inlined, kernel
from tightcut.solvers.multiflows.tuned.minor import Minor
from tightcut.solvers.multiflows.tuned.repair import clip, reroute
from tightcut.solvers.multiflows.tuned.split_graph import (
    CUTBACKS,
    EDGES,
    NONE,
    S_TO_Y,
    SHORE,
    SIDES,
    SPLITTINGS,
    TRIALS,
    X_TO_S,
    Y_TO_X,
    SplitGraph,
    dart_between,
    edge_of,
    flow_along,
    link,
    opposite,
    unlink,
)
from tightcut.solvers.multiflows.tuned.support import Support

REMEMBERED_CUTS = 62
"""As many as there are safe bits in an entry of `Schedule.blocked`."""


class Schedule(NamedTuple):
    """What to try next. The node that is being split off is called s."""

    waiting: Ints  # The inner nodes that are not split off yet.
    blocked: Ints  # blocked[neighbour of s]: a bit for each recent tight cut between the two.
    tried: Ints  # tried[dart out of s]: 1 + its last partner, or NONE once it has met them all.
    order: Ints  # The sets, those that stopped a trial most recently first.


@kernel
def split_all(minor: Minor, support: Support, graph: SplitGraph, plan: Schedule) -> bool:
    """Split off every inner node, low degrees first. Return False if the log has run full."""
    for edge in range(len(minor.tails)):
        if support.needed[edge]:
            link(graph, edge, minor.tails[edge], minor.heads[edge])
            graph.capacity[edge] = support.needed[edge]
            for place in range(edge * graph.sets, (edge + 1) * graph.sets):
                graph.flow[place] = support.flow[place]
    graph.state[EDGES] = len(minor.tails)
    left = len(plan.waiting)
    most = 2
    while left:
        kept = 0
        for place in range(left):
            s = plan.waiting[place]
            if graph.degree[s] > most:
                plan.waiting[kept] = s
                kept += 1
            elif not _split_node(graph, plan, s):
                return False
        left = kept
        most = most + 1 + most // 8
    return True


@inlined
def _split_node(graph: SplitGraph, plan: Schedule, s: int) -> bool:
    dart = graph.first[s]
    while dart != NONE:
        plan.blocked[graph.head[dart]] = plan.tried[dart] = 0
        dart = graph.after[dart]
    one = _lightest(graph, plan, s)
    while one != NONE:
        plan.tried[one] = NONE
        while graph.capacity[edge_of(one)]:
            other = _partner(graph, plan, s, one)
            if other == NONE:
                break
            if graph.state[SPLITTINGS] == len(graph.logged_amount):
                return False
            plan.tried[other] = one + 1
            _try_pair(graph, plan, s, one, other)
        one = _lightest(graph, plan, s)
    while graph.first[s] != NONE:  # all that is left leads to one neighbour
        unlink(graph, edge_of(graph.first[s]))
    return True


@inlined
def _lightest(graph: SplitGraph, plan: Schedule, s: int) -> int:
    best = NONE
    dart = graph.first[s]
    while dart != NONE:
        is_lighter = best == NONE or graph.capacity[edge_of(dart)] < graph.capacity[best >> 1]
        if is_lighter and plan.tried[dart] != NONE:
            best = dart
        dart = graph.after[dart]
    return best


@inlined
def _partner(graph: SplitGraph, plan: Schedule, s: int, one: int) -> int:
    """Return the untried dart out of s whose split with `one` leaves the least to reroute."""
    x = graph.head[one]
    best = NONE
    least = 0
    dart = graph.first[s]
    while dart != NONE:
        y = graph.head[dart]
        is_new = plan.tried[dart] != NONE and plan.tried[dart] != one + 1
        if is_new and y != x and not plan.blocked[x] & plan.blocked[y]:
            spare = abs(graph.capacity[edge_of(one)] - graph.capacity[edge_of(dart)])
            worst = 0
            for index in range(graph.sets):
                apart = abs(flow_along(graph, one, index) + flow_along(graph, dart, index))
                worst = max(worst, apart - spare)
            if best == NONE or worst < least:
                best = dart
                least = worst
        dart = graph.after[dart]
    return best


@inlined
def _try_pair(graph: SplitGraph, plan: Schedule, s: int, one: int, other: int) -> None:
    """Split off as much of two darts out of s as keeps every λ."""
    x = graph.head[one]
    y = graph.head[other]
    graph.corner[X_TO_S] = x
    graph.corner[S_TO_Y] = s
    graph.corner[Y_TO_X] = y
    graph.sides[X_TO_S] = opposite(one)
    graph.sides[S_TO_Y] = other
    graph.sides[Y_TO_X] = dart_between(graph, y, x)
    amount = min(graph.capacity[edge_of(one)], graph.capacity[edge_of(other)])
    _shift(graph, amount)
    graph.state[TRIALS] += 1
    culprit = NONE
    for place in range(graph.sets):
        index = plan.order[place]
        clip(graph, index)
        while True:
            loss = reroute(graph, index)
            if loss == 0:  # at the second time of asking, if not the first
                break
            _remember_cut(graph, plan, s)
            _shift(graph, -loss // 2)
            amount = amount - loss // 2
            culprit = place
            for earlier in range(place + 1):
                clip(graph, plan.order[earlier])
        if amount == 0:
            break
    if culprit != NONE:
        plan.order[0], plan.order[culprit] = plan.order[culprit], plan.order[0]
        graph.state[CUTBACKS] += 1
    _record(graph, amount)


@inlined
def _shift(graph: SplitGraph, amount: int) -> None:
    for side in range(SIDES):
        graph.capacity[edge_of(graph.sides[side])] += amount if side == Y_TO_X else -amount


@inlined
def _remember_cut(graph: SplitGraph, plan: Schedule, s: int) -> None:
    """Only the last cut of a trial ends up tight, so the cuts of one trial share a bit."""
    bit = 1 << graph.state[CUTBACKS] % REMEMBERED_CUTS
    shore = graph.state[SHORE]
    dart = graph.first[s]
    while dart != NONE:
        v = graph.head[dart]
        is_beyond = (graph.label[v] == shore) != (graph.label[s] == shore)
        plan.blocked[v] = plan.blocked[v] | bit if is_beyond else plan.blocked[v] & ~bit
        dart = graph.after[dart]


@inlined
def _record(graph: SplitGraph, amount: int) -> None:
    """Log the splitting, and drop the edges that it has emptied or never filled."""
    splitting = graph.state[SPLITTINGS]
    for side in range(SIDES):
        graph.logged_sides[SIDES * splitting + side] = dart = graph.sides[side]
        if graph.capacity[edge_of(dart)] == 0:
            unlink(graph, edge_of(dart))
    graph.logged_amount[splitting] = amount
    if amount:
        graph.state[SPLITTINGS] += 1
    elif graph.capacity[edge_of(graph.sides[Y_TO_X])] == 0:
        graph.state[EDGES] -= 1
