"""The alternating trees, one for each unmatched region. Outer regions grow, inner ones shrink."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.t_joins.sparse.agenda import REGION, Agenda, cancel, item_of
from tightcut.solvers.t_joins.sparse.alarms import set_rate
from tightcut.solvers.t_joins.sparse.layout import NONE
from tightcut.solvers.t_joins.sparse.links import Link, backwards, link_at, new_links, store
from tightcut.solvers.t_joins.sparse.regions import FROZEN, GROWING, SHRINKING, Regions
from tightcut.solvers.t_joins.sparse.trails import EMPTY

PAUSED = -2
"""In place of the mate of a root that waits. Like the boundary, it is glad to be replaced."""


class Trees(NamedTuple):
    """A region is named by its leader. Each link's near end lies in the region that stores it.

    An outer region hangs from its mate, and an inner one from its parent. A region that is matched
    with the boundary is in no tree. Inside a blossom, the links of the parts hold its circuit.
    """

    mates: Ints  # Link `region`: to its mate, to a boundary node, or from a root to NONE or PAUSED.
    parents: Ints  # Link `region`: from an inner region to its parent.
    root: Ints  # root[region]: the terminal from which its tree began. Stale outside the trees.
    after: Ints  # after[region]: the next in a ring through its tree.
    before: Ints  # before[after[region]] = region.
    is_boundary: Ints  # is_boundary[node]: it never grows, and takes any number of mates.


def new_trees(machine: Machine, n: int) -> Trees:
    links = new_links(machine, n), new_links(machine, n)
    return Trees(*links, *(machine.small_full(n) for _ in range(4)))


@inlined
def plant(trees: Trees, terminal: int) -> None:
    trees.root[terminal] = terminal
    _chain(trees, terminal, terminal)
    store(trees.mates, terminal, Link(terminal, NONE, EMPTY))


@inlined
def enter(trees: Trees, region: int, member: int) -> None:
    """Put `region` into the tree of `member`."""
    _chain(trees, trees.before[member], region)
    _chain(trees, region, member)
    trees.root[region] = trees.root[member]


@inlined
def leave(trees: Trees, region: int) -> None:
    _chain(trees, trees.before[region], trees.after[region])


@inlined
def _chain(trees: Trees, first: int, second: int) -> None:
    trees.after[first] = second
    trees.before[second] = first


@inlined
def extend(agenda: Agenda, regions: Regions, trees: Trees, link: Link) -> None:
    """Hang the matched region at the far end of `link`, and its mate, below the near end."""
    parent = regions.leader[link.near]
    inner = regions.leader[link.far]
    outer = regions.leader[link_at(trees.mates, inner).far]
    store(trees.parents, inner, backwards(link))
    enter(trees, inner, parent)
    enter(trees, outer, parent)
    set_rate(agenda, regions, inner, SHRINKING)
    set_rate(agenda, regions, outer, GROWING)


@kernel
def augment(agenda: Agenda, regions: Regions, trees: Trees, link: Link) -> None:
    """Match the near end of `link` along it, flip the path to its root, and freeze that tree."""
    _rematch(regions, trees, link)
    region = start = regions.leader[link.near]
    cancel(agenda, item_of(start, REGION))  # a root may not have begun to grow
    while True:
        set_rate(agenda, regions, region, FROZEN)
        region = trees.after[region]
        if region == start:
            break


@inlined
def _rematch(regions: Regions, trees: Trees, link: Link) -> None:
    while True:
        outer = regions.leader[link.near]
        above = link_at(trees.mates, outer).far
        store(trees.mates, outer, link)
        if above == NONE:
            return
        inner = regions.leader[above]
        store(trees.mates, inner, link_at(trees.parents, inner))
        link = backwards(link_at(trees.parents, inner))
