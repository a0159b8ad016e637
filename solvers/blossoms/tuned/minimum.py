"""Minimisation, where the cap is the best blossom of a single vertex."""

from functools import cache
from typing import cast

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.min_blossom import MinBlossom
from tightcut.solvers.blossoms.algorithm_2 import whole_graph
from tightcut.solvers.blossoms.task import Blossom, BlossomTask, minimum_answer
from tightcut.solvers.blossoms.tuned.search import LARGE, search
from tightcut.solvers.blossoms.tuned.weighing import Weighed, cheapest_vertex, weigh_pairs
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import FlowProof
from tightcut.solvers.cuts.tuned import warm_up_on
from tightcut.solvers.machine import Machine, choose_machine


def minimise(instance: MinBlossom, count: Counters, machine: Machine | None = None) -> Answer:
    """Return a minimum blossom. If any blossom is finite, so is that of some single vertex."""
    graph, task = instance.graph, BlossomTask.of(instance)
    if len(instance.terminals) % 2:
        return whole_graph(instance)
    if graph.n == 0:
        return Answer("infeasible")
    infinity = _infinity(task)
    machine = machine or _machine_for(task)
    weighed = _weighed(machine, task, infinity)
    degree, least_gap = machine.full(graph.n), machine.full(graph.n, infinity)
    cap, vertex = machine.run(cheapest_vertex, weighed, degree, least_gap)
    if cap >= infinity:
        return Answer("infeasible")
    shore, proof = [vertex], FlowProof()
    if cap:
        cuts, proof = search(machine, weighed, cap, count)
        values = machine.to_list(cuts.value[:-1])
        if (least := min(values)) < cap:
            top = values.index(least)
            shore = machine.to_list(cuts.order[cuts.start[top] : cuts.start[top] + cuts.size[top]])
    best = cast(Blossom, task.best_blossom(shore, count))
    return minimum_answer(graph, task, best, proof.certificate(graph, task.scale))


def _infinity(task: BlossomTask) -> int:
    return 1 + sum(task.plain) + sum(filter(None, task.flipped))


def _machine_for(task: BlossomTask) -> Machine:
    """No finite value reaches infinity, no gap or residual passes twice it, and none adds two."""
    return choose_machine(is_large=len(task.tails) >= LARGE, largest_number=3 * _infinity(task))


def _weighed(machine: Machine, task: BlossomTask, infinity: int) -> Weighed:
    tails, heads, is_odd = map(machine.small_array, (task.tails, task.heads, task.is_terminal))
    gap, is_flipped = machine.full(len(tails)), machine.small_full(len(tails))
    weighed = Weighed(tails, heads, machine.array(task.plain), gap, is_flipped, is_odd)
    flipped = [2 * infinity if weight is None else weight for weight in task.flipped]
    machine.run(weigh_pairs, weighed, machine.array(flipped))
    return weighed


def warm_up(instance: MinBlossom) -> None:
    if (machine := _machine_for(BlossomTask.of(instance))).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    circuit = MinBlossom.read(
        {"edges": [[v, (v + 1) % 3, 1, 2] for v in range(3)], "terminals": []}
    )
    warm_up_on(machine)
    minimise(circuit, Counters(), machine)
