"""What the T-join problems share: parities, closed sets, and packings of T-cuts."""

from collections.abc import Iterable, Sequence
from itertools import compress

from tightcut.certificates.checks._forest import Forest
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._scaled import read_scaled
from tightcut.certificates.checks._verdict import malformed, reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers, total_at


def odd_vertices(graph: Graph, edges: Iterable[int], terminals: Iterable[int] = ()) -> list[int]:
    """Return the vertices whose degree in `edges`, plus one for a terminal, is odd."""
    odd = bytearray(graph.n)
    for terminal in terminals:
        odd[terminal] = 1
    tails, heads = graph.tails, graph.heads
    for edge in edges:
        odd[tails[edge]] ^= 1
        odd[heads[edge]] ^= 1
    return list(compress(range(graph.n), odd))


def closed_set(graph: Graph, certificate: object, *, one_way: bool = False) -> set[int]:
    """Return the certificate's `component`, having checked that no edge leaves it.

    If `one_way`, arcs may enter it.
    """
    (labels,) = record(certificate, "certificate", "component")
    inside = set(vertices(labels, "certificate.component", graph))
    for edge, (u, v, _) in enumerate(graph.edges()):
        if (u in inside) != (v in inside) and (u in inside or not one_way):
            reject("component-closed", f"{graph.edge_name(edge)} leaves the component")
    return inside


def join_lower_bound(
    graph: Graph, terminals: Iterable[int], certificate: object, boundary: Sequence[int] = ()
) -> Number:
    """Return a length below which the certificate shows that there is no T-join.

    With N the negative edges, J is a T-join exactly when J △ N is a T′-join, where T′ is T △
    odd(N); and l(J) = l(N) + |l|(J △ N). So the cuts are T′-cuts, packed into |l|.
    """
    integers, _ = to_integers(graph.weights)
    if min(integers, default=0) >= 0:
        return packing_total(graph, graph.weights, terminals, certificate, boundary)
    negative = [edge for edge, length in enumerate(integers) if length < 0]
    odd = odd_vertices(graph, negative, terminals)
    lengths = [-length if length < 0 else length for length in graph.weights]
    packed = packing_total(graph, lengths, odd, certificate, boundary)
    return packed + total_at(graph.weights, negative)


def packing_total(
    graph: Graph,
    lengths: Sequence[Number],
    terminals: Iterable[int],
    certificate: object,
    boundary: Sequence[int] = (),
) -> Number:
    """Check a laminar packing of T-cuts into `lengths`, and return its total weight."""
    forest, weights, denominator = read_packing(graph, certificate)
    for vertex in boundary:
        if (home := forest.home[vertex]) != forest.size:
            name = graph.vertex_name(vertex)
            reject("cut-boundary", f"set {home} holds {name}, so a join need not cross its cut")
    for index, inside in enumerate(forest.count_inside(terminals)):
        if inside % 2 == 0:
            reject("cut-odd", f"set {index} holds {inside} terminals, so its cut is no T-cut")
        if weights[index] < 0:
            weight = ratio(weights[index], denominator)
            reject("cut-weight", f"set {index} has the negative weight {weight}")
    check_loads(graph, lengths, forest, weights, denominator)
    return ratio(sum(weights), denominator)


def read_packing(graph: Graph, certificate: object) -> tuple[Forest, list[int], int]:
    """Return the sets, and their weights as integers over a common denominator."""
    raw_weights, parents, labels, innermost, raw_denominator = record(
        certificate, "certificate", "weights", "parents", "vertices", "innermost", denominator=1
    )
    forest = Forest(graph, parents, labels, innermost)
    weights, denominator = read_scaled(raw_weights, "certificate.weights", raw_denominator)
    if len(weights) != forest.size:
        malformed(f"certificate: {len(weights)} weights for {forest.size} parents")
    return forest, weights, denominator


def check_loads(
    graph: Graph, lengths: Sequence[Number], forest: Forest, weights: list[int], denominator: int
) -> None:
    """Check that the cuts across each edge weigh no more than its length. O(m log n)."""
    limits, scale = to_integers(lengths)
    depth = forest.depths(weights)
    around = [depth[home] * scale for home in forest.home]
    suspects: Iterable[int] = range(graph.m)
    if _shared_depths_are_non_negative(forest, depth):
        # Counting the sets around both ends too can then only overestimate a load.
        rows = zip(suspects, graph.tails, graph.heads, limits, strict=True)
        suspects = [e for e, u, v, limit in rows if around[u] + around[v] > limit * denominator]
    tails, heads, home, meet = graph.tails, graph.heads, forest.home, forest.meet
    for edge in suspects:
        u, v = tails[edge], heads[edge]
        a, b = home[u], home[v]
        load = depth[a] + depth[b] - 2 * depth[meet(a, b)]
        if load * scale > limits[edge] * denominator and u != v:
            reject(
                "cut-load",
                f"the T-cuts load {graph.edge_name(edge)} with {ratio(load, denominator)},"
                f" but its length is {lengths[edge]}",
            )


def _shared_depths_are_non_negative(forest: Forest, depth: list[int]) -> bool:
    """A set of one vertex is around both ends of no edge but a loop, so its depth is free."""
    if min(depth) >= 0:
        return True
    sizes = forest.count_inside(range(len(forest.home)))
    return all(depth[index] >= 0 for index, size in enumerate(sizes) if size > 1)
