"""The tuned flows and cuts, proofs included, against the fastest peer on each kind of network."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ortools.graph.python.max_flow import SimpleMaxFlow

import tightcut

from .lemon import lemon_lap
from .race import Lap, Laps, Race, solving, timed

SIZE = 100_000
_LEMON = ("LEMON Preflow", "LEMON NagamochiIbaraki", "LEMON NetworkSimplex", "LEMON CostScaling")
"""In the order in which the driver numbers them."""


def _or_tools(fields: dict[str, Any]) -> Callable[[], Lap]:
    def lap() -> Lap:
        network = SimpleMaxFlow()
        network.add_arcs_with_capacity(*zip(*fields["arcs"], strict=True))
        seconds, _ = timed(lambda: network.solve(fields["source"], fields["sink"]))
        return Lap(seconds, network.optimal_flow())

    return lap


def _lemon(peer: str, fields: dict[str, Any]) -> Callable[[], Lap]:
    arcs = [[*row, 0][:4] for row in fields.get("arcs") or fields["edges"]]
    ends = {fields.get("source"): 1, fields.get("sink"): -1}
    supplies = {int(v): amount for v, amount in fields.get("supplies", {}).items()} or ends
    header = (_LEMON.index(peer), len(fields["vertices"]), len(arcs))
    rows = [header, *arcs, [supplies.get(vertex, 0) for vertex in fields["vertices"]]]
    return lemon_lap("lemon_flows.cpp", rows)


def _prepare(problem: str, family: str, peer: str) -> Laps:
    instance = tightcut.generate(problem, family, SIZE)
    fields = instance.to_dict()
    return solving(instance), _lemon(peer, fields) if peer in _LEMON else _or_tools(fields)


RACES = [
    Race(
        f"{problem}, {family}, {SIZE:,} vertices",
        peer,
        partial(_prepare, problem, family, peer),
    )
    for problem, family, peer in (
        ("max-flow", "grid", "OR-Tools SimpleMaxFlow"),
        ("max-flow", "strong", "LEMON Preflow"),
        ("max-flow", "segmentation", "OR-Tools SimpleMaxFlow"),
        ("min-cut", "grid", "LEMON NagamochiIbaraki"),
        ("min-cut", "chorded-circuit", "LEMON NagamochiIbaraki"),
        ("min-cost-flow", "grid", "LEMON NetworkSimplex"),
        ("min-cost-flow", "strong", "LEMON CostScaling"),
    )
]
