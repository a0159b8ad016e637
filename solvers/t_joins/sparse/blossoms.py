"""Forming a blossom from an odd circuit of regions, and expanding it again."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.t_joins.sparse.agenda import Agenda
from tightcut.solvers.t_joins.sparse.alarms import expose, set_rate
from tightcut.solvers.t_joins.sparse.layout import NONE
from tightcut.solvers.t_joins.sparse.links import Link, backwards, link_at, new_links, store
from tightcut.solvers.t_joins.sparse.regions import (
    FROZEN,
    GROWING,
    SHRINKING,
    Regions,
    pop,
    push,
)
from tightcut.solvers.t_joins.sparse.trees import Trees, enter, leave


class Circuit(NamedTuple):
    """Room for the one blossom that is being formed or opened.

    A formed blossom keeps its circuit in `Trees`. The `mates` link of each part but the leader's
    leads to the part that was pushed before it, and the `parents` link of the last closes the ring.
    """

    parts: Ints  # parts[i]: the regions, in order round the circuit.
    links: Ints  # Link i: from part i to the next.
    seen_by: Ints  # seen_by[region]: the last search for a common ancestor that passed it.


def new_circuit(machine: Machine, n: int) -> Circuit:
    return Circuit(machine.small_full(n), new_links(machine, n), machine.small_full(n))


@kernel
def form(
    agenda: Agenda, regions: Regions, trees: Trees, circuit: Circuit, link: Link, serial: int
) -> int:
    """Make a blossom of the circuit that `link` closes in a tree. Return the nodes relabelled.

    `serial` is positive, and differs from call to call.
    """
    base = _common_ancestor(regions, trees, circuit.seen_by, link, serial)
    count = _trace(regions, trees, circuit, link, base)
    largest = 0
    for index in range(count):
        set_rate(agenda, regions, circuit.parts[index], GROWING)
        if regions.size[circuit.parts[index]] > regions.size[circuit.parts[largest]]:
            largest = index
    blossom = part = circuit.parts[largest]
    kept = regions.size[blossom]
    store(trees.mates, blossom, link_at(trees.mates, base))
    index = largest
    for _ in range(count - 1):
        back = backwards(link_at(circuit.links, index))
        index = _wrapped(index + 1, count)
        part = circuit.parts[index]
        store(trees.mates, part, back)
        leave(trees, part)
        push(regions, blossom, part, agenda.clock[0])
    store(trees.parents, part, backwards(link_at(circuit.links, index)))
    regions.layer[part] = count
    relabelled: int = regions.size[blossom] - kept
    return relabelled


@kernel
def expand(agenda: Agenda, regions: Regions, trees: Trees, circuit: Circuit, blossom: int) -> None:
    """Replace an inner blossom by the even path from its entry to its base, and freeze the rest."""
    link = link_at(trees.parents, blossom)
    parent = regions.leader[link.far]
    leave(trees, blossom)
    count, base = open_blossom(regions, trees, circuit, blossom)
    for index in range(1, count):
        expose(agenda, regions, circuit.parts[index])
    index = _position(circuit, regions.leader[link.near])
    step = -1 if _wrapped(base - index, count) % 2 else 1
    rate = SHRINKING
    is_leader_on_path = False
    while True:
        part = circuit.parts[index]
        is_leader_on_path |= index == 0
        store(trees.parents, part, link)
        enter(trees, part, parent)
        set_rate(agenda, regions, part, rate)
        if index == base:
            break
        previous = index
        index = _wrapped(index + step, count)
        rate = -rate
        link = link_at(circuit.links, previous if step > 0 else index)
        link = backwards(link) if step > 0 else link
    if not is_leader_on_path:
        set_rate(agenda, regions, blossom, FROZEN)


@kernel
def open_blossom(regions: Regions, trees: Trees, circuit: Circuit, blossom: int) -> tuple[int, int]:
    """Take the top layer off into `circuit`, and match its parts.

    Return their number, and the position of the base: the part that takes over the mate.
    """
    mate = link_at(trees.mates, blossom)
    first = regions.following[blossom]
    count = regions.layer[first]
    circuit.parts[0] = blossom
    store(circuit.links, 0, link_at(trees.parents, first))
    for index in range(1, count):
        part = circuit.parts[index] = pop(regions, blossom)
        store(circuit.links, index, link_at(trees.mates, part))
    base = _position(circuit, regions.leader[mate.near])
    store(trees.mates, circuit.parts[base], mate)
    for steps in range(1, count, 2):
        index = _wrapped(base + steps, count)
        link = link_at(circuit.links, index)
        store(trees.mates, circuit.parts[index], link)
        store(trees.mates, circuit.parts[_wrapped(index + 1, count)], backwards(link))
    return count, base


@inlined
def _common_ancestor(regions: Regions, trees: Trees, seen_by: Ints, link: Link, serial: int) -> int:
    """Climb from both ends in turns, so that the cost is that of the circuit."""
    one: int = regions.leader[link.near]
    other = regions.leader[link.far]
    while one == NONE or seen_by[one] != serial:
        if one != NONE:
            seen_by[one] = serial
            one = link_at(trees.mates, one).far
        if one != NONE:
            one = regions.leader[link_at(trees.parents, regions.leader[one]).far]
        one, other = other, one
    return one


@inlined
def _trace(regions: Regions, trees: Trees, circuit: Circuit, link: Link, base: int) -> int:
    """Write out the circuit: from `base` down to the near end of `link`, and up from the far."""
    count = 0
    region = regions.leader[link.near]
    while region != base:
        count += 1
        region = regions.leader[_upwards(regions, trees, region).far]
    circuit.parts[0] = base
    region = regions.leader[link.near]
    for index in range(count, 0, -1):
        up = _upwards(regions, trees, region)
        circuit.parts[index] = region
        region = regions.leader[up.far]
        store(circuit.links, index - 1, backwards(up))
    while True:
        store(circuit.links, count, link)
        count += 1
        region = regions.leader[link.far]
        if region == base:
            return count
        circuit.parts[count] = region
        link = _upwards(regions, trees, region)


@inlined
def _upwards(regions: Regions, trees: Trees, region: int) -> Link:
    """Return the link by which a region hangs in its tree."""
    return link_at(trees.mates if regions.rate[region] == GROWING else trees.parents, region)


@inlined
def _position(circuit: Circuit, part: int) -> int:
    index = 0
    while circuit.parts[index] != part:
        index += 1
    return index


@inlined
def _wrapped(index: int, count: int) -> int:
    return index + count if index < 0 else index - count if index >= count else index
