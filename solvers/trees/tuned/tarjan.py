"""Tarjan, *Finding optimum branchings*: walk back along cheapest arcs, and contract each circuit.

A contraction melds heaps, where Edmonds's rounds price every arc again. It takes O(m log m).
"""

from functools import cache
from typing import NamedTuple

from tightcut.problems.kinds.arborescence import Arborescence
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Ints, Machine, choose_machine, inlined, kernel
from tightcut.solvers.paths.arcs import NONE, Arcs
from tightcut.solvers.trees.arborescences import Contraction
from tightcut.solvers.trees.tuned.offers import Offers, meld, without_top

LARGE = 5000
"""From this many arcs on, the kernels are compiled."""

COUNTERS = ("contractions", "pops")
CONTRACTIONS, POPS = range(len(COUNTERS))


class Sets(NamedTuple):
    """The n vertices, and room for fewer than n contracted circuits."""

    parent: Ints  # parent[set]: the later set that it was contracted into, or NONE.
    chosen: Ints  # chosen[set]: its cheapest entering arc, or NONE until it has chosen one.
    price: Ints  # price[set]: what of that arc's cost the smaller sets had left unpaid.
    leader: Ints  # leader[set]: some set around it, or NONE if it is outermost.
    heap: Ints  # heap[set]: of an outermost set, its entering arcs, and some that lie inside it.
    walk: Ints  # walk[set]: the vertex from which the walk that met it began, or NONE.
    tally: Ints  # One entry for each of COUNTERS.


def contract(arcs: Arcs, root: int, count: Counters) -> Contraction:
    return _contract(_machine_for(arcs), arcs, root, count)


def warm_up(instance: Arborescence) -> None:
    if (machine := _machine_for(Arcs.of(instance.graph))).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    _contract(machine, Arcs(1, [], [], []), NONE, Counters())


def _machine_for(arcs: Arcs) -> Machine:
    """An unpaid cost is a cost, or lies between 0 and the difference of two."""
    return choose_machine(is_large=arcs.m >= LARGE, largest_number=4 * arcs.largest)


def _contract(machine: Machine, arcs: Arcs, root: int, count: Counters) -> Contraction:
    def blank(length: int = 2 * arcs.n) -> Ints:
        return machine.small_full(length, NONE)

    prices, tally = machine.full(2 * arcs.n), machine.small_full(len(COUNTERS))
    sets = Sets(blank(), blank(), prices, blank(), blank(), blank(), tally)
    offers = Offers(machine.array(arcs.lengths), blank(arcs.m), blank(arcs.m))
    tails, heads = machine.small_array(arcs.tails), machine.small_array(arcs.heads)
    machine.run(contract_circuits, tails, heads, root, offers, sets)
    contractions, pops = machine.to_list(tally)
    count.update(contractions=contractions, pops=pops, operations=arcs.m + pops)
    found = sets.parent, sets.chosen, sets.price
    return Contraction(*(machine.to_list(column[: arcs.n + contractions]) for column in found))


@kernel
def contract_circuits(tails: Ints, heads: Ints, root: int, offers: Offers, sets: Sets) -> None:
    n = len(sets.parent) // 2
    for arc in range(len(heads)):
        if heads[arc] != root:
            sets.heap[heads[arc]] = meld(offers, sets.heap[heads[arc]], arc)
    for start in range(n):
        here = start
        while sets.walk[here] == NONE:
            sets.walk[here] = start
            _choose(tails, offers, sets, here)
            if sets.chosen[here] == NONE:
                break
            here = _outermost(sets, tails[sets.chosen[here]])
            if sets.walk[here] == start:
                here = _contract_circuit(tails, offers, sets, here, n + sets.tally[CONTRACTIONS])


@inlined
def _choose(tails: Ints, offers: Offers, sets: Sets, here: int) -> None:
    """Take the set's cheapest arc from outside, if any, and let all its arcs pay that much."""
    heap = sets.heap[here]
    while heap != NONE and sets.chosen[here] == NONE:
        if _outermost(sets, tails[heap]) != here:
            sets.chosen[here] = heap
            sets.price[here] = offers.key[heap]
            offers.key[heap] = 0
        heap = without_top(offers, heap)
        sets.tally[POPS] += 1
    sets.heap[here] = heap


@inlined
def _contract_circuit(tails: Ints, offers: Offers, sets: Sets, inner: int, new: int) -> int:
    sets.tally[CONTRACTIONS] += 1
    while inner != new:
        sets.parent[inner] = new
        sets.leader[inner] = new
        sets.heap[new] = meld(offers, sets.heap[new], sets.heap[inner])
        inner = _outermost(sets, tails[sets.chosen[inner]])
    return new


@inlined
def _outermost(sets: Sets, inner: int) -> int:
    """Follow the leaders, and halve the way for the next time."""
    leader = sets.leader
    while leader[inner] != NONE:
        if leader[leader[inner]] != NONE:
            leader[inner] = leader[leader[inner]]
        inner = leader[inner]
    return inner
