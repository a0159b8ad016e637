"""A run's tasks: one instance each, or a whole family where a time-out drops a solver."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tightcut._campaigns.case import Case
from tightcut._runner.lane import Lane
from tightcut._runner.outcomes import LIMITS
from tightcut._runner.trial import Record, Rules, Trial, blank_record


@dataclass
class Series:
    """Cases that differ only in size and seed."""

    cases: list[Case] = field(default_factory=list)
    defeats: dict[str, Record] = field(default_factory=dict)
    """For each solver, the smallest instance on which it reached a limit."""

    def note(self, record: Record) -> None:
        if record["outcome"] in LIMITS and isinstance(record.get("size"), int):
            known = self.defeats.get(record["solver"], record)
            self.defeats[record["solver"]] = min(known, record, key=lambda each: each["size"])


def in_series(cases: Sequence[Case], earlier: Sequence[Record]) -> list[Series]:
    """`earlier` are the records of the run that is being resumed."""
    tasks: dict[object, Series] = {}
    for case in cases:
        identity = case.identity()
        is_serial = case.drops_after_timeout and "size" in identity
        tasks.setdefault(_line(identity) if is_serial else case.key, Series()).cases.append(case)
    for record in earlier:
        if series := tasks.get(_line(record)):
            series.note(record)
    for series in tasks.values():
        series.cases.sort(key=lambda case: case.identity().get("size", 0))
    return list(tasks.values())


def run_series(rules: Rules, series: Series, lane: Lane) -> Iterator[Record]:
    """Yield one record for each solver of each case."""
    for case in series.cases:
        trial = Trial(case, rules, lane)
        for solver in case.solvers:
            record, defeat = blank_record(case, solver), series.defeats.get(solver)
            if defeat is not None and defeat["size"] < record["size"]:
                reason = f"not run, since at size {defeat['size']}: {defeat.get('reason')}"
                yield record | {"outcome": defeat["outcome"], "reason": reason, "dropped": True}
            else:
                record = trial.record(solver)
                series.note(record)
                yield record


def _line(record: Record) -> str:
    shared = [record.get(name) for name in ("problem", "family", "weights", "options")]
    return json.dumps(shared, sort_keys=True)
