"""What the path algorithms take and give: arcs of whole lengths, trees and circuits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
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
    is_two_way: bool = False
    """Each arc may be walked backwards too. None is then negative, if it is for a path."""

    @classmethod
    def of(cls, graph: Graph) -> Self:
        lengths, scale = to_integers(graph.weights)
        return cls(graph.n, graph.tails, graph.heads, lengths, scale, not graph.directed)

    @property
    def m(self) -> int:
        return len(self.tails)

    @cached_property
    def shortest(self) -> int:
        return min(self.lengths, default=0)

    @cached_property
    def largest(self) -> int:
        """Return the greatest length, whatever its sign."""
        return max(-self.shortest, max(self.lengths, default=0))

    def one_way(self) -> Self:
        """Return the same network, with an arc for each way."""
        if not self.is_two_way:
            return self
        tails, heads, lengths = list(self.tails), list(self.heads), list(self.lengths)
        return type(self)(self.n, tails + heads, heads + tails, lengths + lengths, self.scale)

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
