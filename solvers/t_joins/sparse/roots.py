"""The start: each terminal is the root of a tree, with as large a radius as comes for free.

A hub far above the average degree sleeps at first, and counts as boundary. Awake, its region would
grow over its many neighbours and shrink again each time that a tree came by, which on a wheel takes
quadratic time. Asleep, it lets any number of regions match with it. They all touch it, so when it
wakes they can be matched with each other, and at most one root is left for each hub.

A large blossom suffers in the same way where lengths differ by orders of magnitude: each tree that
comes by takes it apart, and it forms again. So a tree *pauses* at a large matched region. Once no
other tree is left, all that have paused go on together, and may take in larger regions.
"""

from tightcut.solvers.machine import Ints, inlined, kernel
from tightcut.solvers.t_joins.sparse import alarms
from tightcut.solvers.t_joins.sparse.agenda import REGION, cancel, clear, item_of, set_alarm
from tightcut.solvers.t_joins.sparse.layout import BOUNDARY, NONE, PENDANT, SATELLITE, SLEEPER
from tightcut.solvers.t_joins.sparse.links import Link, backwards, link_at, store
from tightcut.solvers.t_joins.sparse.regions import is_region, push
from tightcut.solvers.t_joins.sparse.state import (
    AUGMENTATIONS,
    EDGE_SCANS,
    LARGEST_INNER,
    PAUSES,
    RESUMED,
    ROOTS,
    SLEEPERS,
    State,
)
from tightcut.solvers.t_joins.sparse.trails import EMPTY, Trails, joined, walk_along
from tightcut.solvers.t_joins.sparse.trees import PAUSED, plant

MOST_RESUMPTIONS = 14
"""After so many, the limit on a region is above 2³² nodes, which no memory holds."""


@kernel
def plant_roots(state: State, terminals: Ints, is_odd: Ints) -> bool:
    """Give each terminal a region, and a mate or an alarm for when it begins to grow.

    Return False if there is no T-join. `is_odd` is room for a flag for each piece, all 0.
    """
    layout, regions = state.layout, state.regions
    for vertex in terminals:
        node = layout.node[vertex]
        regions.source[node] = node
        is_odd[layout.piece[node]] ^= 1
    clear(state.agenda)
    for node in range(len(layout.kind)):
        if is_odd[node] and not layout.has_exit[node]:
            return False
        _create(state, node)
    for takes_all in (False, True):
        for node in range(len(layout.kind)):
            if is_region(regions, node) and not state.trees.is_boundary[node]:
                regions.intercept[node] = _free_radius(state, node, takes_all)
                if takes_all:
                    _start(state, node)
    for node in range(len(layout.kind)):
        if _is_lone_root(state, node):
            _pair_off(state, node)
    return True


@inlined
def _create(state: State, node: int) -> None:
    """Put the node in its region. So far only the given terminals have a source."""
    regions, kind = state.regions, state.layout.kind[node]
    regions.leader[node] = node
    if kind in (SATELLITE, PENDANT):
        hub = regions.leader[node - 1]
        if kind == PENDANT and regions.source[hub] == NONE:
            regions.source[hub] = hub
            regions.source[node] = node
        else:
            regions.source[node] = hub
            push(regions, hub, node, 0)
    elif kind in (BOUNDARY, SLEEPER):
        state.trees.is_boundary[node] = 1
        state.tally[SLEEPERS] += kind == SLEEPER
    alarms.park(state.agenda, node, regions.leader[node])


@inlined
def _free_radius(state: State, terminal: int, takes_all: bool) -> int:
    """Return an even radius within half of each edge, or within all that the far end leaves."""
    layout, regions = state.layout, state.regions
    least = state.horizon
    for dart in range(layout.first[terminal], layout.first[terminal + regions.size[terminal]]):
        other = regions.leader[layout.head[dart]]
        if other != terminal:
            length_2x = layout.length_2x[dart]
            even_half = 2 * (length_2x >> 2)
            least = min(least, length_2x - regions.intercept[other] if takes_all else even_half)
    return least


