"""Every tuned solver on doubles, against the same graph with integers from 1 to 1,000."""

import json
from collections.abc import Callable
from functools import partial

import tightcut

from .race import Contrast, Lap, Laps, solving, timed

_INPUTS = {
    "arborescence": ("strong", 10_000),
    "assignment": ("planted", 10_000),
    "blossom-separation": ("grid", 10_000),
    "cut-tree": ("grid", 10_000),
    "dicut": ("acyclic-grid", 10_000),
    "dijoin": ("acyclic-grid", 1_000),
    "dijoin-packing": ("dijoin-sums", 200),
    "locking": ("grid", 1_000),
    "matching": ("grid", 10_000),
    "max-flow": ("grid", 10_000),
    "min-blossom": ("grid", 10_000),
    "min-cost-flow": ("grid", 10_000),
    "min-cut": ("grid", 10_000),
    "min-mean-cycle": ("strong", 10_000),
    "multiflow": ("grid", 1_000),
    "negative-circuit": ("grid", 10_000),
    "node-demand": ("grid", 1_000),
    "perfect-matching": ("grid", 10_000),
    "planar-multiflow": ("grid", 2_500),
    "postman": ("delaunay", 10_000),
    "shortest-paths": ("strong", 10_000),
    "spanning-tree": ("grid", 30_000),
    "t-cut": ("grid", 10_000),
    "t-join": ("grid", 30_000),
    "t-join-packing": ("cubic", 200),
}


def _loading(instance: tightcut.Instance) -> Callable[[], Lap]:
    """The weights come as a user's would: as Python's own integers or floats."""
    fields = instance.to_dict()
    rows = zip(fields["edges"], instance.graph.weights, strict=True)  # type: ignore[attr-defined]
    fields["edges"] = [[u, v, w if isinstance(w, int) else float(w)] for (u, v, _), w in rows]
    return lambda: Lap(timed(partial(tightcut.load, fields))[0], None)


def _checking(instance: tightcut.Instance) -> Callable[[], Lap]:
    answer = json.loads(json.dumps(tightcut.solve(instance).to_dict()))
    assert tightcut.check(instance, answer)
    return lambda: Lap(timed(partial(tightcut.check, instance, answer))[0], None)


_STEPS: dict[str, Callable[[tightcut.Instance], Callable[[], Lap]]] = {
    "solve": solving,
    "load": _loading,
    "check": _checking,
}


def _prepare(step: str, problem: str, weights: str) -> Laps:
    doubles, integers = (
        _STEPS[step](tightcut.generate(problem, *_INPUTS[problem], weights=regime))
        for regime in (weights, "uniform")
    )
    return doubles, integers


def _contrast(step: str, problem: str, weights: str = "doubles") -> Contrast:
    family, size = _INPUTS[problem]
    work = f"{step} {problem}, {family}, {size:,} vertices, {weights}"
    return Contrast(work, "uniform", partial(_prepare, step, problem, weights), "doubles")


RACES = [
    *(_contrast("solve", problem) for problem in _INPUTS),
    *(_contrast("solve", problem, "spread-doubles") for problem in ("t-join", "cut-tree")),
    _contrast("load", "t-join"),
    *(_contrast("check", problem) for problem in ("t-join", "cut-tree")),
]
