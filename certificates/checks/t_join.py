"""A T-join meets every T-cut, so none is shorter than a packing of T-cuts weighs."""

from tightcut.certificates.checks._reading import positions, record
from tightcut.certificates.checks._t_cuts import closed_set, join_lower_bound, odd_vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.t_join import TJoin
from tightcut.problems.numbers import total_at


def check_join(instance: TJoin, claim: Claim) -> None:
    graph = instance.graph
    (raw_edges,) = record(claim.solution, "solution", "edges")
    join = positions(raw_edges, "solution.edges", graph.m)
    for vertex in sorted(set(odd_vertices(graph, join, instance.terminals)) - {*instance.boundary}):
        role, parity = ("terminal", "even") if vertex in instance.terminals else ("vertex", "odd")
        reject("join-parity", f"{role} {graph.vertex_name(vertex)} has {parity} degree in the join")
    length = total_at(graph.weights, join)
    if length != claim.value:
        reject("join-length", f"the join has length {length}, not the claimed {claim.value}")


def check_packing(instance: TJoin, claim: Claim) -> None:
    bound = join_lower_bound(
        instance.graph, instance.terminals, claim.certificate, instance.boundary
    )
    if bound != claim.value:
        reject("join-gap", f"the T-cuts prove a bound of {bound}, not the claimed {claim.value}")


def check_odd_component(instance: TJoin, claim: Claim) -> None:
    component = closed_set(instance.graph, claim.certificate)
    for vertex in sorted(component.intersection(instance.boundary)):
        name = instance.graph.vertex_name(vertex)
        reject("component-boundary", f"the component holds {name}, whose parity is free")
    inside = len(component.intersection(instance.terminals))
    if inside % 2 == 0:
        reject("component-odd", f"the component holds {inside} terminals, an even number")


PROOFS = {
    "optimal": Proof(solution=check_join, certificate=check_packing, has_value=True),
    "infeasible": Proof(certificate=check_odd_component),
}
