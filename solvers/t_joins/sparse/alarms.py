"""Which nodes watch their edges, so that a change of rate need not rescan a whole region.

An armed node has an alarm that rings before any of its edges is overloaded, even if its region
grows all the time until then. The alarm may count on two kinds of neighbour:

- One that is parked does not grow. It is scanned when its region grows again.
- One that is leaned on shrinks. It warns its neighbours when its region stops shrinking.
"""

from tightcut.solvers.machine import inlined
from tightcut.solvers.t_joins.sparse.agenda import (
    EDGES,
    LEANED_ON,
    PARKED,
    REGION,
    Agenda,
    cancel,
    item_of,
    make_due,
    move,
    note_time,
    present,
    set_alarm,
    time_of,
)
from tightcut.solvers.t_joins.sparse.regions import GROWING, SHRINKING, Regions, newest, radius

UNARMED, OWES_WARNING = -1, -2
"""What a node that is not armed has in place of its alarm's time."""


@inlined
def alarm_of(agenda: Agenda, node: int) -> int:
    return time_of(agenda, item_of(node, EDGES))


@inlined
def mark(agenda: Agenda, node: int, time: int) -> None:
    note_time(agenda, item_of(node, EDGES), time)


@inlined
def park(agenda: Agenda, node: int, region: int) -> None:
    """Put the node's alarm aside until its region grows."""
    mark(agenda, node, UNARMED)
    move(agenda, item_of(node, EDGES), item_of(region, PARKED))


@inlined
def lean_on(agenda: Agenda, node: int, region: int) -> None:
    """Put the node's alarm aside until its region stops shrinking."""
    mark(agenda, node, OWES_WARNING)
    move(agenda, item_of(node, EDGES), item_of(region, LEANED_ON))


@inlined
def expose(agenda: Agenda, regions: Regions, part: int) -> None:
    """Make the nodes of `part` warn their neighbours, who were in the same region until now."""
    node = part
    for _ in range(regions.size[part]):
        mark(agenda, node, OWES_WARNING)
        move(agenda, item_of(node, EDGES), present(agenda))
        node = regions.following[node]


@inlined
def set_rate(agenda: Agenda, regions: Regions, region: int, rate: int) -> None:
    """Change the rate, and wake what counted on the old one, in constant time."""
    now = agenda.clock[0]
    reach = radius(regions, region, now)
    if rate == SHRINKING:
        depth = reach - regions.joined_at[newest(regions, region)]
        set_alarm(agenda, item_of(region, REGION), now + depth)
    elif regions.rate[region] == SHRINKING:
        cancel(agenda, item_of(region, REGION))
        make_due(agenda, item_of(region, LEANED_ON))
    if rate == GROWING:
        make_due(agenda, item_of(region, PARKED))
    regions.rate[region] = rate
    regions.intercept[region] = reach - rate * now
