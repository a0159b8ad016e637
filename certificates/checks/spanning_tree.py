"""Lay the vertices in a row, with gaps so narrow that no edge is lighter than one it passes over.

The edges lighter than t pass over no gap of t or more, so a forest has at most as many of them as
there are gaps below t. Its k-th lightest edge therefore weighs at least the k-th smallest gap.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from tightcut.certificates.checks._reading import items, numbers, positions, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.spanning_tree import SpanningTree
from tightcut.problems.numbers import ratio, to_integers_with, total_at


def _components(graph: Graph, edges: Iterable[int]) -> list[int]:
    """Return for each vertex the first vertex that `edges` connect it to."""
    around: list[list[int]] = [[] for _ in range(graph.n)]
    for edge in edges:
        around[graph.tails[edge]].append(graph.heads[edge])
        around[graph.heads[edge]].append(graph.tails[edge])
    first = [-1] * graph.n
    for start in range(graph.n):
        stack = [start]
        while stack:
            if first[vertex := stack.pop()] < 0:
                first[vertex] = start
                stack += around[vertex]
    return first


def check_forest(instance: SpanningTree, claim: Claim) -> None:
    graph = instance.graph
    (raw_edges,) = record(claim.solution, "solution", "edges")
    edges = positions(raw_edges, "solution.edges", graph.m)
    tree = _components(graph, edges)
    if len(edges) > (needed := graph.n - len(set(tree))):
        reject("forest-acyclic", f"the {len(edges)} edges hold a circuit: {needed} connect as much")
    for edge, (u, v, _) in enumerate(graph.edges()):
        if tree[u] != tree[v]:
            reject("forest-spans", f"the forest leaves the ends of {graph.edge_name(edge)} apart")
    if (weight := total_at(graph.weights, edges)) != claim.value:
        reject("forest-weight", f"the forest weighs {weight}, not the claimed {claim.value}")


def check_row(instance: SpanningTree, claim: Claim) -> None:
    graph = instance.graph
    labels, raw_gaps = record(claim.certificate, "certificate", "order", "gaps")
    order = vertices(items(labels, "certificate.order", graph.n), "certificate.order", graph)
    raw_gaps = items(raw_gaps, "certificate.gaps", max(graph.n - 1, 0))
    finite = numbers([gap for gap in raw_gaps if gap is not None], "certificate.gaps")
    scaled, scaled_gaps, scale = to_integers_with(graph.weights, finite)
    wider_than_all, widths = max([0, *scaled, *scaled_gaps]) + 1, iter(scaled_gaps)
    gaps = [wider_than_all if gap is None else next(widths) for gap in raw_gaps]
    for edge, gap in _widest_gaps(graph, order, gaps):
        if scaled[edge] < gaps[gap]:
            width = "null" if raw_gaps[gap] is None else ratio(gaps[gap], scale)
            reject(
                "gap-width",
                f"{graph.edge_name(edge)} weighs {graph.weights[edge]},"
                f" but passes over gap {gap}, which is {width}",
            )
    if len(finite) != (size := graph.n - len(set(_components(graph, range(graph.m))))):
        reject(
            "gap-count", f"{len(finite)} gaps are numbers, but a spanning forest has {size} edges"
        )
    bound = ratio(sum(scaled_gaps), scale)
    if bound != claim.value:
        reject("forest-gap", f"the gaps prove a bound of {bound}, not the claimed {claim.value}")


def _widest_gaps(
    graph: Graph, order: Sequence[int], gaps: Sequence[int]
) -> Iterator[tuple[int, int]]:
    """Yield each edge but the loops with the widest gap that it passes over. O(m log n)."""
    place = dict(zip(order, range(graph.n), strict=True))
    ending: list[list[tuple[int, int]]] = [[] for _ in gaps]
    for edge, (u, v) in enumerate(zip(graph.tails, graph.heads, strict=True)):
        if u != v:
            left, right = sorted((place[u], place[v]))
            ending[right - 1].append((edge, left))
    records: list[int] = []  # the gaps so far that are wider than every later one
    for gap, width in enumerate(gaps):
        while records and gaps[records[-1]] <= width:
            records.pop()
        records.append(gap)
        for edge, left in ending[gap]:
            yield edge, records[bisect_left(records, left)]


PROOFS = {"optimal": Proof(solution=check_forest, certificate=check_row, has_value=True)}
