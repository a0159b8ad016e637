"""The order in which terminals are taken: by falling degree, since no flow can pass a degree."""

from collections.abc import Sequence
from typing import NamedTuple

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.kernels.heap import Heap, new_heap, pop, push
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

_MULTIPLIER, _MODULUS = 48271, 2**31 - 1
"""Park and Miller's random numbers."""


class Agenda(NamedTuple):
    """Both heaps give the greatest first, so their keys are negated."""

    waiting: Heap  # The terminals not yet taken, by degree.
    unmerged: Heap  # The links found whose ends are not yet in one group, by weight.
    cap: int  # No flow need be greater.


def new_agenda(machine: Machine, net: Net, terminals: Sequence[int], cap: int) -> Agenda:
    agenda = Agenda(new_heap(machine, len(net.group)), new_heap(machine, len(net.group)), cap)
    machine.run(queue_terminals, net, agenda.waiting, machine.small_array(terminals))
    return agenda


@kernel
def queue_terminals(net: Net, waiting: Heap, terminals: Ints) -> None:
    # A hub wins a tie for the root, or every flow would scan its edges. Other ties are broken at
    # random: taken in order, each flow in a circuit would go all the way round.
    for index in range(len(terminals)):
        if net.volume[terminals[index]] > net.volume[terminals[0]]:
            terminals[0], terminals[index] = terminals[index], terminals[0]
    shuffle(terminals, 1, len(terminals))
    for v in terminals:
        push(waiting, v, -_degree(net, v))


@inlined
def bound_of(agenda: Agenda, terminal: int) -> int:
    """Return the most that a flow from the terminal need send."""
    degree: int = -agenda.waiting.key[terminal]
    return min(degree, agenda.cap)


@kernel
def take(agenda: Agenda, terminals: Ints) -> None:
    """Fill the array with the next terminals."""
    for index in range(len(terminals)):
        terminals[index] = pop(agenda.waiting)


@kernel
def shuffle(items: Ints, start: int, end: int) -> None:
    """Put `items[start:end]` in an order that looks random, and is the same on every run."""
    seed = 1
    for index in range(start, end):
        seed = seed * _MULTIPLIER % _MODULUS
        other = index + seed % (end - index)
        items[index], items[other] = items[other], items[index]


@inlined
def _degree(net: Net, v: int) -> int:
    degree = 0
    for arc in range(net.first[v], net.first[v + 1]):
        if net.head[arc] != v:
            degree += net.residual[arc]
    return degree
