"""What the heats so far say. A heat is one observation, since its turns share two processes."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import fmean, stdev

from tightcut._compare.answers import is_fault, place, worsened
from tightcut._compare.estimate import Estimate
from tightcut._compare.findings import Comparison, Group, Row, Thresholds
from tightcut._compare.grouping import Readers, estimated, grouped
from tightcut._compare.growth import grown_memory
from tightcut._compare.speed import by_instructions
from tightcut._race.bout import Bout
from tightcut.problems.errors import InputError
from tightcut.problems.wording import counted

_LEAST_HEATS = 5
_LEAST_DEVIATION = 0.01  # of a heat: a few may agree by chance
_WANTED_ERROR = 0.01
_ALONE = 1.25
"""What one instance among several must surely pass to raise an alarm, whatever the threshold."""


def from_heats(heats: Sequence[Sequence[float]], among: int = 1) -> Estimate | None:
    """Return the geometric mean of instances, given each one's log ratio in each heat."""
    means = list(map(fmean, zip(*heats, strict=False)))
    if len(means) < 2:
        return Estimate(means[0]) if means else None
    error = max(stdev(means), _LEAST_DEVIATION) / math.sqrt(len(means))
    return Estimate(fmean(means), error, len(means) - 1, among)


def is_settled(bouts: Sequence[Bout], thresholds: Thresholds, is_late: bool) -> bool:
    """Once it is late, a ratio that decides need not be precise too."""
    if any(_faults(bouts)):
        return True
    return all(
        estimate.freedom + 1 >= _LEAST_HEATS
        and estimate.is_decided(thresholds.time)
        and (is_late or estimate.error <= _WANTED_ERROR)
        for estimate in (group.estimates["time"] for group in _timed(bouts, thresholds))
    )


def outcome(
    bouts: Sequence[Bout], thresholds: Thresholds, heats: int, seconds: float
) -> Comparison:
    pairs = [bout.pair for bout in bouts if bout.is_on]
    readers: Readers = {"instructions": by_instructions}
    count = estimated(pairs, readers).get("instructions")
    groups = grouped(pairs, readers, thresholds) if count else _timed(bouts, thresholds)
    regressions, warnings = list(_faults(bouts)), list(_left_out(bouts))
    if not (groups or regressions):
        raise InputError(f"the two solvers answered no instance in common: {warnings[0]}")
    for group in groups:
        regressions += group.slowdowns()
        own = [row.pair for row in group.rows]
        rises = grown_memory(own, thresholds.memory, is_same_history=False)
        regressions += (f"{group.name}: {rise}" for rise in rises)
    if not (regressions or count) and any(group.verdict == "inconclusive" for group in groups):
        warnings.append("the time was up before the interval decided; raise --seconds")
    old, new = (entrant.side.title for entrant in bouts[0].entrants)
    solves = sum(bout.solves for bout in bouts)
    return Comparison(
        kind="race",
        old=old,
        new=new,
        results=len(bouts),
        groups=groups,
        measure="instructions" if count else "time",
        overall=count or from_heats([bout.heats for bout in bouts if bout.is_on]),
        thresholds=thresholds,
        regressions=regressions,
        warnings=warnings,
        extras={"heats": heats, "solves": solves, "seconds": round(seconds, 1)},
    )


def _timed(bouts: Sequence[Bout], thresholds: Thresholds) -> list[Group]:
    by_problem = defaultdict(list)
    for bout in bouts:
        if bout.is_on:
            by_problem[bout.problem].append(bout)
    groups = []
    for problem, own in by_problem.items():
        rows = []
        for bout in own:
            alone = from_heats([bout.heats], len(bouts))
            is_slower = alone is not None and alone.is_above(max(thresholds.time, _ALONE))
            rows.append(Row(bout.pair, alone, is_slower))
        time = from_heats([bout.heats for bout in own], len(by_problem))
        assert time is not None
        groups.append(Group(problem, rows[0].pair[1]["solver"], rows, {"time": time}, thresholds))
    return groups


def _faults(bouts: Sequence[Bout]) -> Iterator[str]:
    for bout in bouts:
        old, new = pair = bout.pair
        for name, record in (("old", old), ("new", new)):
            if is_fault(record):
                yield f"the {name} solver, {place(record)}: {record['outcome']}: {record['reason']}"
        if not any(map(is_fault, pair)):
            yield from (f"{place(new)}: {what}" for what in worsened(pair))


def _left_out(bouts: Sequence[Bout]) -> Iterator[str]:
    records = [entrant.record for bout in bouts for entrant in bout.entrants]
    for kind in ("unsupported", "timeout", "memory", "unchecked"):
        if found := [record for record in records if record["outcome"] == kind]:
            fate = "timed all the same" if kind == "unchecked" else "not timed"
            example = f"{place(found[0])}: {found[0]['reason']}"
            yield f"{counted(len(found), 'result')} {kind} and {fate}, such as {example}"
