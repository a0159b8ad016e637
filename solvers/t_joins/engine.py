"""What a T-join algorithm is given and what it returns, and the reduction from any lengths."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Any, TypeAlias

from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers
from tightcut.solvers.counters import Counters

NO_SET = -1


@dataclass(frozen=True)
class JoinTask:
    """A multigraph with non-negative integer lengths, and distinct terminals."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    lengths: Sequence[int]
    terminals: Sequence[int]
    free: int | None = None
    """A vertex whose parity an engine need not heed, since it follows from the others'."""
    kept: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)
    """What an engine has worked out. Tasks that differ only in their terminals may share it."""


@dataclass
class CutPacking:
    """A laminar packing of T-cuts, as a forest in which each set comes before its parent.

    An engine's weights are positive, and whole if every circuit has even length.
    """

    innermost: list[int]
    """For each vertex, the smallest set that holds it, or NO_SET."""
    weights_2x: list[int] = field(default_factory=list)
    parents: list[int] = field(default_factory=list)
    """For each set, the next larger one, or NO_SET."""
    held: list[int] | None = None
    """The vertices that are in some set, in order, if the engine has them at hand."""

    def certificate(self, graph: Graph, scale: int) -> dict[str, Any]:
        """Return the packing as an answer spells it, over the denominator `scale` if it can be."""
        weights, denominator = self.weights_2x, 2 * scale
        if not any(weight & 1 for weight in weights):
            weights, denominator = [weight >> 1 for weight in weights], scale
        held, homes = self.held, self.innermost
        if held is None:
            held = [vertex for vertex, home in enumerate(homes) if home != NO_SET]
        labels = graph.labels
        return {
            "denominator": denominator,
            "weights": weights,
            "parents": [None if parent == NO_SET else parent for parent in self.parents],
            "vertices": [labels[vertex] for vertex in held],
            "innermost": [homes[vertex] for vertex in held],
        }


@dataclass(frozen=True)
class Join:
    edges: list[int]
    packing: CutPacking | None
    """None from a peer that gives no proof."""


Engine: TypeAlias = Callable[[JoinTask, Counters], Join | None]
"""Returns a shortest T-join, or None if some component holds an odd number of terminals."""


@dataclass(frozen=True)
class SignedJoin:
    """A shortest T-join for lengths of any sign."""

    edges: list[int]
    length: Number
    packing: CutPacking | None
    """Of T′-cuts into the absolute lengths times `scale`, where T′ is T △ odd(negative edges)."""
    scale: int

    def certificate(self, graph: Graph) -> dict[str, Any] | None:
        return None if self.packing is None else self.packing.certificate(graph, self.scale)


class JoinGraph:
    """A graph made ready for T-joins with any terminals.

    Every negative edge is taken, and the engine mends the parities at absolute lengths.
    """

    def __init__(self, graph: Graph, free: int | None = None) -> None:
        self.lengths, self.scale = to_integers(graph.weights)
        self.negative: list[int] = []
        absolute = self.lengths
        if min(self.lengths, default=0) < 0:
            self.negative = [edge for edge, length in enumerate(self.lengths) if length < 0]
            absolute = list(map(abs, self.lengths))
        self.flipped = set(odd_vertices(graph, self.negative) if self.negative else ())
        self.task = JoinTask(graph.n, graph.tails, graph.heads, absolute, (), free)

    def shortest_join(
        self, terminals: Sequence[int], count: Counters, engine: Engine
    ) -> SignedJoin | None:
        if self.negative:
            terminals = sorted(self.flipped.symmetric_difference(terminals))
        join = engine(replace(self.task, terminals=terminals), count)
        if join is None:
            return None
        edges = sorted(set(join.edges) ^ set(self.negative) if self.negative else join.edges)
        length = ratio(sum(map(self.lengths.__getitem__, edges)), self.scale)
        return SignedJoin(edges, length, join.packing, self.scale)


def shortest_join(
    graph: Graph, terminals: Sequence[int], count: Counters, engine: Engine
) -> SignedJoin | None:
    return JoinGraph(graph).shortest_join(terminals, count, engine)


def odd_vertices(graph: Graph, edges: Iterable[int], terminals: Iterable[int] = ()) -> list[int]:
    """Return the symmetric difference of `terminals` and the vertices of odd degree in `edges`."""
    is_odd = [False] * graph.n
    for terminal in terminals:
        is_odd[terminal] ^= True
    for edge in edges:
        is_odd[graph.tails[edge]] ^= True
        is_odd[graph.heads[edge]] ^= True
    return list(compress(range(graph.n), is_odd))
