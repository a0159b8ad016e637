"""Run a campaign into a folder."""

import json
import logging
import math
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from tightcut._campaigns.case import Case, SavedInstance
from tightcut._campaigns.planning import assign_solvers
from tightcut._campaigns.reading import read_campaign
from tightcut._instructions.tools import best_tool
from tightcut._runner.attempt import Limits
from tightcut._runner.folder import (
    RECORDS,
    RETRIED,
    RUN,
    RUN_FORMAT,
    new_folder,
    read_run,
    validated,
)
from tightcut._runner.journal import Journal
from tightcut._runner.outcomes import is_our_fault, is_worth_retrying, with_gaps_settled
from tightcut._runner.pool import stream
from tightcut._runner.progress import progress
from tightcut._runner.provenance import other_pythons, provenance
from tightcut._runner.queueing import in_series, run_series
from tightcut._runner.trial import Rules
from tightcut._runner.vetting import vet_solvers
from tightcut.generators.family import Recipe
from tightcut.problems.errors import InputError
from tightcut.problems.formats.writing import write_whole
from tightcut.problems.graph import printable

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Selection:
    """What to run. It is stored, so that `--resume` needs no other argument."""

    campaign: str = "quick"
    problems: Sequence[str] = ()
    solvers: Sequence[str] = ()
    options: Mapping[str, Any] = field(default_factory=dict)
    """For reading the graph files of a folder."""
    pythons: Sequence[str] = ()
    """Each solver runs under each of these interpreters, if there are any."""


def stored_choices(folder: Path | None) -> tuple[Selection, Rules]:
    """Return what the run in a folder was started with, or the defaults if there is none."""
    run = read_run(folder) if folder is not None and folder.is_dir() else {}
    limits = run.get("limits") if isinstance(run.get("limits"), dict) else {}
    stored: dict[str, Any] = {**asdict(Selection()), **asdict(Limits()), "repeats": 1}
    stored |= run | (limits or {})
    words = [stored["campaign"]]
    for names in (stored["problems"], stored["solvers"], stored["pythons"]):
        words += names if isinstance(names, list | tuple) else [None]
    words += stored["options"] if isinstance(stored["options"], dict) else [None]
    amounts = stored["seconds"], stored["megabytes"], stored["repeats"]
    if not all(isinstance(word, str) for word in words) or not all(
        isinstance(amount, int | Decimal) and 0 < amount < 10**18 for amount in amounts
    ):
        raise InputError(
            f"{folder}: {RUN} is damaged; delete it and give the run's arguments again"
        )
    selection = Selection(*(stored[name] for name in asdict(Selection())))
    rules = Rules(Limits(float(amounts[0]), int(amounts[1])), math.ceil(amounts[2]))
    counter = stored.get("counted_by")
    return selection, replace(rules, counter=best_tool(str(counter)) if counter else None)


def run_campaign(
    selection: Selection,
    folder: Path | None,
    rules: Rules,
    jobs: int = 1,
    scheduler: str | None = None,
    is_retry: bool = False,
) -> Path:
    """Append to the folder, or to a new one, every record that it lacks. Return the folder."""
    cases = read_campaign(selection.campaign, selection.problems, selection.options)
    cases = assign_solvers(cases, selection.solvers, selection.pythons)
    cases, unloadable = vet_solvers(cases, rules.limits)
    setting = {"limits": asdict(rules.limits), "repeats": rules.repeats, "jobs": jobs}
    if others := other_pythons({solver for case in cases for solver in case.solvers}):
        setting["other_versions"] = others
    if rules.counter is not None:
        setting["counted_by"] = rules.counter.name
    if scheduler is not None:
        from tightcut._runner.cluster import worker_machines

        setting |= {"jobs": None, "workers": worker_machines(scheduler)}
    folder = folder or new_folder()
    folder.mkdir(parents=True, exist_ok=True)
    with Journal(folder / RECORDS) as journal:
        earlier = validated(journal.entries, folder / RECORDS)
        _refuse_changed_files(cases, earlier)
        _describe_run(folder, selection, setting, cases, is_resumed=bool(earlier))
        _set_aside(journal, folder, cases, is_retry)
        remaining = _remaining(cases, journal.entries)
        total = sum(len(case.solvers) for case in remaining)
        log.info("%d solves of %d instances go to %s", total, len(remaining), folder)
        work = partial(run_series, replace(rules, unloadable=unloadable))
        tasks = in_series(remaining, journal.entries)
        records = stream(work, tasks, min(jobs, len(tasks)), scheduler)
        with progress(total) as advance, closing(records):
            for record in records:
                journal.append(record)
                advance(printable(f"{record['problem']} {record['instance']}"))
        if (settled := with_gaps_settled(journal.entries)) != journal.entries:
            journal.keep_only(settled)
    return folder


def _refuse_changed_files(cases: list[Case], records: list[dict[str, Any]]) -> None:
    digests = {(r["problem"], r["instance"]): r["digest"] for r in records if "digest" in r}
    for case in cases:
        source = case.source
        if (
            isinstance(source, SavedInstance)
            and digests.get(case.key, source.digest) != source.digest
        ):
            raise InputError(f"{source.path} has changed since this run began; start a new run")


def _set_aside(journal: Journal, folder: Path, cases: list[Case], is_retry: bool) -> None:
    """Move the records that this run will make again to a file of their own."""
    planned = {(*case.key, solver) for case in cases for solver in case.solvers}
    kept: list[dict[str, Any]] = []
    again: list[dict[str, Any]] = []
    for record in journal.entries:
        is_due = is_worth_retrying(record) if is_retry else is_our_fault(record)
        (again if is_due and _key(record) in planned else kept).append(record)
    if again:
        with Journal(folder / RETRIED) as retried:
            for record in again:
                retried.append(record)
        journal.keep_only(kept)


def _remaining(cases: list[Case], records: list[dict[str, Any]]) -> list[Case]:
    done = set(map(_key, records))
    return [
        replace(case, solvers=solvers)
        for case in cases
        if (solvers := tuple(name for name in case.solvers if (*case.key, name) not in done))
    ]


def _key(record: dict[str, Any]) -> tuple[str, str, str]:
    return record["problem"], record["instance"], record["solver"]


def _describe_run(
    folder: Path, selection: Selection, setting: dict[str, Any], cases: list[Case], is_resumed: bool
) -> None:
    now = provenance() | setting
    seeds = sorted({case.source.seed for case in cases if isinstance(case.source, Recipe)})
    run = read_run(folder) if is_resumed else {}
    if run:
        for aspect in ("commit", "versions", "machine"):
            if run.get(aspect) != now[aspect]:
                log.warning("the earlier records were made with a different %s", aspect)
        earlier = run.get("resumed")
        run["resumed"] = [*(earlier if isinstance(earlier, list) else ()), now]
    else:
        run = {"format": RUN_FORMAT, **now}
    is_for_timing = all(case.is_for_timing for case in cases)
    run |= asdict(selection) | {"seeds": seeds, "timing": is_for_timing}
    run |= {name: setting[name] for name in ["counted_by"] if name in setting}
    write_whole(folder / RUN, json.dumps(run, indent=2, default=float) + "\n")
