"""Dijoins and their packings on about 1,000 arcs, against our LPs on GLOP."""

from functools import partial

import tightcut
from tightcut.certificates.lp._estimate import estimate

from .race import Lap, Laps, Race, solving, timed

_SIZES = {
    "cover-sums": 310,
    "matching-sums": 336,
    "dijoin-sums": 333,
    "nested-sums": 333,
    "complete-bipartite": 64,
    "nested": 333,
    "acyclic-grid": 536,
}


def _prepare(problem: str, family: str) -> Laps:
    instance = tightcut.generate(problem, family, _SIZES[family])
    estimate(tightcut.generate(problem, family, 6))  # the LP's imports are not timed

    def glop() -> Lap:
        seconds, found = timed(partial(estimate, instance))
        assert found.value is not None
        return Lap(seconds, float(found.value))

    return solving(instance), glop


RACES = [
    Race(f"{problem}; {family}, 1,000 arcs", peer, partial(_prepare, problem, family))
    for problem, peer, families in (
        ("dijoin", "GLOP, row generation", tuple(_SIZES)),
        ("dijoin-packing", "GLOP, column generation", ("dijoin-sums", "complete-bipartite")),
    )
    for family in families
]
