"""What a stable set S inside X sends must end at X's other terminals, or cross the cut of X."""

from tightcut.certificates.checks._paths import across, check_paths, pair_name, usable
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.node_demand import NodeDemand


def check_flow(instance: NodeDemand, claim: Claim) -> None:
    graph = instance.graph
    routing = check_paths(graph, claim.solution, is_integral=instance.integral)
    allowed = {(min(ends), max(ends)) for ends in instance.demand_edges}
    for ends in routing.between:
        if ends not in allowed:
            pair = pair_name(graph, ends)
            reject("node-demand-pair", f"a path joins {pair}, which are not a demand edge")
    ending = routing.ending_at()
    for terminal, demand in instance.demands.items():
        if (amount := ending.get(terminal, 0)) != demand:
            name = graph.vertex_name(terminal)
            reject("node-demand-met", f"paths of {amount} end at {name}, which demands {demand}")


def check_violation(instance: NodeDemand, claim: Claim) -> None:
    graph, demands = usable(instance.graph, is_integral=instance.integral), instance.demands
    raw_shore, raw_stable = record(claim.certificate, "certificate", "vertices", "stable")
    shore = set(vertices(raw_shore, "certificate.vertices", graph))
    stable = set(vertices(raw_stable, "certificate.stable", graph))
    for vertex in stable:
        if vertex not in shore or vertex not in demands:
            name = graph.vertex_name(vertex)
            reject("node-demand-inside", f"{name} is in S, but is not a terminal in X")
    for ends in instance.demand_edges:
        if stable.issuperset(ends):
            pair = pair_name(graph, ends)
            reject("node-demand-stable", f"S holds {pair}, which are a demand edge")
    surplus = sum(demands.get(vertex, 0) for vertex in stable)
    surplus -= sum(demands.get(vertex, 0) for vertex in shore - stable)
    if surplus <= (capacity := across(graph.edges(), shore)):
        reject("node-demand-cut", f"{surplus} must leave X, and its cut of {capacity} allows that")


PROOFS = {"feasible": Proof(solution=check_flow), "infeasible": Proof(certificate=check_violation)}
