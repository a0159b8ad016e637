"""Solve one family at two sizes, and compare the operations that the solver counted."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

import tightcut
from tightcut.generators.tidying import IN_PAIRS
from tightcut.problems.instance import GraphInstance
from tightcut.solvers.machine import kernels_are

from .inputs import build

WORK = ("operations", "flow_steps", "proof_steps", "minor_edges")
"""The counters that measure work. A solver has one or more of them."""
MOST_GROWTH = 20
"""For an input ten times as large."""
_SEEDS = range(12)
_PROBE = 64


class Case(NamedTuple):
    problem: str
    family: str
    weights: str | None
    edges: int
    """About so many, at the smaller size."""


class Effort(NamedTuple):
    size: int
    """Vertices and edges. Reading them is work too, so the other two include it."""
    operations: int
    answer: int
    """The entries in the solution and the certificate."""


@dataclass(frozen=True)
class Growth:
    case: Case
    small: Effort
    large: Effort

    @property
    def exponent(self) -> float:
        return self._exponent(self.large.operations / self.small.operations)

    @property
    def answer_exponent(self) -> float:
        return self._exponent(self.large.answer / self.small.answer)

    @property
    def is_slow(self) -> bool:
        """An answer that grows faster than the input raises the limit by as much."""
        return self.exponent > math.log10(MOST_GROWTH) + max(0, self.answer_exponent - 1)

    def _exponent(self, ratio: float) -> float:
        return math.log(ratio, self.large.size / self.small.size)


def measure(case: Case) -> Growth | None:
    """Return None if the family has one size only. A slow seed is added up with two more."""
    sizes = _sizes(case.problem, case.family, case.edges)
    if sizes is None:
        return None
    pairs = _alike(case, sizes)
    taken = [next(pairs)]
    if Growth(case, *taken[0]).is_slow:
        taken += islice(pairs, 2)
    return Growth(case, *map(_total, zip(*taken, strict=True)))


def _alike(case: Case, sizes: tuple[int, int]) -> Iterator[tuple[Effort, Effort]]:
    """Pass over a seed that is feasible at one size only, unless all are so."""
    unlike = []
    for seed in _SEEDS:
        (small, status), (large, other) = (_effort(case, size, seed) for size in sizes)
        if status == other:
            yield small, large
        else:
            unlike.append((small, large))
    yield from unlike


@cache
def _sizes(problem: str, family: str, edges: int) -> tuple[int, int] | None:
    """Return the sizes that give about `edges` edges and ten times as many, dense or sparse."""
    few, many = (build(problem, family, size, None).graph.m for size in (_PROBE, 4 * _PROBE))
    if many < 2 * few:
        return None
    root = 1 / 2 if many > 8 * few else 1
    small, large = (round(_PROBE * (wanted / few) ** root) for wanted in (edges, 10 * edges))
    if problem in IN_PAIRS:  # an odd number of vertices would be refuted with no work
        return small + small % 2, large + large % 2
    return small, large


def _effort(case: Case, size: int, seed: int) -> tuple[Effort, str]:
    instance: GraphInstance = build(case.problem, case.family, size, case.weights, seed)
    with kernels_are("compiled"):
        answer = tightcut.solve(instance, "tuned")
    read = instance.graph.n + instance.graph.m
    operations = sum(answer.counters.get(name, 0) for name in WORK)
    entries = _entries([answer.solution, answer.certificate])
    return Effort(read, read + operations, read + entries), answer.status


def _total(efforts: Iterable[Effort]) -> Effort:
    return Effort(*map(sum, zip(*efforts, strict=True)))


def _entries(value: Any) -> int:
    if isinstance(value, dict):
        value = list(value.values())
    if not isinstance(value, list | tuple):
        return 1
    is_nested = not set(map(type, value)).isdisjoint((dict, list, tuple))
    return sum(map(_entries, value)) if is_nested else len(value)
