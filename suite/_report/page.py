"""A run's report: one HTML file that loads nothing from outside itself."""

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tightcut._report.charts import Chart
from tightcut._report.failures import reproduction, why
from tightcut._report.growth import growth_charts
from tightcut._report.ranking import Entrant, Ranking, outcome_of, profile, rank
from tightcut._report.rendering import render
from tightcut._report.summary import OUTCOMES
from tightcut._runner.folder import read_records, read_run
from tightcut._runner.outcomes import Record, caveats, fails
from tightcut.problems.catalogue import kind_of
from tightcut.problems.errors import InputError
from tightcut.problems.formats.writing import write_whole

_MOST_LISTED, _MOST_ROWS, _MOST_COUNTER_COLUMNS = 50, 2000, 3


@dataclass(frozen=True)
class Section:
    """One problem."""

    problem: str
    records: list[Record]
    ranking: Ranking

    @property
    def meaning(self) -> str:
        with suppress(InputError):
            return kind_of(self.problem).declaration.meaning
        return "a problem of your own"

    @property
    def instances(self) -> int:
        return len({record["instance"] for record in self.records})

    def span(self, size: str) -> str:
        sizes = sorted({record[size] for record in self.records if record.get(size) is not None})
        return " to ".join(f"{each:,}" for each in sorted({*sizes[:1], *sizes[-1:]}))

    @property
    def charts(self) -> list[Chart]:
        entrants = self.ranking.entrants
        return list(filter(None, [profile(entrants), *growth_charts(entrants)]))

    @property
    def failures(self) -> list[Record]:
        return list(filter(fails, self.records))

    @property
    def unfinished(self) -> list[Record]:
        is_open = ("timeout", "memory", "unchecked")
        return [r for r in self.records if r["outcome"] in is_open and not r.get("dropped")]

    @property
    def notes(self) -> dict[str, list[str]]:
        """What the reader of each file assumed."""
        return {r["instance"]: r["instance_notes"] for r in self.records if r.get("instance_notes")}

    @property
    def rows(self) -> list[tuple[Entrant, Record]]:
        places = {record["instance"]: 0 for record in self.records}
        places = {instance: place for place, instance in enumerate(places)}
        rows = [(e, record) for e in self.ranking.entrants for record in e.records]
        attempted = [row for row in rows if row[1]["outcome"] != "unsupported"]
        return sorted(attempted, key=lambda row: places[row[1]["instance"]])

    @property
    def counters(self) -> list[str]:
        """Those that most solves have, which get a column each."""
        names = Counter(name for record in self.records for name in record.get("counters") or ())
        return [name for name, _ in names.most_common(_MOST_COUNTER_COLUMNS)]


def write_report(run: Path) -> Path:
    """Write `report.html` beside a run's records, and return its path."""
    file = (run if run.is_dir() else run.parent) / "report.html"
    write_whole(file, report_page(read_records(run), read_run(run)))
    return file


def report_page(records: list[Record], run: dict[str, Any]) -> str:
    slowest = max((record.get("seconds") or 0 for record in records), default=0)
    limit = float(run.get("limits", {}).get("seconds", slowest or 1))
    by_problem = defaultdict(list)
    for record in records:
        by_problem[record["problem"]].append(record)
    outcomes = Counter(record["outcome"] for record in records)
    return render(
        "report.html",
        run=run,
        total=len(records),
        outcomes={name: outcomes[name] for name in OUTCOMES if outcomes[name]},
        lp=Counter(record["lp"] for record in records),
        caveats=list(caveats(records)),
        failure_count=sum(map(fails, records)),
        sections=[Section(name, own, rank(own, limit)) for name, own in sorted(by_problem.items())],
        limit=limit,
        most_listed=_MOST_LISTED,
        most_rows=_MOST_ROWS,
        fails=fails,
        outcome_of=outcome_of,
        why=why,
        reproduction=reproduction,
    )
