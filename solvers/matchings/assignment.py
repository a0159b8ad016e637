"""The `assignment` problem, on any algorithm for it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.assignment import Assignment
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters


@dataclass(frozen=True)
class AssignmentTask:
    """A bipartite multigraph with integer costs. An edge may list either of its ends first."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    costs: Sequence[int]
    rows: Sequence[int]
    """The side to cover, which is no larger than the other. The rest are the columns."""


@dataclass(frozen=True)
class PricedAssignment:
    edges: list[int]
    """In increasing order."""
    duals: list[int]
    """For each vertex. They sum to the cost, and to no more than an edge's at its two ends."""
    denominator: int = 1
    """Of the duals."""


@dataclass(frozen=True)
class HallSet:
    rows: list[int]
    """More rows than they have neighbours."""


Assigner: TypeAlias = Callable[[AssignmentTask, Counters], PricedAssignment | HallSet]


def solve(instance: Assignment, count: Counters, assigner: Assigner) -> Answer:
    graph, rows = instance.graph, instance.left
    if 2 * len(rows) > graph.n:
        rows = tuple(sorted(set(range(graph.n)).difference(rows)))
    costs, scale = to_integers(graph.weights)
    found = assigner(AssignmentTask(graph.n, graph.tails, graph.heads, costs, rows), count)
    if isinstance(found, HallSet):
        return Answer("infeasible", certificate={"hall_set": graph.labelled(sorted(found.rows))})
    value = ratio(sum(map(costs.__getitem__, found.edges)), scale)
    certificate = {"denominator": scale * found.denominator, "potentials": found.duals}
    return Answer("optimal", value, {"edges": found.edges}, certificate)
