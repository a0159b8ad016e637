"""The tuned cut tree, flows included, against LEMON's GomoryHu, which gives none."""

from functools import partial

import tightcut

from .lemon import lemon_lap
from .race import Laps, Race, solving

SIZE = 10_000


def _prepare(family: str) -> Laps:
    instance = tightcut.generate("cut-tree", family, SIZE)
    fields = instance.to_dict()
    rows = [(len(fields["vertices"]), len(fields["edges"])), *fields["edges"]]
    return solving(instance, "tuned"), lemon_lap("lemon_cut_tree.cpp", rows)


RACES = [
    Race(
        f"cut-tree, {family}, {SIZE:,} vertices",
        "LEMON GomoryHu",
        partial(_prepare, family),
    )
    for family in ("cubic", "grid", "delaunay")
]
