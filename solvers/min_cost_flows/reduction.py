"""The `min-cost-flow` problem on any engine: remove fractions, lower bounds and infinities.

A flow splits into paths, which carry no more than the supplies, circuits through a limited arc,
which carry no more than the finite capacities, and circuits of free arcs. So a free arc is given a
capacity above those two totals. If no free circuit is negative, some cheapest flow then leaves room
on every free arc, and so the potentials give none of them a negative reduced cost. If one is
negative, any feasible flow shows that the instance is unbounded.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import add, mul
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.min_cost_flow import MinCostFlow
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.min_cost_flows.engine import Engine, Stranded, Transshipment
from tightcut.solvers.paths.arcs import Arcs, Circuit, Tree

CircuitSearch: TypeAlias = Callable[[Arcs, Sequence[int], Counters], Tree | Circuit]


def solve(
    instance: MinCostFlow, count: Counters, engine: Engine, search: CircuitSearch, work: str
) -> Answer:
    """`work` names the engine's counter of steps, to which those of the search are added."""
    graph = instance.graph
    if sum(instance.supplies.values()):
        return Answer("infeasible", certificate={"vertices": list(graph.labels)})
    task, lowers, scale, cost_scale = bounded(instance)
    scans = Counters()
    circuit = _free_circuit(instance, task, scans, search)
    if scans:
        count[work] += scans["arc_scans"]
    found = engine(replace(task, costs=[0] * graph.m) if circuit else task, count)
    if isinstance(found, Stranded):
        return Answer("infeasible", certificate={"vertices": graph.labelled(found.vertices)})
    flow = list(map(add, found.flow, lowers))
    if circuit:
        return Answer("unbounded", certificate={"flow": ratios(flow, scale), "arcs": circuit})
    value = ratio(sum(map(mul, flow, task.costs)), scale * cost_scale)
    potentials = ratios(found.potentials, cost_scale)
    return Answer("optimal", value, {"flow": ratios(flow, scale)}, {"potentials": potentials})


def bounded(instance: MinCostFlow) -> tuple[Transshipment, Sequence[int], int, int]:
    """Return the task above the lower bounds, those bounds, and the scales of amounts and costs."""
    graph, m = instance.graph, instance.graph.m
    finite = [capacity or 0 for capacity in instance.capacities]
    amounts, scale = to_integers([*finite, *instance.lowers, *instance.supplies.values()])
    uppers, lowers, supplies = amounts[:m], amounts[m : 2 * m], [0] * graph.n
    for vertex, supply in zip(instance.supplies, amounts[2 * m :], strict=True):
        supplies[vertex] = supply
    for tail, head, lower in zip(graph.tails, graph.heads, lowers, strict=True):
        if lower:
            supplies[tail] -= lower
            supplies[head] += lower
    plenty = sum(uppers) + sum(supply for supply in supplies if supply > 0) + 1
    capacities = [
        plenty if stated is None else upper - lower
        for stated, upper, lower in zip(instance.capacities, uppers, lowers, strict=True)
    ]
    costs, cost_scale = to_integers(graph.weights)
    task = Transshipment(graph.n, graph.tails, graph.heads, capacities, costs, supplies)
    return task, lowers, scale, cost_scale


def _free_circuit(
    instance: MinCostFlow, task: Transshipment, count: Counters, search: CircuitSearch
) -> list[int] | None:
    """Return a negative circuit of arcs that have no limit, if there is one."""
    free = [arc for arc, capacity in enumerate(instance.capacities) if capacity is None]
    if all(task.costs[arc] >= 0 for arc in free):
        return None
    tails, heads, costs = ([of[arc] for arc in free] for of in (task.tails, task.heads, task.costs))
    found = search(Arcs(task.n, tails, heads, costs), range(task.n), count)
    return [free[arc] for arc in found.arcs] if isinstance(found, Circuit) else None
