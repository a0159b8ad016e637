"""The supply graph in integers, and paths in it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import chain, compress
from typing import Any, NamedTuple, TypeAlias

from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers_with

Family: TypeAlias = Sequence[frozenset[int]]
"""Sets of terminals."""


class Route(NamedTuple):
    """A path that repeats no vertex, and its amount."""

    start: int
    end: int
    edges: list[int]
    amount: int


@dataclass(frozen=True)
class Supply:
    """A multigraph with non-negative integer capacities, and distinct terminals."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    capacities: Sequence[int]
    terminals: Sequence[int]

    @property
    def m(self) -> int:
        return len(self.tails)

    def degrees(self) -> list[int]:
        """Return the capacity at each vertex. A loop leaves no cut, so it does not count."""
        degree = [0] * self.n
        for u, v, capacity in zip(self.tails, self.heads, self.capacities, strict=True):
            if u != v:
                degree[u] += capacity
                degree[v] += capacity
        return degree

    def odd_vertices(self) -> list[int]:
        is_odd = [False] * self.n
        odd_edges = [capacity & 1 for capacity in self.capacities]
        for end in chain(compress(self.tails, odd_edges), compress(self.heads, odd_edges)):
            is_odd[end] = not is_odd[end]
        return list(compress(range(self.n), is_odd))

    def doubled(self) -> "Supply":
        return replace(self, capacities=[2 * capacity for capacity in self.capacities])

    def extended(
        self, new_vertices: int, edges: Sequence[tuple[int, int, int]], terminals: Sequence[int]
    ) -> "Supply":
        """Return a larger graph, in which the old vertices and edges keep their numbers."""
        return Supply(
            self.n + new_vertices,
            [*self.tails, *(u for u, _, _ in edges)],
            [*self.heads, *(v for _, v, _ in edges)],
            [*self.capacities, *(capacity for _, _, capacity in edges)],
            terminals,
        )


def in_integers(
    graph: Graph, terminals: Sequence[int], amounts: Mapping[int, Number]
) -> tuple[Supply, dict[int, int], int]:
    """Return the graph and `amounts` times their common denominator, and that denominator."""
    capacities, scaled, scale = to_integers_with(graph.weights, list(amounts.values()))
    supply = Supply(graph.n, graph.tails, graph.heads, capacities, terminals)
    return supply, dict(zip(amounts, scaled, strict=True)), scale


def paths_solution(graph: Graph, routes: Iterable[Route], scale: int) -> dict[str, Any]:
    """Return the routes as an answer spells them."""
    labels, unscaled = graph.labels, cache(partial(ratio, denominator=scale))
    paths = [
        {
            "ends": [labels[start], labels[end]],
            "edges": edges,
            "amount": unscaled(amount) if amount % scale else amount // scale,
        }
        for start, end, edges, amount in routes
    ]
    return {"paths": paths}
