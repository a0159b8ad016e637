"""One variable for each arc, and one balance for each vertex."""

from collections.abc import Iterable, Sequence
from typing import Any

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import new_model, optimise, trusted_floats
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.min_cost_flow import MinCostFlow


def solve_lp(instance: MinCostFlow) -> Estimate:
    graph, m = instance.graph, instance.graph.m
    costs, cost_unit = trusted_floats(graph.weights)
    finite = [capacity or 0 for capacity in instance.capacities]
    supplies = [instance.supplies.get(vertex, 0) for vertex in range(graph.n)]
    amounts, unit = trusted_floats([*instance.lowers, *finite, *supplies])
    is_free = [capacity is None for capacity in instance.capacities]
    # A circulation of at most 1 on the free arcs has a whole optimum, so 1/2 parts it from 0.
    gain = _cheapest(graph, [(0, int(free)) for free in is_free], costs, [0] * graph.n)
    has_ray = 2 * gain < -1
    bounds = [(amounts[a], None if is_free[a] else amounts[m + a]) for a in range(m)]
    optimum = _cheapest(graph, bounds, [0] * m if has_ray else costs, amounts[2 * m :])
    if optimum is None:
        return Estimate("infeasible")
    return Estimate("unbounded") if has_ray else Estimate("optimal", optimum, unit * cost_unit)


def _cheapest(
    graph: Graph, bounds: Iterable[tuple[Any, Any]], costs: Sequence[Any], supplies: Sequence[Any]
) -> Any:
    model = new_model()
    outflow = [model.Constraint(supply, supply) for supply in supplies]
    for tail, head, (lower, upper), cost in zip(
        graph.tails, graph.heads, bounds, costs, strict=True
    ):
        amount = model.NumVar(lower, model.infinity() if upper is None else upper, "")
        model.Objective().SetCoefficient(amount, cost)
        if tail != head:
            outflow[tail].SetCoefficient(amount, 1)
            outflow[head].SetCoefficient(amount, -1)
    return optimise(model)
