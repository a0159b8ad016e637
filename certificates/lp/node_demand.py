"""The demands can be met if a multiflow that is bounded by them reaches them all."""

from tightcut.certificates.lp._edge_flows import EdgeFlows, quotas_at
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.node_demand import NodeDemand


def solve_lp(instance: NodeDemand) -> Estimate:
    graph, demands = instance.graph, instance.demands
    worth = {(min(ends), max(ends)): 2 for ends in instance.demand_edges}
    return EdgeFlows(
        graph, worth, quotas_at(demands, worth), is_integral=instance.integral
    ).reaches(sum(demands.values()))
