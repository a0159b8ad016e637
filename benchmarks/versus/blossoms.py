"""Separation of the LP points of pr2392, against the same algorithm on igraph's cut tree."""

from collections.abc import Callable
from functools import cache, partial

import tightcut
from tightcut import tsp

from ..data import data_file
from .race import Lap, Laps, Race, solving, timed


@cache
def lp_points() -> list[tightcut.Instance]:
    file = data_file("tsplib/pr2392.tsp")
    return [step.point for step in tsp.cutting_planes(tsp.read_cities(file))]


def on_igraph(point: tightcut.Instance) -> Lap:
    seconds, answer = timed(lambda: tightcut.solve(point, "igraph"))
    return Lap(seconds, answer.value)


def in_all(laps: list[Callable[[], Lap]]) -> Lap:
    done = [lap() for lap in laps]
    return Lap(sum(lap.seconds for lap in done), sum(lap.value or 0 for lap in done))


def prepare(rounds: slice) -> Laps:
    points = lp_points()[rounds]
    on_igraph(points[0])
    ours = [solving(point, "tuned") for point in points]
    return partial(in_all, ours), partial(in_all, [partial(on_igraph, point) for point in points])


RACES = [
    Race(
        f"blossom-separation, {which} of pr2392",
        "Algorithm 2 on igraph's tree",
        prepare=partial(prepare, rounds),
    )
    for which, rounds in (("every LP point", slice(None)), ("the first LP point", slice(1)))
]
