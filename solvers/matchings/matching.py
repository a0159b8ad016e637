"""The `matching` problem, on any algorithm for a heaviest matching."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.matching import Matching
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.engine import CutPacking
from tightcut.solvers.t_joins.perfect_matching import decisive_toll


@dataclass(frozen=True)
class MatchingTask:
    """A multigraph with integer weights of any sign."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    weights: Sequence[int]


@dataclass(frozen=True)
class CoveredMatching:
    edges: list[int]
    """In increasing order."""
    cover: CutPacking
    """Weights on single vertices and on odd sets, which prove that no matching is heavier."""


Matcher: TypeAlias = Callable[[MatchingTask, Counters], CoveredMatching]


def solve(instance: Matching, count: Counters, matcher: Matcher) -> Answer:
    """For `max_cardinality`, add to each weight a bonus that outweighs any loss in the others."""
    graph = instance.graph
    weights, scale = to_integers(graph.weights)
    bonus = decisive_toll(weights, graph.n // 2) if instance.max_cardinality else 0
    raised = [weight + bonus for weight in weights] if bonus else weights
    found = matcher(MatchingTask(graph.n, graph.tails, graph.heads, raised), count)
    certificate = found.cover.certificate(graph, scale)
    if instance.max_cardinality:
        certificate["bonus"] = ratio(bonus, scale)
    value = ratio(sum(map(weights.__getitem__, found.edges)), scale)
    return Answer("optimal", value, {"edges": found.edges}, certificate)
