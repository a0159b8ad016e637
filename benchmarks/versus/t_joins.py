"""T-joins against LEMON's matching on the compact gadget, and their checker against a parser."""

import json
from functools import partial

import tightcut
from tightcut.problems.kinds.t_join import TJoin

from .lemon import lemon_lap
from .race import Lap, Laps, Race, solving, timed


def _against_lemon(family: str, terminals: str) -> Laps:
    instance = tightcut.generate("t-join", family, 100_000, terminals=terminals)
    assert isinstance(instance, TJoin)
    graph = instance.graph
    edges = [(u, v, int(length)) for u, v, length in graph.edges()]
    rows = [(graph.n, graph.m, len(instance.terminals)), *edges, instance.terminals]
    peer = lemon_lap("lemon_t_join.cpp", rows)
    return solving(instance), peer


def _against_parsing(*, is_loaded: bool) -> Laps:
    """Every vertex is a terminal, which gives the largest certificate."""
    instance = tightcut.generate("t-join", "delaunay", 333_400, terminals="all")
    texts = [json.dumps(part.to_dict()) for part in (instance, tightcut.solve(instance))]

    def check() -> Lap:
        data, answer = map(json.loads, texts)
        given = tightcut.load(data) if is_loaded else data
        seconds, verdict = timed(lambda: tightcut.check(given, answer))
        return Lap(seconds, answer["value"] if verdict else None)

    def parse() -> Lap:
        seconds, (_, answer) = timed(lambda: list(map(json.loads, texts)))
        return Lap(seconds, answer["value"])

    return check, parse


RACES = [
    *(
        Race(
            f"t-join, {family}, 100,000 vertices, T = {label}",
            "LEMON, compact gadget",
            prepare=partial(_against_lemon, family, terminals),
        )
        for family in ("cubic", "grid", "delaunay")
        for terminals, label in (("10%", "10%"), ("all", "V"))
    ),
    *(
        Race(
            f"check, T-join, a million edges, {label}",
            "json.loads",
            prepare=partial(_against_parsing, is_loaded=is_loaded),
        )
        for is_loaded, label in ((True, "instance loaded"), (False, "instance as a dict"))
    ),
]
