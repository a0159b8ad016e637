"""The tuned paths and trees, proofs included, against LEMON, the fastest peer on each."""

from functools import partial

import tightcut

from .lemon import lemon_lap
from .race import Laps, Race, solving

SIZE = 100_000
_DIGRAPHS = ("two-way-grid", "strong")
_ROWS = {
    "shortest-paths": ("LEMON BellmanFord", _DIGRAPHS),
    "min-mean-cycle": ("LEMON HowardMmc", _DIGRAPHS),
    "arborescence": ("LEMON MinCostArborescence", _DIGRAPHS),
    "spanning-tree": ("LEMON kruskal", ("grid", "hamiltonian")),
}
"""In the order in which the driver numbers them."""


def _prepare(problem: str, family: str) -> Laps:
    instance = tightcut.generate(problem, family, SIZE)
    fields = instance.to_dict()
    arcs = fields.get("arcs") or fields["edges"]
    header = (list(_ROWS).index(problem), len(fields["vertices"]), len(arcs))
    return solving(instance), lemon_lap("lemon_paths.cpp", [header, *arcs])


RACES = [
    Race(f"{problem}, {family}, {SIZE:,} vertices", peer, partial(_prepare, problem, family))
    for problem, (peer, families) in _ROWS.items()
    for family in families
]
