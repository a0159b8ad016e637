"""An assignment meets each vertex of the smaller side once, and any other at most once."""

from tightcut.certificates.checks._matchings import read_matching
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._scaled import read_potentials
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.assignment import Assignment
from tightcut.problems.numbers import ratio, to_integers


def check_assignment(instance: Assignment, claim: Claim) -> None:
    graph = instance.graph
    for vertex in sorted(_to_cover(instance).difference(read_matching(graph, claim))):
        reject("assignment-covers", f"vertex {graph.vertex_name(vertex)} is not assigned")


def check_potentials(instance: Assignment, claim: Claim) -> None:
    """No edge costs less than the potentials of its ends, and a vertex left out has at most 0."""
    graph, to_cover = instance.graph, _to_cover(instance)
    potential, denominator = read_potentials(graph, claim.certificate)
    for vertex in range(graph.n):
        if potential[vertex] > 0 and vertex not in to_cover:
            reject(
                "assignment-spare",
                f"vertex {graph.vertex_name(vertex)} may be left out,"
                f" but has the positive potential {ratio(potential[vertex], denominator)}",
            )
    costs, scale = to_integers(graph.weights)
    for edge, (u, v, cost) in enumerate(zip(graph.tails, graph.heads, costs, strict=True)):
        if (potential[u] + potential[v]) * scale > cost * denominator:
            reject(
                "assignment-edge",
                f"the ends of {graph.edge_name(edge)} have potentials that sum to"
                f" {ratio(potential[u] + potential[v], denominator)},"
                f" but it costs {graph.weights[edge]}",
            )
    bound = ratio(sum(potential), denominator)
    if bound != claim.value:
        reject(
            "assignment-gap",
            f"the potentials prove a bound of {bound}, not the claimed {claim.value}",
        )


def check_hall_set(instance: Assignment, claim: Claim) -> None:
    """Each vertex of the set needs a neighbour to itself."""
    graph = instance.graph
    (labels,) = record(claim.certificate, "certificate", "hall_set")
    crowd = set(vertices(labels, "certificate.hall_set", graph))
    for vertex in sorted(crowd - _to_cover(instance)):
        reject("hall-side", f"vertex {graph.vertex_name(vertex)} of the set may be left out")
    neighbours = {v for u, v, _ in graph.edges() if u in crowd}
    neighbours |= {u for u, v, _ in graph.edges() if v in crowd}
    if len(neighbours) >= len(crowd):
        reject(
            "hall-neighbours",
            f"the set of {len(crowd)} has {len(neighbours)} neighbours, which is no fewer",
        )


def _to_cover(instance: Assignment) -> set[int]:
    """Return the smaller side, or both if they are equal."""
    left, everything = set(instance.left), set(range(instance.graph.n))
    if 2 * len(left) == len(everything):
        return everything
    return min(left, everything - left, key=len)


PROOFS = {
    "optimal": Proof(solution=check_assignment, certificate=check_potentials, has_value=True),
    "infeasible": Proof(certificate=check_hall_set),
}
