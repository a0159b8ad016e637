"""A run's report: one HTML file with no script and no link to anything outside it."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from tightcut._report.charts import Chart
from tightcut._report.failures import reproduction, why
from tightcut._report.frame import to_frame
from tightcut._report.growth import growth_charts
from tightcut._report.rendering import colour, render
from tightcut._report.speed import SHIFT_SECONDS, Contest, contests
from tightcut._report.summary import OUTCOMES
from tightcut._runner.folder import read_records, read_run
from tightcut._runner.outcomes import caveats, fails
from tightcut.problems.formats.writing import write_whole

_MOST_LISTED = 200


@dataclass(frozen=True)
class Cell:
    """One solver on one problem."""

    outcomes: Counter[str]
    is_failing: bool

    @property
    def tone(self) -> str:
        if self.is_failing:
            return "bad"
        return "good" if set(self.outcomes) <= {"verified", "unsupported"} else "mixed"


@dataclass(frozen=True)
class Section:
    problem: str
    cells: dict[str, Cell]
    lp: Counter[str]
    contests: list[Contest]
    growth: list[Chart]


def write_report(run: Path) -> Path:
    """Write `report.html` beside a run's records, and return its path."""
    file = (run if run.is_dir() else run.parent) / "report.html"
    write_whole(file, report_page(read_records(run), read_run(run)))
    return file


def report_page(records: list[dict[str, Any]], run: dict[str, Any]) -> str:
    frame = to_frame(records).assign(fails=list(map(fails, records)))
    slowest = max((record.get("seconds") or 0 for record in records), default=0)
    limit = float(run.get("limits", {}).get("seconds", slowest or 1))
    failures = list(filter(fails, records))
    unfinished = [r for r in records if r["outcome"] in ("timeout", "memory", "unchecked")]
    outcomes = Counter(record["outcome"] for record in records)
    return render(
        "report.html",
        run=run,
        total=len(records),
        outcomes={name: outcomes[name] for name in OUTCOMES if outcomes[name]},
        lp=Counter(record["lp"] for record in records),
        caveats=list(caveats(records)),
        failure_count=len(failures),
        failures=[(r, why(r), reproduction(r)) for r in failures[:_MOST_LISTED]],
        unfinished_count=len(unfinished),
        unfinished=[(r, why(r), reproduction(r)) for r in unfinished[:_MOST_LISTED]],
        sections=[
            _section(str(problem), rows, limit) for problem, rows in frame.groupby("problem")
        ],
        shift=SHIFT_SECONDS,
        limit=limit,
    )


def _section(problem: str, frame: pd.DataFrame, limit: float) -> Section:
    cells = {
        str(solver): Cell(Counter(rows["outcome"]), bool(rows["fails"].any()))
        for solver, rows in frame.groupby("solver", sort=False)
    }
    colours = {solver: colour(index) for index, solver in enumerate(cells)}
    return Section(
        problem,
        cells,
        Counter(frame["lp"]),
        list(contests(frame, colours, limit)),
        growth_charts(problem, frame, colours),
    )