@inlined
def _start(state: State, terminal: int) -> None:
    """Make a root of the terminal's region. It begins to grow within three ticks of the clock.

    From then on, radius and clock agree modulo 4 if its `parity` is 0, and differ by 2 otherwise.
    If every circuit has even length, all events then fall on even times, and the packing is whole.
    """
    plant(state.trees, terminal)
    state.tally[ROOTS] += 1
    now = state.agenda.clock[0]
    lead = state.regions.intercept[terminal] + 2 * state.layout.parity[terminal] - now
    set_alarm(state.agenda, item_of(terminal, REGION), now + (lead & 3))


@inlined
def _is_lone_root(state: State, node: int) -> bool:
    """Is the node an unmatched terminal, and no hub?"""
    is_unmatched = link_at(state.trees.mates, node).far == NONE
    return bool(is_unmatched and state.regions.size[node] == 1)


@inlined
def _leads_to_partner(state: State, node: int, dart: int) -> bool:
    state.tally[EDGE_SCANS] += 1
    other = state.layout.head[dart]
    radius = state.regions.intercept
    is_tight = radius[node] + radius[other] == state.layout.length_2x[dart]
    return bool(is_tight and _is_lone_root(state, other))


@inlined
def _pair_off(state: State, node: int) -> None:
    """Match the root with one that it touches already: the one with the fewest other choices.

    Where most lengths are equal, a careless choice leaves many roots, each far from a partner.
    """
    layout = state.layout
    best = fewest = NONE
    for dart in range(layout.first[node], layout.first[node + 1]):
        if _leads_to_partner(state, node, dart):
            other = layout.head[dart]
            choices = 0
            for onward in range(layout.first[other], layout.first[other + 1]):
                choices += _leads_to_partner(state, other, onward)
            if best == NONE or choices < fewest:
                best = dart
                fewest = choices
    if best != NONE:
        link = Link(node, layout.head[best], walk_along(layout.edge[best]))
        store(state.trees.mates, node, link)
        store(state.trees.mates, link.far, backwards(link))
        cancel(state.agenda, item_of(node, REGION))
        cancel(state.agenda, item_of(link.far, REGION))
        state.tally[ROOTS] -= 2
        state.tally[AUGMENTATIONS] += 1


@kernel
def resume(state: State) -> bool:
    """Start the roots that have paused, and say whether there are any. No tree may be left."""
    tally = state.tally
    if tally[RESUMED] == tally[PAUSES]:
        return False
    tally[RESUMED] = tally[PAUSES]
    tally[LARGEST_INNER] *= 4
    for region in range(len(state.layout.kind)):
        if is_region(state.regions, region) and link_at(state.trees.mates, region).far == PAUSED:
            _start(state, region)
    return bool(tally[ROOTS])


@kernel
def wake_hubs(state: State, trails: Trails) -> None:
    """Pair the regions that are matched with each sleeper. It keeps the odd one, or is a root.

    No tree may be left, and `trails` needs room for a walk for each pair.
    """
    regions, trees, kind = state.regions, state.trees, state.layout.kind
    for hub in range(len(kind)):
        if kind[hub] == SLEEPER:
            trees.is_boundary[hub] = 0
            store(trees.mates, hub, Link(hub, NONE, EMPTY))
    for region in range(len(kind)):
        if kind[region] == SLEEPER or not is_region(regions, region):
            continue
        arrival = link_at(trees.mates, region)
        hub = arrival.far
        if kind[hub] != SLEEPER:
            continue
        waiting = link_at(trees.mates, hub)
        if waiting.far == NONE:
            store(trees.mates, hub, backwards(arrival))
        else:
            link = Link(arrival.near, waiting.far, joined(trails, arrival.walk, waiting.walk))
            store(trees.mates, region, link)
            store(trees.mates, regions.leader[link.far], backwards(link))
            store(trees.mates, hub, Link(hub, NONE, EMPTY))
    for hub in range(len(kind)):
        if kind[hub] == SLEEPER and link_at(trees.mates, hub).far == NONE:
            _start(state, hub)
