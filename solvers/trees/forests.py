"""What an algorithm for spanning forests finds, and the answer that it makes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.spanning_tree import SpanningTree
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE


@dataclass(frozen=True)
class Row:
    """The vertices in a row, with one edge of the forest for each gap between two of a tree."""

    order: list[int]
    links: list[int]
    """For each gap its edge, or NONE. No edge is lighter than the link of a gap that it spans."""


Algorithm: TypeAlias = Callable[[Graph, Sequence[int], Counters], Row]
"""Takes the graph and its weights as integers."""


def solve(instance: SpanningTree, count: Counters, algorithm: Algorithm) -> Answer:
    graph = instance.graph
    weights, scale = to_integers(graph.weights)
    row = algorithm(graph, weights, count)
    edges = [edge for edge in row.links if edge != NONE]
    gaps = [None if edge == NONE else graph.weights[edge] for edge in row.links]
    value = ratio(sum(map(weights.__getitem__, edges)), scale)
    certificate = {"order": graph.labelled(row.order), "gaps": gaps}
    return Answer("optimal", value, {"edges": edges}, certificate)
