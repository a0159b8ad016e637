"""The algorithm: let time pass from alarm to alarm until every terminal is matched."""

from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.t_joins.sparse import alarms
from tightcut.solvers.t_joins.sparse.agenda import (
    EDGES,
    Agenda,
    item_of,
    next_alarm,
    node_of,
    set_alarm,
)
from tightcut.solvers.t_joins.sparse.layout import MOST_DARTS
from tightcut.solvers.t_joins.sparse.moves import collide, peel
from tightcut.solvers.t_joins.sparse.regions import FROZEN, GROWING, SHRINKING, Regions, radius
from tightcut.solvers.t_joins.sparse.roots import resume
from tightcut.solvers.t_joins.sparse.state import ALARMS, EDGE_SCANS, ROOTS, State
from tightcut.solvers.t_joins.sparse.trails import Trails, room_left

FINISHED, NEEDS_ROOM, PAST_HORIZON = range(3)
WALKS_PER_ALARM = 3 * (MOST_DARTS + 1)
"""Each dart may join three: up to the neighbour, on to its source, and a pinch."""


@kernel
def match_terminals(state: State, trails: Trails) -> int:
    """Run until FINISHED or PAST_HORIZON, or pause because `trails` NEEDS_ROOM."""
    agenda, regions, tally = state.agenda, state.regions, state.tally
    while tally[ROOTS] or resume(state):
        if room_left(trails) < WALKS_PER_ALARM:
            return NEEDS_ROOM
        item = next_alarm(agenda)
        if agenda.clock[0] > state.horizon:
            return PAST_HORIZON
        tally[ALARMS] += 1
        node = node_of(item)
        if item == item_of(node, EDGES):
            _visit(state, trails, node)
        elif regions.rate[node] == SHRINKING:
            peel(state, trails, node)
        else:  # a root's time to begin has come
            alarms.set_rate(agenda, regions, node, GROWING)
    return FINISHED


@inlined
def _visit(state: State, trails: Trails, node: int) -> None:
    """Arm the node if it grows, and else put it aside with its region."""
    agenda, regions = state.agenda, state.regions
    owes_warning = alarms.alarm_of(agenda, node) == alarms.OWES_WARNING
    if regions.rate[regions.leader[node]] == GROWING and _scan(state, trails, node):
        return
    region = regions.leader[node]
    if owes_warning and regions.rate[region] == SHRINKING:
        alarms.lean_on(agenda, node, region)
        return
    if owes_warning:
        _warn_neighbours(state, node)
    alarms.park(agenda, node, region)


@inlined
def _scan(state: State, trails: Trails, node: int) -> bool:
    """Act on the tight edges of a growing node, and arm it. Return False if it froze instead."""
    layout, agenda, regions = state.layout, state.agenda, state.regions
    now = agenda.clock[0]
    region = regions.leader[node]
    reach = regions.offset[node] + radius(regions, region, now)
    earliest = never = 2 * state.horizon + 1
    dart = layout.first[node]
    end = layout.first[node + 1]
    state.tally[EDGE_SCANS] += end - dart
    while dart < end:
        neighbour = layout.head[dart]
        other = regions.leader[neighbour]
        dart += 1
        if other == region:
            continue
        if regions.rate[other] == SHRINKING:
            if alarms.alarm_of(agenda, neighbour) != alarms.OWES_WARNING:
                alarms.lean_on(agenda, neighbour, other)
            continue
        slack = layout.length_2x[dart - 1] - reach - regions.offset[neighbour]
        slack -= radius(regions, other, now)
        if slack == 0:
            dart -= 1  # to be looked at again, now that the far side has changed
            collide(state, trails, node, dart)
            region = regions.leader[node]
            if regions.rate[region] == FROZEN:
                return False
        else:
            earliest = min(earliest, _agree_on_alarm(agenda, regions, neighbour, other, slack))
    alarms.mark(agenda, node, never)
    if earliest < never:
        set_alarm(agenda, item_of(node, EDGES), earliest)
    return True


@inlined
def _agree_on_alarm(agenda: Agenda, regions: Regions, node: int, region: int, slack: int) -> int:
    """Return when a growing neighbour will reach `node`, and make `node` keep to that."""
    time: int = agenda.clock[0] + slack
    if regions.rate[region] == GROWING:
        time -= slack >> 1  # the radii of all growing nodes have the parity of the clock
        if alarms.alarm_of(agenda, node) > time:
            set_alarm(agenda, item_of(node, EDGES), time)
    elif alarms.alarm_of(agenda, node) >= 0:
        alarms.park(agenda, node, region)
    return time


@inlined
def _warn_neighbours(state: State, node: int) -> None:
    """Correct the alarms that did not reckon with the frozen `node`."""
    layout, agenda, regions = state.layout, state.agenda, state.regions
    now = agenda.clock[0]
    region = regions.leader[node]
    reach = regions.offset[node] + radius(regions, region, now)
    state.tally[EDGE_SCANS] += layout.first[node + 1] - layout.first[node]
    for dart in range(layout.first[node], layout.first[node + 1]):
        neighbour = layout.head[dart]
        alarm = alarms.alarm_of(agenda, neighbour)
        if alarm < 0 or regions.leader[neighbour] == region:
            continue
        other = regions.leader[neighbour]
        if regions.rate[other] != GROWING:
            alarms.park(agenda, neighbour, other)
            continue
        slack = layout.length_2x[dart] - reach - regions.offset[neighbour]
        slack -= radius(regions, other, now)
        if now + slack < alarm:
            set_alarm(agenda, item_of(neighbour, EDGES), now + slack)
