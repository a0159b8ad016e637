"""A circuit is negative exactly when the shortest circulation, or join of no terminals, is."""

from tightcut.certificates.lp._circuits import shortest_circulation
from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._t_cuts import shortest_join
from tightcut.problems.kinds.negative_circuit import NegativeCircuit


def solve_lp(instance: NegativeCircuit) -> Estimate:
    graph = instance.graph
    best = (
        shortest_circulation(graph, is_mean=False) if graph.directed else shortest_join(graph, ())
    )
    # The true optimum is a whole number of units, so half a unit separates the two cases.
    is_negative = best.value is not None and 2 * best.value < -best.unit
    return Estimate("feasible" if is_negative else "infeasible")
