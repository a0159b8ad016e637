"""What an algorithm for spanning forests finds, and the answer that it makes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.spanning_tree import SpanningTree
from tightcut.problems.numbers import Number, ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Arcs


@dataclass(frozen=True)
class Row:
    """The vertices in a row, with one edge of the forest for each gap between two of a tree."""

    order: list[int]
    links: list[int]
    """For each gap its edge, or NONE. No edge is lighter than the link of a gap that it spans."""
    widths: list[int]
    """For each gap its link's weight, or 0."""


Algorithm: TypeAlias = Callable[[Arcs, Counters], Row]


def solve(instance: SpanningTree, count: Counters, algorithm: Algorithm) -> Answer:
    graph, whole = instance.graph, Arcs.of(instance.graph)
    row = algorithm(whole, count)
    edges = row.links
    gaps: Sequence[Number | None] = row.widths
    if whole.scale > 1 or NONE in row.links:
        edges = [edge for edge in row.links if edge != NONE]
        gaps = [None if edge == NONE else graph.weights[edge] for edge in row.links]
    certificate = {"order": graph.labelled(row.order), "gaps": gaps}
    return Answer("optimal", ratio(sum(row.widths), whole.scale), {"edges": edges}, certificate)
