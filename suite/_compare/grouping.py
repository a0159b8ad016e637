"""From pairs of records to one finding for each solver and problem."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from tightcut._compare.estimate import Estimate
from tightcut._compare.findings import Group, Measure, Row, Thresholds
from tightcut._compare.pairing import Pair, durations
from tightcut._compare.speed import Reading, pooled, typical_seconds

Readers = Mapping[Measure, Callable[[Pair], Reading | None]]

_LEAST_REPEATS, _LEAST_SECONDS = 3, 0.02
"""What one instance's time needs to raise an alarm by itself."""


def grouped(pairs: Sequence[Pair], readers: Readers, thresholds: Thresholds) -> list[Group]:
    members = defaultdict(list)
    for pair in pairs:
        members[pair[1]["solver"], pair[1]["problem"]].append(pair)
    groups = []
    for (solver, problem), own in sorted(members.items()):
        estimates = estimated(own, readers, len(members))
        measure: Measure = "instructions" if "instructions" in estimates else "time"
        rows = []
        for pair in own:
            alone = estimated([pair], readers, len(pairs)).get(measure)
            is_slower = alone is not None and alone.is_above(thresholds.of(measure))
            rows.append(Row(pair, alone, is_slower and (measure != "time" or _is_weighty(pair))))
        groups.append(Group(problem, solver, rows, estimates, thresholds))
    return groups


def estimated(pairs: Sequence[Pair], readers: Readers, among: int = 1) -> dict[Measure, Estimate]:
    return {
        measure: estimate
        for measure, read in readers.items()
        if (estimate := pooled(list(filter(None, map(read, pairs))), among))
    }


def _is_weighty(pair: Pair) -> bool:
    old, new = (typical_seconds(record) or 0 for record in pair)
    repeats = min(len(durations(record, "times")) for record in pair)
    return repeats >= _LEAST_REPEATS and new - old >= _LEAST_SECONDS
