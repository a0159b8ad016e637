"""The tuned dijoin solver."""

from collections.abc import Sequence
from functools import cache

from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut_packing import Dicuts, Solved
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.tuned.bridges import refresh
from tightcut.solvers.dijoins.tuned.mending import optimise
from tightcut.solvers.dijoins.tuned.start import first_dijoin
from tightcut.solvers.dijoins.tuned.state import (
    AUGMENTATIONS,
    MENDINGS,
    OPERATIONS,
    SETS,
    Problem,
    allocate,
    load,
)
from tightcut.solvers.dijoins.tuned.unfolding import Forest, allocate_packing, unfold
from tightcut.solvers.machine import Ints, Machine, choose_machine, kernel

_LARGE = 500
"""Arcs."""


def machine_for(n: int, m: int, costs: Sequence[int]) -> Machine:
    return choose_machine(is_large=m >= _LARGE, largest_number=largest_number(n, costs))


def largest_number(n: int, costs: Sequence[int]) -> int:
    """Each of at most n − 1 mendings widens the potential's range by at most the greatest cost.

    A key is a difference of potentials, plus a cost, plus a distance that is below a cost.
    """
    return (n + 2) * max(costs, default=0)


def cheapest_dijoin(digraph: Digraph, costs: Sequence[int], count: Counters) -> Solved | None:
    optimum = Optimum(machine_for(digraph.n, digraph.m, costs), digraph, costs, count)
    return Solved(optimum.arcs, optimum.dicuts()) if optimum.exists else None


def warm_up(instance: GraphInstance) -> None:
    graph = instance.graph
    warm_up_on(machine_for(graph.n, graph.m, to_integers(graph.weights)[0]))


def warm_up_on(machine: Machine) -> None:
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    Optimum(machine, Digraph(2, [0], [1]), [1], Counters()).dicuts()


class Optimum:
    """A cheapest minimal dijoin, if one exists, and the potential that proves it."""

    def __init__(
        self, machine: Machine, digraph: Digraph, costs: Sequence[int], count: Counters
    ) -> None:
        self.machine, self.count, self.n = machine, count, digraph.n
        self.problem = allocate(machine, digraph.n, digraph.m)
        self.problem.darts.cost[:] = machine.array(costs)
        tails, heads = machine.small_array(digraph.tails), machine.small_array(digraph.heads)
        chosen = machine.small_full(digraph.n)
        size = machine.run(cheapest_dijoin_arcs, self.problem, tails, heads, chosen)
        self.exists = size >= 0
        self.arcs = machine.to_list(chosen[: max(0, size)])
        self._collect_counts()

    def dicuts(self) -> Dicuts:
        clusters, forest = allocate_packing(self.machine, self.n)
        self.machine.run(unfold, self.problem, clusters, forest)
        self._collect_counts()
        return _in_order(self.machine, forest, int(self.problem.work.state[SETS]))

    def _collect_counts(self) -> None:
        state = self.problem.work.state
        names = {"mendings": MENDINGS, "augmentations": AUGMENTATIONS, "operations": OPERATIONS}
        for name, position in names.items():
            self.count[name] += int(state[position])
            state[position] = 0


@kernel
def cheapest_dijoin_arcs(problem: Problem, tails: Ints, heads: Ints, chosen: Ints) -> int:
    """Return the number of arcs now in `chosen`, or −1 if there is no dijoin."""
    darts, forwards, backwards, _, search, work, tree = problem
    load(darts, forwards, work.queue, tails, heads)
    if not first_dijoin(darts, forwards, search, work):
        return -1
    refresh(darts, forwards, backwards, tree, work.state)
    return optimise(problem, chosen)


def _in_order(machine: Machine, forest: Forest, sets: int) -> Dicuts:
    """Renumber the sets by size, which puts each before its parent."""
    columns = forest.weight, forest.size, forest.parent, forest.is_entered
    weight, size, parent, is_entered = (machine.to_list(column[:sets]) for column in columns)
    order = sorted(range(sets), key=size.__getitem__)
    position = [-1] * (sets + 1)
    for new, old in enumerate(order):
        position[old] = new
    return Dicuts(
        [weight[old] for old in order],
        [position[parent[old]] for old in order],
        [is_entered[old] for old in order],
        [position[home] for home in machine.to_list(forest.innermost)],
    )
