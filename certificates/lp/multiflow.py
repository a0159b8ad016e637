"""The greatest multiflow is the optimum of the edge-flow LP, whatever the demand graph."""

from itertools import combinations

from tightcut.certificates.lp._edge_flows import EdgeFlows, require_modest
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.multiflow import Multiflow


def edge_flows(instance: Multiflow) -> EdgeFlows:
    require_modest(instance.graph, len(instance.terminals) - 1)
    pairs = combinations(instance.terminals, 2)
    return EdgeFlows(
        instance.graph,
        {pair: 1 for pair in pairs if instance.is_demand(*pair)},
        is_integral=instance.integral,
    )


def solve_lp(instance: Multiflow) -> Estimate:
    return edge_flows(instance).maximum()
