"""Paths show that the demands fit; a cut with more demand than capacity shows that they do not."""

from tightcut.certificates.checks._paths import across, check_paths, pair_name, usable
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.planar_multiflow import PlanarMultiflow
from tightcut.problems.numbers import Number


def check_flow(instance: PlanarMultiflow, claim: Claim) -> None:
    graph = instance.graph
    routing = check_paths(graph, claim.solution, is_integral=instance.integral)
    wanted: dict[tuple[int, int], Number] = dict.fromkeys(routing.between, 0)
    for s, t, amount in instance.demands:
        ends = min(s, t), max(s, t)
        wanted[ends] = wanted.get(ends, 0) + amount
    for ends, demand in wanted.items():
        amount = routing.between.get(ends, 0)
        needs_no_path = ends[0] == ends[1]
        if amount > demand or (amount < demand and not needs_no_path):
            pair = pair_name(graph, ends)
            reject("planar-demand-met", f"paths of {amount} join {pair}, which demand {demand}")


def check_cut(instance: PlanarMultiflow, claim: Claim) -> None:
    (raw_shore,) = record(claim.certificate, "certificate", "vertices")
    shore = set(vertices(raw_shore, "certificate.vertices", instance.graph))
    graph = usable(instance.graph, is_integral=instance.integral)
    demand, capacity = across(instance.demands, shore), across(graph.edges(), shore)
    if demand <= capacity:
        reject("planar-cut", f"the cut has capacity {capacity}, enough for its demand of {demand}")


PROOFS = {"feasible": Proof(solution=check_flow), "infeasible": Proof(certificate=check_cut)}
