"""The end of an audit, in rows and in lines."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from tightcut._audit.audit import Audit
from tightcut._audit.faults import OUTCOMES, Fault
from tightcut._audit.subjects import OURS, Subject
from tightcut.problems.wording import counted
from tightcut.solvers.libraries import library


class Row(NamedTuple):
    library: str
    version: str
    functions: int
    judged: int
    faults: str


def rows(audit: Audit) -> Iterator[Row]:
    for name, version in sorted(audit.versions.items()):
        hunts = {s: e for s, e in audit.examined.items() if s.library == name and e.judged}
        faults = [fault for fault in audit.faults if fault.subject.library == name]
        functions, judged = {s.function for s in hunts}, sum(e.judged for e in hunts.values())
        yield Row(name, version, len(functions), judged, _tally(faults))


def _tally(faults: list[Fault]) -> str:
    counts = Counter(fault.outcome for fault in faults)
    parts = ", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES if counts[outcome])
    known = sum(fault.is_known for fault in faults)
    return f"{len(faults)} ({parts}{f'; {known} known' * bool(known)})" if faults else "0"


def table_lines(audit: Audit) -> Iterator[str]:
    cells = [("library", "version", "functions", "instances judged", "faults")]
    cells += [
        (r.library, r.version, str(r.functions), f"{r.judged:,}", r.faults) for r in rows(audit)
    ]
    a, b, c, d = (max(len(line[column]) for line in cells) for column in range(4))
    for name, version, functions, judged, faults in cells:
        yield f"{name:<{a}}  {version:<{b}}  {functions:>{c}}  {judged:>{d}}  {faults}"


def remarks(audit: Audit) -> Iterator[str]:
    """Say what was not audited, or not to the end."""
    for name, command in sorted(audit.skipped.items()):
        yield f"skipped {name}, which is not installed: {command}"
    for name, why in sorted(audit.broken.items()):
        yield f"{name} cannot be loaded: {why}"
    for subject, examined in audit.examined.items():
        name = f"{subject.library} {subject.title} on {subject.problem}"
        if examined.absence:
            yield f"skipped {name}, which this version lacks"
        yield from (f"{name}: {trouble}" for trouble in examined.troubles)
        yield from (f"{name}: not reported: {doubt}" for doubt in examined.doubts)


def exit_status(audit: Audit) -> int:
    if not all(fault.is_known for fault in audit.faults):
        return 1
    hunts = audit.examined.values()
    is_sound = any(each.judged for each in hunts) and not any(each.troubles for each in hunts)
    return 0 if is_sound and not audit.broken else 2


def finding_lines(audit: Audit, reproducers: Sequence[Path]) -> Iterator[str]:
    for fault, file in zip(audit.faults, reproducers, strict=True):
        if not fault.is_known:
            others = {each.function for each in fault.also} - {fault.subject.function}
            more = f" and {counted(len(others), 'other function')}" if others else ""
            yield f"{fault.outcome}: {fault.subject.library} {fault.subject.title}{more}"
            yield f"  {textwrap.shorten(fault.reason, 200)}"
            yield f"  {file}"


def listing(libraries: Mapping[str, Sequence[Subject]], text: str) -> Iterator[str]:
    """List each function by its name as a solver, and then those that have no adapter."""
    for name, subjects in libraries.items():
        yield f"{name}: {counted(len({subject.function for subject in subjects}), 'function')}"
        width = max(len(subject.problem) for subject in subjects)
        yield from (f"  {subject.problem:<{width}}  {subject.solver}" for subject in subjects)
        for function, why in ({} if name == OURS else library(name).left_out).items():
            if text.lower() in function.lower():
                yield f"  left out: {function}: {why}"
