"""Links: tight walks between the terminals of two regions, stored three integers each."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined


class Link(NamedTuple):
    """The walk is as long as the weights of all the sets that part its two terminals."""

    near: int  # The terminal at this end.
    far: int  # The terminal or boundary node at the other, or NONE.
    walk: int  # Its number in `Trails`.


def new_links(machine: Machine, count: int) -> Ints:
    return machine.small_full(3 * count)


@inlined
def link_at(links: Ints, index: int) -> Link:
    return Link(links[3 * index], links[3 * index + 1], links[3 * index + 2])


@inlined
def store(links: Ints, index: int, link: Link) -> None:
    links[3 * index] = link.near
    links[3 * index + 1] = link.far
    links[3 * index + 2] = link.walk


@inlined
def backwards(link: Link) -> Link:
    return Link(link.far, link.near, link.walk)
