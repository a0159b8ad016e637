"""The demands fit if a multiflow that is bounded by them reaches them all. No embedding is used."""

from tightcut.certificates.lp._edge_flows import EdgeFlows
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.planar_multiflow import PlanarMultiflow
from tightcut.problems.numbers import Number


def solve_lp(instance: PlanarMultiflow) -> Estimate:
    wanted: dict[tuple[int, int], Number] = {}
    for s, t, amount in instance.demands:
        if s != t and amount:
            ends = min(s, t), max(s, t)
            wanted[ends] = wanted.get(ends, 0) + amount
    quotas = [([ends], amount) for ends, amount in wanted.items()]
    return EdgeFlows(
        instance.graph, dict.fromkeys(wanted, 1), quotas, is_integral=instance.integral
    ).reaches(sum(wanted.values()))
