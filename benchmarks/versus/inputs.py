"""Shapes and weights that defeat simple methods, each against a plain input of its size."""

from collections.abc import Callable
from functools import cache, partial

from ..scaling.inputs import build
from .race import Contrast, Lap, Laps, solving

Input = tuple[str, int, str]
"""A family, a size and a weight regime."""


@cache
def _baseline(problem: str, plain: Input) -> Callable[[], Lap]:
    return solving(build(problem, *plain))


def _prepare(problem: str, awkward: Input, plain: Input) -> Laps:
    return solving(build(problem, *awkward)), _baseline(problem, plain)


def _contrast(problem: str, awkward: Input, plain: Input) -> Contrast:
    family, size, weights = awkward
    differences = [theirs for ours, theirs in zip(awkward, plain, strict=True) if ours != theirs]
    work = f"{problem}, {family}, {size:,} vertices, {weights}"
    return Contrast(
        work, ", ".join(map(str, differences)), partial(_prepare, problem, awkward, plain)
    )


RACES = [
    *(
        _contrast("cut-tree", ("new-york", size, "uniform"), ("new-york", size, "unit"))
        for size in (30_000, 264_346)
    ),
    *(
        _contrast("cut-tree", (family, 100_000, "uniform"), ("cubic", 100_000, "uniform"))
        for family in ("circular-ladder", "path", "circuit", "band")
    ),
    *(
        _contrast("cut-tree", ("circular-band", size, "uniform"), ("band", size, "uniform"))
        for size in (4_000, 40_000)
    ),
    _contrast("dijoin", ("circular-ladder", 40_000, "uniform"), ("ladder", 40_000, "uniform")),
    *(
        _contrast("cut-tree", (family, 10_000, "log-uniform"), (family, 10_000, "uniform"))
        for family in ("cubic", "grid")
    ),
    _contrast("t-join", ("wheel", 30_000, "uniform"), ("grid", 30_000, "uniform")),
    *(
        _contrast("t-join", (family, 30_000, "log-uniform"), (family, 30_000, "uniform"))
        for family in ("cubic", "grid")
    ),
]
