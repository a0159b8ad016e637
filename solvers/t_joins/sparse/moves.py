"""What happens when an edge becomes tight, and when a layer shrinks away."""

from tightcut.solvers.machine import inlined
from tightcut.solvers.t_joins.sparse import alarms, blossoms
from tightcut.solvers.t_joins.sparse.layout import NONE
from tightcut.solvers.t_joins.sparse.links import Link, backwards, link_at, store
from tightcut.solvers.t_joins.sparse.regions import (
    FROZEN,
    GROWING,
    SHELL,
    SHRINKING,
    newest,
    pop,
    push,
    radius,
)
from tightcut.solvers.t_joins.sparse.state import (
    ABSORPTIONS,
    AUGMENTATIONS,
    BLOSSOMS,
    EXPANSIONS,
    EXTENSIONS,
    IMPLOSIONS,
    LARGEST_INNER,
    PAUSES,
    RELABELLINGS,
    RELEASES,
    ROOTS,
    State,
)
from tightcut.solvers.t_joins.sparse.trails import EMPTY, Trails, joined, walk_along
from tightcut.solvers.t_joins.sparse.trees import PAUSED, augment, extend


@inlined
def collide(state: State, trails: Trails, node: int, dart: int) -> None:
    """A growing region has reached the far end of `dart`."""
    agenda, regions, trees, tally = state.agenda, state.regions, state.trees, state.tally
    neighbour = state.layout.head[dart]
    region = regions.leader[node]
    other = regions.leader[neighbour]
    walk = joined(trails, regions.walk[node], walk_along(state.layout.edge[dart]))
    if trees.is_boundary[other]:
        tally[AUGMENTATIONS] += 1
        _match_tree(state, Link(regions.source[node], other, walk))
        return
    if regions.source[neighbour] == NONE:
        tally[ABSORPTIONS] += 1
        regions.source[neighbour] = regions.source[node]
        regions.walk[neighbour] = walk
        regions.layer[neighbour] = SHELL
        alarms.set_rate(agenda, regions, neighbour, GROWING)
        push(regions, region, neighbour, agenda.clock[0])
        return
    walk = joined(trails, walk, regions.walk[neighbour])
    link = Link(regions.source[node], regions.source[neighbour], walk)
    mate = link_at(trees.mates, other).far
    is_in_tree = regions.rate[other] != FROZEN or mate == NONE
    if is_in_tree and trees.root[other] == trees.root[region]:
        _form_blossom(state, link)
    elif is_in_tree:
        tally[AUGMENTATIONS] += 1
        _match_tree(state, link)
        _match_tree(state, backwards(link))
    elif mate == PAUSED or trees.is_boundary[mate]:  # as glad to lose a mate as to gain one
        tally[AUGMENTATIONS] += 1
        store(trees.mates, other, backwards(link))
        _match_tree(state, link)
    elif regions.size[other] > tally[LARGEST_INNER]:
        tally[PAUSES] += 1
        _match_tree(state, Link(link.near, PAUSED, EMPTY))
    else:
        tally[EXTENSIONS] += 1
        extend(agenda, regions, trees, link)
        if _is_pinched(state, other):
            _implode(state, trails, other)


@inlined
def _match_tree(state: State, link: Link) -> None:
    state.tally[ROOTS] -= 1
    augment(state.agenda, state.regions, state.trees, link)


@inlined
def peel(state: State, trails: Trails, region: int) -> None:
    """The outermost layer of an inner region has shrunk to nothing."""
    agenda, regions, trees, tally = state.agenda, state.regions, state.trees, state.tally
    if _is_pinched(state, region):
        _implode(state, trails, region)
    elif regions.layer[newest(regions, region)] == SHELL:
        tally[RELEASES] += 1
        node = pop(regions, region)
        regions.source[node] = NONE
        regions.walk[node] = EMPTY
        alarms.expose(agenda, regions, node)
        alarms.set_rate(agenda, regions, region, SHRINKING)
    else:
        tally[EXPANSIONS] += 1
        blossoms.expand(agenda, regions, trees, state.circuit, region)


@inlined
def _is_pinched(state: State, region: int) -> bool:
    """Do the two links of an inner region end at one terminal, with no weight around it?"""
    terminal = link_at(state.trees.parents, region).near
    reach = state.regions.offset[terminal] + radius(state.regions, region, state.agenda.clock[0])
    return bool(reach == 0 and terminal == link_at(state.trees.mates, region).near)


@inlined
def _implode(state: State, trails: Trails, region: int) -> None:
    """The parent and the mate of a pinched region touch through it, which closes a blossom.

    Not expanding the region first keeps a star from being taken apart for every leaf.
    """
    state.tally[IMPLOSIONS] += 1
    up = link_at(state.trees.parents, region)
    down = link_at(state.trees.mates, region)
    _form_blossom(state, Link(up.far, down.far, joined(trails, up.walk, down.walk)))


@inlined
def _form_blossom(state: State, link: Link) -> None:
    state.tally[BLOSSOMS] += 1
    state.tally[RELABELLINGS] += blossoms.form(
        state.agenda, state.regions, state.trees, state.circuit, link, state.tally[BLOSSOMS]
    )
