"""What the path algorithms take and give: arcs of whole lengths, trees and circuits."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from tightcut.problems.graph import Graph
from tightcut.problems.numbers import to_integers

NONE = -1
"""In place of an arc or a vertex."""


@dataclass(frozen=True)
class Arcs:
    """A digraph on vertices 0 to n − 1. Arc a is truly `lengths[a] / scale` long."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    lengths: Sequence[int]
    scale: int = 1

    @classmethod
    def of(cls, graph: Graph) -> Self:
        """Return the graph's arcs. Edge e of m becomes arc e, and its reverse arc m + e."""
        tails, heads, (lengths, scale) = graph.tails, graph.heads, to_integers(graph.weights)
        if graph.directed:
            return cls(graph.n, tails, heads, lengths, scale)
        return cls(graph.n, tails + heads, heads + tails, [*lengths, *lengths], scale)

    def rows(self) -> list[tuple[int, int, int]]:
        return list(zip(self.tails, self.heads, self.lengths, strict=True))

    def length_of(self, arcs: Sequence[int]) -> int:
        return sum(map(self.lengths.__getitem__, arcs))


@dataclass(frozen=True)
class Tree:
    """Shortest paths from some starts."""

    distance: Sequence[int | None]
    """For each vertex, from the nearest start; None if no start reaches it."""
    predecessor: Sequence[int]
    """For each vertex, the one before it on its path, or NONE."""


@dataclass(frozen=True)
class Circuit:
    arcs: list[int]
    """In walking order."""


@dataclass(frozen=True)
class Cheapest:
    """A circuit of least mean, with k arcs and the length L."""

    circuit: Circuit
    potential: Sequence[int | None]
    """For each vertex: k · length(uv) + potential[u] − potential[v] ≥ L on every arc."""


@dataclass(frozen=True)
class Acyclic:
    order: list[int]
    """The vertices, each before the heads of its arcs."""
