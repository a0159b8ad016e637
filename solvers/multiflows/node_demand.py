"""The node demand problem (Theorem 6.1): m-lock the maximal stable sets."""

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.node_demand import NodeDemand
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.integrality import are_whole, parity_refusal, usable
from tightcut.solvers.multiflows.limits import Lock, eulerian_instance
from tightcut.solvers.multiflows.networks import Networks, plain_network
from tightcut.solvers.multiflows.stable_sets import maximal_stable_sets
from tightcut.solvers.multiflows.supply import paths_solution


def solve(
    instance: NodeDemand, count: Counters, lock: Lock, networks: Networks = plain_network
) -> Answer:
    graph = usable(instance.graph, is_integral=instance.integral)
    terminals, demands = instance.terminals, instance.demands
    family = maximal_stable_sets(graph, terminals, instance.demand_edges, "two-covered")
    limited, scale = eulerian_instance(graph, terminals, demands)
    for stable in family:
        capacity, shore = limited.lightest_cut(stable, networks, count)
        if capacity < scale * sum(demands[terminal] for terminal in stable):
            # The cut is d(X) + m(Z − X) + m(X ∩ T − Z), so X and S = X ∩ Z violate (6.1).
            inside = graph.labelled(vertex for vertex in shore if vertex in stable)
            violation = {"vertices": graph.labelled(shore), "stable": inside}
            return Answer("infeasible", certificate=violation)
    routes = limited.lock(family, lock, count)
    if instance.integral and not are_whole(routes, scale):
        raise parity_refusal(graph, (), demands.items(), "demand")
    return Answer("feasible", solution=paths_solution(graph, routes, scale))
