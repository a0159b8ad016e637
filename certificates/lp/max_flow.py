"""One variable for each edge, and one balance for each vertex but the two ends."""

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import new_model, optimise, trusted_floats
from tightcut.problems.kinds.max_flow import MaxFlow


def solve_lp(instance: MaxFlow) -> Estimate:
    graph, model = instance.graph, new_model()
    capacities, unit = trusted_floats(graph.weights)
    outflow = [model.Constraint(0, 0) for _ in range(graph.n)]
    for tail, head, capacity in zip(graph.tails, graph.heads, capacities, strict=True):
        if tail != head:
            amount = model.NumVar(0 if graph.directed else -capacity, capacity, "")
            outflow[tail].SetCoefficient(amount, 1)
            outflow[head].SetCoefficient(amount, -1)
    value = model.NumVar(0, model.infinity(), "")
    outflow[instance.source].SetCoefficient(value, -1)
    outflow[instance.sink].SetCoefficient(value, 1)
    model.Objective().SetCoefficient(value, 1)
    model.Objective().SetMaximization()
    return Estimate("optimal", optimise(model), unit)
