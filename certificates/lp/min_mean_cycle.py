"""The least mean of a circuit is the length of the shortest circulation that sums to 1."""

from tightcut.certificates.lp._circuits import shortest_circulation
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.min_mean_cycle import MinMeanCycle


def solve_lp(instance: MinMeanCycle) -> Estimate:
    return shortest_circulation(instance.graph, is_mean=True)
