"""Regressions in what has little or no noise: counters and memory."""

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median

from tightcut._compare.pairing import Pair, durations

_COUNTER_THRESHOLD = 1.1
_LEAST_MEGABYTES = 8
"""Allocators take memory in large steps, so a smaller rise says nothing."""


def grown_counters(pairs: Sequence[Pair]) -> Iterator[str]:
    """Counts have no noise, unless a solver's own repeats have shown otherwise."""
    before: Counter[str] = Counter()
    after: Counter[str] = Counter()
    unsteady: list[object] = []
    for old, new in pairs:
        for record in (old, new):
            names = record.get("unsteady_counters")
            unsteady += names if isinstance(names, list) else ()
        for name, count in (new.get("counters") or {}).items():
            earlier = (old.get("counters") or {}).get(name)
            if type(count) is int and type(earlier) is int and max(count, earlier) < 2**63:
                before[name] += earlier
                after[name] += count
    for name in sorted(after):
        if name not in unsteady and after[name] > _COUNTER_THRESHOLD * before[name] + 2:
            yield f"the counter {name!r} rose from {before[name]} to {after[name]}"


def grown_memory(pairs: Sequence[Pair], threshold: float, is_same_history: bool) -> Iterator[str]:
    """A worker's peak holds what its earlier solves left, so alone it needs the same history."""
    rises = []
    for pair in pairs:
        added, peak = _both(pair, "added_megabytes"), _both(pair, "peak_megabytes")
        if added and peak and _has_risen(*added, threshold) and _has_risen(*peak, 1):
            rises.append((added[1] - added[0], *added, pair[1]["instance"]))
    peaks = [peak for pair in pairs if (peak := _both(pair, "peak_megabytes"))]
    if rises:
        _, old, new, instance = max(rises)
        others = f", and on {len(rises) - 1} more" if len(rises) > 1 else ""
        yield f"a solve's memory rose from {old:.0f} to {new:.0f} MB on {instance}{others}"
    elif is_same_history and peaks:
        old, new = map(median, zip(*peaks, strict=True))
        if _has_risen(old, new, threshold):
            yield f"the worker's peak memory rose from {old:.0f} to {new:.0f} MB"


def _has_risen(old: float, new: float, threshold: float) -> bool:
    return new > max(old * threshold, old + _LEAST_MEGABYTES)


def _both(pair: Pair, name: str) -> tuple[float, float] | None:
    old, new = (durations(record, name) for record in pair)
    return (old[0], new[0]) if old and new else None
