"""The tuned matching and assignment, proofs included, against the fastest peer on each."""

from functools import partial

import numpy as np
from ortools.graph.python.linear_sum_assignment import SimpleLinearSumAssignment

import tightcut
from tightcut.problems.kinds.assignment import Assignment

from .lemon import lemon_lap
from .race import Lap, Laps, Race, solving, timed

SIZE = 100_000


def _matching(family: str) -> Laps:
    instance = tightcut.generate("matching", family, SIZE)
    fields = instance.to_dict()
    header = len(fields["vertices"]), len(fields["edges"])
    return solving(instance), lemon_lap("lemon_matching.cpp", [header, *fields["edges"]])


def _assignment(family: str) -> Laps:
    instance = tightcut.generate("assignment", family, SIZE)
    assert isinstance(instance, Assignment)
    graph = instance.graph
    is_left = np.isin(np.arange(graph.n), instance.left)
    place_in_side = np.where(is_left, np.cumsum(is_left), np.cumsum(~is_left)) - 1
    ends = np.array([graph.tails, graph.heads])
    rows, columns = place_in_side[np.where(is_left[ends[0]], ends, ends[::-1])]

    def peer() -> Lap:
        solver = SimpleLinearSumAssignment()
        solver.add_arcs_with_cost(rows, columns, np.array(graph.weights))
        seconds, status = timed(solver.solve)
        return Lap(seconds, solver.optimal_cost() if status == solver.OPTIMAL else None)

    return solving(instance), peer


RACES = [
    Race(f"{problem}, {family}, {SIZE:,} vertices", peer, partial(prepare, family))
    for problem, peer, prepare, families in (
        ("matching", "LEMON MaxWeightedMatching", _matching, ("grid", "random")),
        ("assignment", "OR-Tools LinearSumAssignment", _assignment, ("chequerboard", "planted")),
    )
    for family in families
]
