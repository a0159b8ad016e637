"""A sweep shows that at least some value can leave every proper set that holds the root.

Suppose that less can leave a set X that holds the root. Call a vertex *settled* once it is known to
be in X. A vertex v outside X would give a contradiction in either of two cases, so these settle it:

- the arcs from settled vertices to v have that value as their capacity, since they all leave X;
- a flow within the capacities leaves v an excess of that value, and leaves no unsettled vertex a
  deficit, since so much then flows out of X.

When all are settled, X is not proper. Each step changes the flow of the one before, so the whole
check takes time linear in the graph and the list of changes. An inward sweep turns the arcs round.
"""

from collections.abc import Sequence
from itertools import accumulate

from tightcut.certificates.checks._reading import items, numbers, positions, record, vertices
from tightcut.certificates.checks._verdict import reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers


def require_sweep(graph: Graph, root: int, direction: str, raw: object, value: Number) -> None:
    place = f"certificate.{direction}"
    targets, starts, edges, amounts = _read_steps(graph, raw, place)
    integers, scale = to_integers([value, *amounts])
    wanted, changes = integers[0], integers[1:]
    capacities, unit = to_integers(graph.weights)
    # Amounts are integers, so rounding the scaled capacities down changes no verdict.
    limits = [capacity * scale // unit for capacity in capacities]
    tails, heads = graph.tails, graph.heads
    if direction == "inward":
        tails, heads = heads, tails
    settled = _Settled(graph, tails, heads, capacities, -(-value * unit // 1))
    settled.add(root)
    flow, excess = [0] * graph.m, [0] * graph.n
    for step, target in enumerate(targets):
        span = range(starts[step], starts[step + 1])
        for entry in span:
            edge, change = edges[entry], changes[entry]
            flow[edge] += change
            excess[tails[edge]] -= change
            excess[heads[edge]] += change
        for edge in edges[span.start : span.stop]:
            if not (0 if graph.directed else -limits[edge]) <= flow[edge] <= limits[edge]:
                reject(
                    "sweep-capacity",
                    f"after {direction} step {step}, {graph.edge_name(edge)} carries"
                    f" {ratio(flow[edge], scale)}, but its capacity is {graph.weights[edge]}",
                )
            for end in (tails[edge], heads[edge]):
                if excess[end] < 0 and not settled.holds[end]:
                    reject(
                        "sweep-deficit",
                        f"after {direction} step {step}, the unsettled vertex"
                        f" {graph.vertex_name(end)} has an excess of {ratio(excess[end], scale)}",
                    )
        if excess[target] < wanted and not settled.holds[target]:
            reject(
                "sweep-value",
                f"after {direction} step {step}, vertex {graph.vertex_name(target)} has an excess"
                f" of {ratio(excess[target], scale)}, less than the claimed {value}",
            )
        settled.add(target)
    if wanted > 0 and 0 in settled.holds:
        unsettled = graph.vertex_name(settled.holds.index(0))
        reject("sweep-settles", f"the {direction} sweep leaves vertex {unsettled} unsettled")


class _Settled:
    """A set that takes in every vertex to which its arcs have `enough` capacity."""

    def __init__(
        self,
        graph: Graph,
        tails: Sequence[int],
        heads: Sequence[int],
        capacities: Sequence[int],
        enough: int,
    ) -> None:
        self.holds = bytearray(graph.n)
        self._lacks = [enough] * graph.n
        self._onward: list[list[tuple[int, int]]] = [[] for _ in range(graph.n)]
        for tail, head, capacity in zip(tails, heads, capacities, strict=True):
            self._onward[tail].append((head, capacity))
            if not graph.directed:
                self._onward[head].append((tail, capacity))

    def add(self, vertex: int) -> None:
        holds, lacks = self.holds, self._lacks
        fresh = [] if holds[vertex] else [vertex]
        holds[vertex] = 1
        while fresh:
            for head, capacity in self._onward[fresh.pop()]:
                lacks[head] -= capacity
                if lacks[head] <= 0 and not holds[head]:
                    holds[head] = 1
                    fresh.append(head)


def _read_steps(
    graph: Graph, raw: object, place: str
) -> tuple[list[int], list[int], list[int], list[Number]]:
    """Return the steps' vertices, where each one's changes start, and the two columns of those."""
    labels, sizes, edges, amounts = record(raw, place, "vertices", "sizes", "edges", "amounts")
    targets = vertices(labels, f"{place}.vertices", graph)
    items(sizes, f"{place}.sizes", len(targets))
    starts = [0, *accumulate(positions(sizes, f"{place}.sizes", graph.m + 1, distinct=False))]
    for name, column in (("edges", edges), ("amounts", amounts)):
        items(column, f"{place}.{name}", starts[-1])
    changed = positions(edges, f"{place}.edges", graph.m, distinct=False)
    return targets, starts, changed, numbers(amounts, f"{place}.amounts")
