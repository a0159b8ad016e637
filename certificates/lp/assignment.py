"""x(δ(v)) = 1 on the smaller side and ≤ 1 on the other. The matrix is unimodular."""

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import in_units, new_model, optimise
from tightcut.problems.kinds.assignment import Assignment


def solve_lp(instance: Assignment) -> Estimate:
    graph, left = instance.graph, set(instance.left)
    costs, unit = in_units(graph.weights)
    is_left_smaller = 2 * len(left) <= graph.n
    model = new_model()
    degree = [model.Constraint(int((v in left) == is_left_smaller), 1) for v in range(graph.n)]
    for u, v, cost in zip(graph.tails, graph.heads, costs, strict=True):
        variable = model.NumVar(0, 1, "")
        model.Objective().SetCoefficient(variable, cost)
        degree[u].SetCoefficient(variable, 1)
        degree[v].SetCoefficient(variable, 1)
    optimum = optimise(model)
    return Estimate("infeasible") if optimum is None else Estimate("optimal", optimum, unit)
