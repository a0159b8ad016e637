"""Multiflows against GLOP on the edge-flow LP, with one commodity per source.

Only GLOP's solve is timed, not the building of its model.
"""

from functools import partial

import tightcut
from tightcut.certificates.lp.multiflow import edge_flows
from tightcut.problems.kinds.multiflow import Multiflow

from .race import Lap, Laps, Race, solving, timed


def _prepare(family: str, size: int, demands: str) -> Laps:
    instance = tightcut.generate("multiflow", family, size, terminals=9, demands=demands)
    assert isinstance(instance, Multiflow)

    def glop() -> Lap:
        seconds, found = timed(edge_flows(instance).maximum)
        assert found.value is not None
        return Lap(seconds, float(found.value))

    return solving(instance), glop


RACES = [
    Race(
        f"multiflow, {title}; {family}, {size:,} vertices",
        "GLOP, one commodity per source",
        partial(_prepare, family, size, demands),
    )
    for title, demands, size, families in (
        ("all pairs of 9", "all", 5000, ("cubic", "grid", "delaunay")),
        ("3×3 bistable", "grid", 1000, ("cubic", "grid", "delaunay", "hubs")),
    )
    for family in families
]
