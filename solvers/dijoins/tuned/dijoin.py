"""The tuned dijoin solver: cutting planes, with the dicuts kept cross-free.

The cheapest cover of a cross-free family is a circulation, so it is whole and comes with weights
for the dicuts. Each round drops the dicuts that are covered twice, adds some that are missed, and
covers them. When none is missed, the cover is a cheapest dijoin and the weights prove it.

A round makes the cover dearer unless there are ties. If ties hold it up, the solver starts again
with a little noise below the costs. No bound on the rounds is known, so Frank's algorithm is the
last resort.
"""

from collections.abc import Sequence
from functools import cache
from random import Random

from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins import frank
from tightcut.solvers.dijoins.dicut_packing import Solved
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.tuned.rounds import COVERED, STALLED, Rounds
from tightcut.solvers.machine import Machine, choose_machine

_LARGE = 500
"""Arcs."""
ATTEMPTS = ((0, 2), (2**10, 16), (2**30, 64))
"""The greatest noise, and the rounds that may leave the cost as it was."""


def cheapest_dijoin(digraph: Digraph, costs: Sequence[int], count: Counters) -> Solved | None:
    rounds = _attempt(digraph, costs, count, digraph.m >= _LARGE)
    if rounds is None:
        return frank.cheapest_dijoin(digraph, costs, count)
    return Solved(rounds.arcs(), rounds.dicuts()) if rounds.outcome == COVERED else None


def cheapest_arcs(
    digraph: Digraph, costs: Sequence[int], count: Counters, *, is_large: bool
) -> list[int]:
    """Return a cheapest dijoin of a digraph that has one, without its proof."""
    if rounds := _attempt(digraph, costs, count, is_large):
        return rounds.arcs()
    return frank.PrimalDual(digraph, frank.spanning_tree(digraph, costs), count).cheapest(costs)


def machine_for(n: int, costs: Sequence[int], *, is_large: bool) -> Machine:
    """No cut weighs more than an arc in it costs, so two potentials differ by at most 2n costs.

    A key is the cost of a path of at most 2n edges, and such a difference. A set's time is the
    slack of at most 5n edges. The cover has fewer than 2n copies that cost anything.
    """
    return choose_machine(is_large=is_large, largest_number=8 * (n + 1) * max(costs, default=0))


def warm_up(instance: GraphInstance) -> None:
    """Where costs are tied or 0, an attempt with noise may need wider integers."""
    graph = instance.graph
    costs, is_large = to_integers(graph.weights)[0], graph.m >= _LARGE
    warm_up_on(machine_for(graph.n, costs, is_large=is_large))
    if len({0, *costs}) <= len(costs):
        noise, _ = ATTEMPTS[1]
        dearest = _scale(graph.n, noise) * max(costs) + noise
        warm_up_on(machine_for(graph.n, [dearest], is_large=is_large))


def warm_up_on(machine: Machine) -> None:
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    Rounds(machine, Digraph(2, [0], [1]), [1], 1, 1, Counters()).dicuts()


def _scale(n: int, noise: int) -> int:
    """Return a unit of cost that is more than twice the noise on any path between nodes."""
    return 4 * n * noise + 1


def _attempt(
    digraph: Digraph, costs: Sequence[int], count: Counters, is_large: bool
) -> Rounds | None:
    """An arc of no cost might be kept though it is spare, so such costs always get noise."""
    for noise, patience in ATTEMPTS[1:] if 0 in costs else ATTEMPTS:
        scale, random = _scale(digraph.n, noise), Random(noise).random
        noisy = [scale * cost + 1 + int(noise * random()) for cost in costs] if noise else costs
        machine = machine_for(digraph.n, noisy, is_large=is_large)
        rounds = Rounds(machine, digraph, noisy, scale, patience, count)
        if rounds.outcome != STALLED:
            return rounds
        count["restarts"] += 1
    return None
