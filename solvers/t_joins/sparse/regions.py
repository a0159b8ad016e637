"""Regions: odd sets of nodes whose radius grows, stays or shrinks at unit rate.

A region is a terminal, its leader, under a stack of layers. A layer is one node that the region
has grown over, or the other regions of a blossom. A blossom keeps the leader of its largest
part, so forming or expanding it only touches the smaller parts.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined
from tightcut.solvers.t_joins.sparse.layout import NONE

SHRINKING, FROZEN, GROWING = -1, 0, 1
CORE, SHELL = 0, 1
"""The layers that are no blossom: the leader with its satellites, and a node grown over."""


class Regions(NamedTuple):
    """A node outside every region counts as a frozen one of its own, with no source.

    A node *reaches* `offset[node]` plus the radius of its leader: the weight of all sets around it.
    A *part* is a former region inside a larger one; it keeps its `size` and its frozen radius.
    """

    leader: Ints  # leader[node]: that of the outermost region around it.
    offset: Ints  # offset[node]: its reach, less the radius of that region.
    source: Ints  # source[node]: the terminal from which it was reached, or NONE.
    walk: Ints  # walk[node]: the tight walk from that terminal.
    following: Ints  # following[node]: the next in a list from the leader, newest layer first.
    size: Ints  # size[region]: how many nodes of that list are its own.
    rate: Ints  # rate[region]: GROWING if it is outer, SHRINKING if inner, and else FROZEN.
    intercept: Ints  # intercept[region] + rate[region] * now is its radius, never negative.
    joined_at: Ints  # joined_at[part]: the radius of the region around it, when it joined.
    layer: Ints  # layer[part], if first in its layer: CORE, SHELL, or the blossom's count of parts.


def new_regions(machine: Machine, n: int) -> Regions:
    small = machine.small_full
    return Regions(
        leader=small(n),
        offset=machine.full(n),
        source=small(n, NONE),
        walk=small(n),
        following=small(n),
        size=small(n, 1),
        rate=small(n),
        intercept=machine.full(n),
        joined_at=machine.full(n),
        layer=small(n),
    )


@inlined
def is_region(regions: Regions, node: int) -> bool:
    """Does the node lead an outermost region?"""
    return bool(regions.leader[node] == node and regions.source[node] != NONE)


@inlined
def radius(regions: Regions, region: int, now: int) -> int:
    found: int = regions.intercept[region] + regions.rate[region] * now
    return found


@inlined
def newest(regions: Regions, region: int) -> int:
    """Return the first part of the outermost layer."""
    part: int = regions.following[region] if regions.size[region] > 1 else region
    return part


@inlined
def push(regions: Regions, region: int, part: int, now: int) -> None:
    """Put the region `part`, frozen, on top of the stack of `region`."""
    regions.intercept[part] = radius(regions, part, now)
    regions.rate[part] = FROZEN
    regions.joined_at[part] = radius(regions, region, now)
    last = _hand_over(regions, part, region, regions.intercept[part] - regions.joined_at[part])
    regions.following[last] = regions.following[region]
    regions.following[region] = part
    regions.size[region] += regions.size[part]


@inlined
def pop(regions: Regions, region: int) -> int:
    """Undo the last `push` on `region`, whose radius is what it was then. Return the part."""
    part: int = regions.following[region]
    last = _hand_over(regions, part, part, regions.joined_at[part] - regions.intercept[part])
    regions.following[region] = regions.following[last]
    regions.size[region] -= regions.size[part]
    regions.joined_at[part] = 0
    regions.layer[part] = CORE
    return part


@inlined
def _hand_over(regions: Regions, part: int, leader: int, shift: int) -> int:
    """Give the nodes of `part` another leader, keeping their reach. Return the last of them."""
    node = last = part
    for _ in range(regions.size[part]):
        regions.leader[node] = leader
        regions.offset[node] += shift
        last = node
        node = regions.following[node]
    return last
