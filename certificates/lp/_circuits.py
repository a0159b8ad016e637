"""Circuits of a digraph as an LP: every circulation is a sum of them."""

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import in_units, new_model, optimise
from tightcut.problems.graph import Graph


def shortest_circulation(graph: Graph, *, is_mean: bool) -> Estimate:
    """Minimise l·x over circulations with 0 ≤ x ≤ 1.

    The vertices are disjoint unions of circuits. If `is_mean`, x sums to 1, and they are circuits
    that spread it evenly over their arcs.
    """
    lengths, unit = in_units(graph.weights)
    model = new_model()
    balance = [model.Constraint(0, 0) for _ in range(graph.n)]
    total = model.Constraint(1, 1) if is_mean else model.Constraint(0, graph.m)
    for tail, head, length in zip(graph.tails, graph.heads, lengths, strict=True):
        amount = model.NumVar(0, 1, "")
        model.Objective().SetCoefficient(amount, length)
        total.SetCoefficient(amount, 1)
        if tail != head:
            balance[tail].SetCoefficient(amount, 1)
            balance[head].SetCoefficient(amount, -1)
    optimum = optimise(model)
    return Estimate("infeasible") if optimum is None else Estimate("optimal", optimum, unit)
