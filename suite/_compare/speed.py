"""Ratios from the records of two runs. docs/tracking-performance.md explains the noise allowed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, median, variance

from tightcut._compare.estimate import Estimate
from tightcut._compare.pairing import Pair, Record, durations

# Standard deviations of logarithms, for what one pair of runs cannot show about itself.
_TIME_DRIFT, _COUNT_DRIFT = 0.08, 0.002  # between two runs, common to their instances
_TIME_LASTING, _COUNT_LASTING = 0.1, 0.002  # of one instance in one run, common to its repeats
_UNREPEATED = 0.25  # of a time that was taken once
_PACE_MISFIT = 0.3  # the share of a change in the processor's pace that a solver may not follow
_STRAY_INSTRUCTIONS = 2000  # a call of the allocator more or less
_PRIOR_FREEDOM = 3
_SHORTEST = 1e-9


@dataclass(frozen=True)
class Reading:
    """One instance in both runs."""

    log_ratio: float
    own_variance: float
    shared_variance: float
    """Of the error that it has in common with the other instances."""
    freedom: float


def pooled(readings: Sequence[Reading], among: int = 1) -> Estimate | None:
    """Return the geometric mean. Times that disagree more than their noise explains widen it."""
    if not readings:
        return None
    ratios, count = [each.log_ratio for each in readings], len(readings)
    freedom = _PRIOR_FREEDOM + count - 1 + sum(each.freedom for each in readings)
    noise = fmean(each.own_variance for each in readings)
    if count > 1 and freedom < math.inf:
        noise = max(noise, variance(ratios))
    error = math.sqrt(noise / count + fmean(each.shared_variance for each in readings))
    return Estimate(fmean(ratios), error, freedom, among)


def by_effort(pair: Pair) -> Reading | None:
    """Follow the processor's pace, unless the solver mostly waits or the records do not tell."""
    efforts = _logs(pair, "efforts")
    if efforts is None or any(map(_mostly_waits, pair)):
        return by_clock(pair)
    busy = _logs(pair, "busy_times")
    pace = 0.0 if busy is None else _shift(*busy) - _shift(*efforts)
    return _timed(*efforts, _TIME_DRIFT**2 + (_PACE_MISFIT * pace) ** 2)


def by_clock(pair: Pair) -> Reading | None:
    times = _logs(pair, "busy_times") or _logs(pair, "times") or _logs(pair, "seconds")
    drift = _TIME_DRIFT if all(map(_mostly_waits, pair)) else 2 * _TIME_DRIFT
    return times and _timed(*times, drift**2)


def by_instructions(pair: Pair) -> Reading | None:
    counts = _logs(pair, "instruction_counts")
    if counts is None or pair[0].get("counted_by") != pair[1].get("counted_by"):
        return None
    noise = sum(
        _COUNT_LASTING**2
        + (max(side) - min(side)) ** 2
        + (_STRAY_INSTRUCTIONS / math.exp(min(side))) ** 2
        for side in counts
    )
    return Reading(min(counts[1]) - min(counts[0]), noise, _COUNT_DRIFT**2, math.inf)


def typical_seconds(record: Record) -> float | None:
    times = durations(record, "busy_times") or durations(record, "times")
    return median(times) if (times := times or durations(record, "seconds")) else None


def _timed(old: list[float], new: list[float], shared_variance: float) -> Reading:
    repeats = len(old)
    spread = variance(old) + variance(new) if repeats > 1 else 2 * _UNREPEATED**2
    noise = 2 * _TIME_LASTING**2 + spread / repeats
    return Reading(_shift(old, new), noise, shared_variance, repeats - 1)


def _shift(old: list[float], new: list[float]) -> float:
    return median(new) - median(old)


def _logs(pair: Pair, name: str) -> tuple[list[float], list[float]] | None:
    """Take as many repeats of each, since the first is the coldest. A zero is no measurement."""
    old, new = (
        [math.log(amount) for amount in durations(record, name) if amount >= _SHORTEST]
        for record in pair
    )
    return (old[: len(new)], new[: len(old)]) if old and new else None


def _mostly_waits(record: Record) -> bool:
    cpu, busy = durations(record, "cpu_seconds"), durations(record, "busy_times")
    return bool(cpu and busy) and 2 * cpu[0] < median(busy)
