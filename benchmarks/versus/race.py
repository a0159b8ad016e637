"""One line of the table: our work and a peer's, timed in turns in one process."""

import gc
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import tightcut
from tightcut.problems.numbers import Number

from ..data import Scratched

__all__ = ["Contrast", "Lap", "Laps", "Race", "Scratched", "solving", "timed"]


@dataclass(frozen=True)
class Lap:
    seconds: float
    value: Number | float | None
    """What was found. The two sides of a race must agree."""


Laps: TypeAlias = tuple[Callable[[], Lap], Callable[[], Lap]]


@dataclass(frozen=True)
class Race:
    """Our solver against another, on the same input."""

    work: str
    """Names the row, so no two are alike."""
    peer: str
    prepare: Callable[[], Laps]
    """Builds the instance, and returns our lap and the peer's."""


@dataclass(frozen=True)
class Contrast:
    """Our solver on one input against the same on a plainer one, so the values may differ."""

    work: str
    baseline: str
    prepare: Callable[[], Laps]
    table: str = "inputs"
    """The mark of its table in the manual."""


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """Return the CPU seconds of `work`, and its result."""
    gc.collect()
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def solving(instance: tightcut.Instance, solver: str | None = None) -> Callable[[], Lap]:
    """Return the lap that times `tightcut.solve`, once a first answer has passed the checker."""
    proved = tightcut.solve(instance, solver)
    if not (verdict := tightcut.check(instance, proved)):
        raise AssertionError(f"refusing to time a wrong answer: {verdict.reason}")
    value = proved.value

    def lap() -> Lap:
        seconds, answer = timed(lambda: tightcut.solve(instance, solver))
        if answer.value != value:
            raise AssertionError(f"the value was {value}, and now it is {answer.value}")
        return Lap(seconds, value)

    return lap
