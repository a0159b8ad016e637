"""A route costs every required edge once, plus whatever it walks besides.

On edges, the rest holds a join of the vertices whose degree is wrong. On arcs, it is a flow from
the vertices that are entered too often to those that are left too often.
"""

from tightcut.certificates.checks._reading import positions, record, vertex
from tightcut.certificates.checks._scaled import read_potentials
from tightcut.certificates.checks._t_cuts import closed_set, odd_vertices, packing_total
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.postman import Postman
from tightcut.problems.numbers import Number, ratio, to_integers, total_at


def check_route(instance: Postman, claim: Claim) -> None:
    graph, name = instance.graph, instance.graph.vertex_name
    raw_start, raw_edges = record(claim.solution, "solution", "start", "edges")
    route = positions(raw_edges, "solution.edges", graph.m, distinct=False)
    if graph.n > 0 or raw_start is not None:
        start = vertex(raw_start, "solution.start", graph)
        if instance.start is not None and start != instance.start:
            reject("route-start", f"the route starts at {name(start)}, not {name(instance.start)}")
        end = start if instance.end is None else instance.end
        if (last := _end_of_walk(graph, start, route)) != end:
            goal = "its start" if instance.end is None else name(end)
            reject("route-closed", f"the route ends at {name(last)}, not at {goal}")
    for edge in sorted(set(instance.required_edges).difference(route)):
        reject("route-covers", f"the route never uses {graph.edge_name(edge)}")
    length = total_at(graph.weights, route)
    if length != claim.value:
        reject("route-length", f"the route has length {length}, not the claimed {claim.value}")


def _end_of_walk(graph: Graph, here: int, route: list[int]) -> int:
    for step, edge in enumerate(route, 1):
        u, v = graph.tails[edge], graph.heads[edge]
        if here != u and (here != v or graph.directed):
            reject(
                "route-walk",
                f"step {step} takes {graph.edge_name(edge)} from {graph.vertex_name(here)}",
            )
        here = u if here == v else v
    return here


def check_bound(instance: Postman, claim: Claim) -> None:
    graph, required = instance.graph, instance.required_edges
    bound = total_at(graph.weights, required)
    if graph.directed:
        bound += _least_flow_cost(instance, claim.certificate)
    else:
        odd = odd_vertices(graph, required, instance.open_ends)
        bound += packing_total(graph, graph.weights, odd, claim.certificate)
    if bound != claim.value:
        proof = "potentials" if graph.directed else "T-cuts"
        reject("route-gap", f"the {proof} prove a bound of {bound}, not the claimed {claim.value}")


def _least_flow_cost(instance: Postman, certificate: object) -> Number:
    """No arc is shorter than the potential rises along it.

    The whole route rises from its start to its end, so the rest rises by that less what the
    required arcs do.
    """
    graph = instance.graph
    potential, denominator = read_potentials(graph, certificate)
    lengths, scale = to_integers(graph.weights)
    rises = [potential[v] - potential[u] for u, v in zip(graph.tails, graph.heads, strict=True)]
    for arc, (rise, length) in enumerate(zip(rises, lengths, strict=True)):
        if rise * scale > length * denominator:
            reject(
                "route-potential",
                f"the potential rises by {ratio(rise, denominator)} along {graph.edge_name(arc)},"
                f" but its length is {graph.weights[arc]}",
            )
    rest = -sum(rises[arc] for arc in instance.required_edges)
    if instance.open_ends:
        start, end = instance.open_ends
        rest += potential[end] - potential[start]
    return ratio(rest, denominator)


def check_separation(instance: Postman, claim: Claim) -> None:
    """A route that is once inside the set stays there."""
    graph, required = instance.graph, instance.required_edges
    inside = closed_set(graph, claim.certificate, one_way=graph.directed)
    ends = [(graph.tails[edge], graph.heads[edge]) for edge in required]
    if graph.directed and [end in inside for end in instance.open_ends] == [False, True]:
        entrances = sum(u not in inside and v in inside for u, v in ends)
        if entrances < 2:
            reject(
                "route-entrances",
                f"the route may end in the component, and needs to enter it by {entrances} arcs",
            )
        return
    must_visit = {end for pair in ends for end in pair} | {instance.start, instance.end} - {None}
    if must_visit <= inside or must_visit.isdisjoint(inside):
        reject("route-separated", "all that the route must visit lies on one side of the component")


PROOFS = {
    "optimal": Proof(solution=check_route, certificate=check_bound, has_value=True),
    "infeasible": Proof(certificate=check_separation),
}
