"""What the matching problems share: reading a matching, and Berge's test of its size."""

from tightcut.certificates.checks._reading import positions, record
from tightcut.certificates.checks._verdict import Claim, reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import total_at


def read_matching(graph: Graph, claim: Claim) -> dict[int, int]:
    """Check that the solution is a matching of the claimed weight. Return each vertex's mate."""
    edges = matching_edges(graph, claim)
    mate: dict[int, int] = {}
    for edge in edges:
        u, v = graph.tails[edge], graph.heads[edge]
        for end, other in ((u, v), (v, u)):
            if end in mate:  # a loop meets its vertex twice, so it is never accepted
                reject(
                    "matching-disjoint",
                    f"{graph.edge_name(edge)} matches vertex {graph.vertex_name(end)} again",
                )
            mate[end] = other
    check_weight(graph, edges, claim)
    return mate


def matching_edges(graph: Graph, claim: Claim) -> list[int]:
    (raw_edges,) = record(claim.solution, "solution", "edges")
    return positions(raw_edges, "solution.edges", graph.m)


def check_weight(graph: Graph, edges: list[int], claim: Claim) -> None:
    weight = total_at(graph.weights, edges)
    if weight != claim.value:
        reject("matching-weight", f"the matching weighs {weight}, not the claimed {claim.value}")


def neighbours_in(graph: Graph) -> list[list[int]]:
    neighbours: list[list[int]] = [[] for _ in range(graph.n)]
    for u, v in zip(graph.tails, graph.heads, strict=True):
        neighbours[u].append(v)
        neighbours[v].append(u)
    return neighbours


def augmenting_ends(graph: Graph, mate: dict[int, int]) -> tuple[int, int] | None:
    """Return two unmatched vertices that an alternating path joins, if there are any.

    A larger matching exists exactly then (Berge). This is one breadth-first search, from all the
    unmatched vertices at once, and it changes no matching. A vertex is *even* once an alternating
    path of even length is known to reach it; every vertex of an odd circuit is (Edmonds).
    """
    neighbours = neighbours_in(graph)
    queue = [vertex for vertex in range(graph.n) if vertex not in mate]
    turn = {vertex: place for place, vertex in enumerate(queue)}  # of the even vertices
    root = {vertex: vertex for vertex in queue}  # of all that have been reached
    above: dict[int, int] = {}  # the even vertex from which a vertex's mate was reached
    merged = list(range(graph.n))  # leads to the earliest vertex of the odd circuits around it

    def base(vertex: int) -> int:
        while merged[vertex] != vertex:
            merged[vertex] = merged[merged[vertex]]
            vertex = merged[vertex]
        return vertex

    def make_even(vertex: int) -> None:
        turn[vertex] = len(queue)
        queue.append(vertex)

    for u in queue:
        for v in neighbours[u]:
            if v not in root:
                root[v] = root[mate[v]] = root[u]
                above[mate[v]] = u
                make_even(mate[v])
            elif v in turn and root[v] != root[u]:
                return root[u], root[v]
            while v in turn and base(u) != base(v):
                later = max(base(u), base(v), key=turn.__getitem__)
                merged[later] = merged[mate[later]] = base(above[later])
                make_even(mate[later])
    return None
