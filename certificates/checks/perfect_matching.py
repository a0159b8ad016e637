"""A perfect matching crosses the cut of one vertex exactly once, and any odd cut at least once."""

from tightcut.certificates.checks._matchings import check_weight, matching_edges, neighbours_in
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._t_cuts import check_loads, read_packing
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.perfect_matching import PerfectMatching
from tightcut.problems.numbers import ratio


def check_matching(instance: PerfectMatching, claim: Claim) -> None:
    graph = instance.graph
    matching = matching_edges(graph, claim)
    degrees = [0] * graph.n
    for edge in matching:  # a loop counts twice, so it is never accepted
        degrees[graph.tails[edge]] += 1
        degrees[graph.heads[edge]] += 1
    for vertex, degree in enumerate(degrees):
        if degree != 1:
            name = graph.vertex_name(vertex)
            reject("matching-degree", f"vertex {name} has degree {degree} in the matching")
    check_weight(graph, matching, claim)


def check_odd_cuts(instance: PerfectMatching, claim: Claim) -> None:
    graph = instance.graph
    forest, weights, denominator = read_packing(graph, claim.certificate)
    for index, size in enumerate(forest.count_inside(range(graph.n))):
        if size % 2 == 0:
            reject("matching-set-odd", f"set {index} holds {size} vertices, an even number")
        if size > 1 and weights[index] < 0:
            reject(
                "matching-set-weight",
                f"set {index} has the negative weight {ratio(weights[index], denominator)},"
                f" but holds {size} vertices",
            )
    check_loads(graph, graph.weights, forest, weights, denominator)
    bound = ratio(sum(weights), denominator)
    if bound != claim.value:
        reject("matching-gap", f"the cuts prove a bound of {bound}, not the claimed {claim.value}")


def check_tutte_set(instance: PerfectMatching, claim: Claim) -> None:
    """Each odd component that the set leaves behind needs a vertex of the set to itself."""
    (labels,) = record(claim.certificate, "certificate", "tutte_set")
    removed = vertices(labels, "certificate.tutte_set", instance.graph)
    odd = _odd_components(instance.graph, removed)
    if odd <= len(removed):
        reject(
            "matching-tutte",
            f"deleting the set of {len(removed)} leaves {odd} odd components, which is no more",
        )


def _odd_components(graph: Graph, removed: list[int]) -> int:
    neighbours = neighbours_in(graph)
    seen = bytearray(graph.n)
    for vertex in removed:
        seen[vertex] = True
    odd = 0
    for start in range(graph.n):
        stack = [start]
        size = 0
        while stack:
            if not seen[vertex := stack.pop()]:
                seen[vertex] = True
                size += 1
                stack += neighbours[vertex]
        odd += size % 2
    return odd


PROOFS = {
    "optimal": Proof(solution=check_matching, certificate=check_odd_cuts, has_value=True),
    "infeasible": Proof(certificate=check_tutte_set),
}
