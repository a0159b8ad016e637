"""The fields of a record that say what its repeats cost."""

from collections.abc import Sequence
from statistics import median
from typing import Any

from tightcut._runner.attempt import Attempt


def measurements(attempts: Sequence[Attempt]) -> dict[str, Any]:
    counters = attempts[0].answer.counters
    fields = {
        "seconds": median(made.seconds for made in attempts),
        "times": [_rounded(made.seconds) for made in attempts],
        "busy_times": [_rounded(made.busy_seconds) for made in attempts],
        "efforts": [_rounded(made.effort) for made in attempts],
        "cpu_seconds": _rounded(median(made.cpu_seconds for made in attempts)),
        "counters": counters,
    }
    if peak := max(made.peak_megabytes for made in attempts):
        added = max(made.added_megabytes for made in attempts)
        fields |= {"peak_megabytes": round(peak, 1), "added_megabytes": round(added, 1)}
    if modes := {made.kernels for made in attempts} - {None}:
        fields["kernels"] = modes.pop() if len(modes) == 1 else "mixed"
    unsteady = [
        name
        for name, count in counters.items()
        if any(made.answer.counters.get(name) != count for made in attempts)
    ]
    return fields | ({"unsteady_counters": unsteady} if unsteady else {})


def _rounded(amount: float) -> float:
    return float(f"{amount:.4g}")
