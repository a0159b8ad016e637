"""Packings of T-joins on 200 vertices, against column generation on GLOP."""

from functools import partial
from importlib.util import find_spec

import tightcut
from tightcut.certificates.lp._estimate import estimate

from .race import Lap, Laps, Race, Scratched, solving, timed

SEEDS = range(3)
"""Either side can be lucky on one instance, so a lap solves several."""
FAMILIES = (
    "matching-sums",
    "two-factor-sums",
    "nested-odd-sets",
    "path-sums",
    "balanced-cubic",
    "cubic",
    "regular",
    "flower-snark",
)


def prepare(family: str) -> Laps:
    if not find_spec("pymatching"):
        raise Scratched("without PyMatching the LP is too slow to be a fair peer")
    instances = [tightcut.generate("t-join-packing", family, 200, seed) for seed in SEEDS]
    solves = list(map(solving, instances))
    estimate(tightcut.generate("t-join-packing", "cubic", 40))

    def ours() -> Lap:
        laps = [solve() for solve in solves]
        return Lap(sum(lap.seconds for lap in laps), sum(lap.value or 0 for lap in laps))

    def lp() -> Lap:
        seconds, found = timed(lambda: list(map(estimate, instances)))
        return Lap(seconds, float(sum(each.value for each in found)))

    return ours, lp


RACES = [
    Race(
        f"t-join-packing, {family}, 200 vertices",
        "GLOP, column generation",
        partial(prepare, family),
    )
    for family in FAMILIES
]
