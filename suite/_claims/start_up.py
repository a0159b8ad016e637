"""Time a solver only where its solve dominates its start-up, and grow instances until then."""

import math
import time
from collections.abc import Iterator
from statistics import median

from tightcut._claims.claim import GrowthRate, Method, Timing
from tightcut._claims.running import checked_run
from tightcut._claims.series import Sample, Series, samples_at

DOMINANCE = 4
"""A run counts if it takes this many times the start-up, which is then subtracted."""
LEAST_SECONDS = 0.001
FEWEST_VALUES, LEAST_SPAN = 4, 2.5
_ENOUGH_SPAN = 4


def timed_series(claim: GrowthRate, timing: Timing, solver: Method, is_full: bool) -> Series:
    """Return the runs that dominate start-up, less start-up; or none, if they are too few."""
    trivial = [checked_run(solver, timing.trivial) for _ in range(6)][1:]  # the first warms up
    seconds, effort = min(run.seconds for run in trivial), median(run.effort for run in trivial)
    kept: list[Sample] = []
    deadline, last = time.monotonic() + timing.seconds, 0
    for value in _values(claim, timing):
        is_extra = value > claim.values[-1]
        if is_extra and _spans(kept, _ENOUGH_SPAN):
            break
        started, last = time.monotonic(), value
        samples = samples_at(claim, solver, value, is_full)
        if all(s.effort >= DOMINANCE * effort and s.seconds >= LEAST_SECONDS for s in samples):
            kept += [
                s._replace(seconds=s.seconds - seconds, effort=s.effort - effort) for s in samples
            ]
        elif timing.most is not None:
            kept.clear()  # what seemed to dominate before was noise
        now = time.monotonic()
        if timing.most is not None and now + 3 * (now - started) > deadline:
            break
    start_up = f"start-up takes {seconds * 1000:.2g} ms"
    if _spans(kept, LEAST_SPAN):
        return Series(kept, remark=f"{start_up}, and is subtracted")
    remedy = "larger instances" if timing.most is None or last >= timing.most else "more --seconds"
    return Series(
        [],
        remark=f"{start_up}, and up to {claim.parameter} = {last} too few solves take"
        f" {DOMINANCE} times that and 1 ms; give {remedy}, or a --counter",
    )


def _values(claim: GrowthRate, timing: Timing) -> Iterator[int]:
    yield from claim.values
    value = claim.values[-1]
    while timing.most is not None and value < timing.most:
        value = min(math.ceil(value * math.sqrt(2)), timing.most)
        yield value


def _spans(samples: list[Sample], ratio: float) -> bool:
    values = {sample.value for sample in samples}
    return len(values) >= FEWEST_VALUES and max(values) >= ratio * min(values)
