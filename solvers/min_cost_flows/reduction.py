"""The `min-cost-flow` problem on any engine: remove fractions, lower bounds and infinities.

A flow splits into paths, which carry no more than the supplies, circuits through a limited arc,
which carry no more than the finite capacities, and circuits of free arcs. So a free arc is given a
capacity above those two totals. If no free circuit is negative, some cheapest flow then leaves room
on every free arc, and so the potentials give none of them a negative reduced cost.
"""

from collections.abc import Sequence
from operator import add, mul

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.min_cost_flow import MinCostFlow
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.min_cost_flows.engine import Engine, Stranded, Transshipment


def solve(instance: MinCostFlow, count: Counters, engine: Engine) -> Answer:
    graph = instance.graph
    if sum(instance.supplies.values()):
        return Answer("infeasible", certificate={"vertices": list(graph.labels)})
    task, lowers, scale, cost_scale = bounded(instance)
    found = engine(task, count)
    if isinstance(found, Stranded):
        return Answer("infeasible", certificate={"vertices": graph.labelled(found.vertices)})
    flow, potential = list(map(add, found.flow, lowers)), found.potentials
    free = [arc for arc, capacity in enumerate(instance.capacities) if capacity is None]
    for arc in free:
        if task.costs[arc] + potential[task.tails[arc]] < potential[task.heads[arc]]:
            circuit = _circuit_through(task, arc, [a for a in free if found.flow[a]])
            return Answer("unbounded", certificate={"flow": ratios(flow, scale), "arcs": circuit})
    value = ratio(sum(map(mul, flow, task.costs)), scale * cost_scale)
    potentials = ratios(potential, cost_scale)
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


def _circuit_through(task: Transshipment, full: int, used: list[int]) -> list[int]:
    """Close a full free arc of negative reduced cost to a circuit, by free arcs that have flow.

    Only a circuit of those can have filled it. None has a positive reduced cost, so it is negative.
    """
    entering: list[list[int]] = [[] for _ in range(task.n)]
    for arc in used:
        entering[task.heads[arc]].append(arc)
    queue, onward = [task.tails[full]], {task.tails[full]: full}
    for vertex in queue:
        for arc in entering[vertex]:
            if task.tails[arc] not in onward:
                onward[task.tails[arc]] = arc
                queue.append(task.tails[arc])
    circuit = [full]
    while (arc := onward[task.heads[circuit[-1]]]) != full:
        circuit.append(arc)
    return circuit
