"""Blossom minimisation in integers, and the best blossom of one set."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.min_blossom import MinBlossom
from tightcut.problems.numbers import ratio, to_integers_with
from tightcut.solvers.adjacency import Adjacency, adjacency
from tightcut.solvers.counters import Counters


class Blossom(NamedTuple):
    value: int
    vertices: list[int]
    edges: list[int]


@dataclass(frozen=True)
class BlossomTask:
    """The weights are the instance's times `scale`."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    plain: Sequence[int]
    """c, what an edge of the cut costs outside F."""
    flipped: Sequence[int | None]
    """c′, what it costs in F. None is infinity."""
    is_terminal: Sequence[int]
    scale: int

    @classmethod
    def of(cls, instance: MinBlossom) -> Self:
        graph = instance.graph
        finite = [0 if c is None else c for c in instance.flipped]
        plain, scaled, scale = to_integers_with(graph.weights, finite)
        pairs = zip(instance.flipped, scaled, strict=True)
        flipped = [None if given is None else weight for given, weight in pairs]
        is_terminal = [0] * graph.n
        for terminal in instance.terminals:
            is_terminal[terminal] = 1
        return cls(graph.n, graph.tails, graph.heads, plain, flipped, is_terminal, scale)

    def lighter_weights(self) -> list[int]:
        """Return min(c, c′)."""
        pairs = zip(self.plain, self.flipped, strict=True)
        return [c if other is None or c < other else other for c, other in pairs]

    @cached_property
    def around(self) -> Adjacency:
        return adjacency(self.n, self.tails, self.heads)

    def best_blossom(self, vertices: list[int], count: Counters) -> Blossom | None:
        """Return β(U) with its F, as in Remark 3.2, or None if it is infinite."""
        inside, around = set(vertices), self.around
        count["cut_steps"] += sum(1 + len(around[vertex]) for vertex in vertices)
        value, flips, gaps = 0, set(), []
        for edge in (edge for v in vertices for other, edge in around[v] if other not in inside):
            plain, flipped = self.plain[edge], self.flipped[edge]
            if flipped is not None:
                gaps.append((abs(plain - flipped), edge))
                if flipped < plain:
                    flips.add(edge)
            value += plain if flipped is None else min(plain, flipped)
        if (sum(map(self.is_terminal.__getitem__, vertices)) + len(flips)) % 2 == 0:
            if not gaps:
                return None
            count["parity_mends"] += 1
            gap, edge = min(gaps)
            value, flips = value + gap, flips ^ {edge}
        return Blossom(value, vertices, list(flips))


def add_up_operations(count: Counters) -> None:
    """Count the work of the algorithm, which leaves out the flows of its proof."""
    parts = ("flow_vertices", "flow_edges", "flow_steps", "cut_steps")
    count["operations"] = sum(count[part] for part in parts)


def minimum_answer(
    graph: Graph, task: BlossomTask, blossom: Blossom, certificate: dict[str, Any]
) -> Answer:
    solution = {
        "vertices": graph.labelled(sorted(blossom.vertices)),
        "edges": sorted(blossom.edges),
    }
    return Answer("optimal", ratio(blossom.value, task.scale), solution, certificate)
