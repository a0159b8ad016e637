"""Share an audit out among worker processes, and gather what they find."""

import math
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field

from tightcut._audit.examining import Errand, Examined, examine, survey
from tightcut._audit.faults import Fault
from tightcut._audit.subjects import OURS, Subject, shares, subjects_of
from tightcut._audit.workers import Workers
from tightcut._runner.worker import Stopped
from tightcut.problems.errors import InputError, quote
from tightcut.solvers.libraries import library, library_names


@dataclass(frozen=True, kw_only=True)
class Settings:
    libraries: Sequence[str] = ()
    function: str = ""
    seconds: float | None = None
    seed: int = 0
    python: str | None = None
    workers: int = 1


@dataclass
class Audit:
    settings: Settings
    versions: dict[str, str] = field(default_factory=dict)
    skipped: dict[str, str] = field(default_factory=dict)
    """The libraries that are missing, each with the command that installs it."""
    broken: dict[str, str] = field(default_factory=dict)
    """Those that are there but cannot be loaded, and why."""
    examined: dict[Subject, Examined] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


@dataclass(frozen=True)
class Known:
    """What an earlier audit found."""

    faults: Sequence[Fault] = ()
    judged: dict[tuple[str, str], int] = field(default_factory=dict)
    """By problem and solver, if its settings were the same. A faster machine then looks no further,
    for an old fault that it met there would pass for a new one."""

    def of(self, subject: Subject) -> list[Fault]:
        place = subject.group, subject.function
        return [f for f in self.faults if any((s.group, s.function) == place for s in f.subjects)]

    def holds(self, fault: Fault) -> bool:
        return all(any(old.may_be(fault) for old in self.of(each)) for each in fault.subjects)


def chosen(settings: Settings) -> dict[str, list[Subject]]:
    """Return the subjects by library. Under another Python, that leaves out C++ and Java."""
    names = settings.libraries or [
        name for name in library_names() if not settings.python or library(name).suffix == ".py"
    ]
    found = {name: subjects_of(name, settings.function) for name in names}
    if settings.python and (
        other := [n for n in names if n != OURS and library(n).suffix != ".py"]
    ):
        raise InputError(f"{other[0]} is no Python library, so --python does not apply to it")
    if not any(found.values()):
        where = " or ".join(settings.libraries) or "any library"
        raise InputError(f"no function of {where} has {quote(settings.function)} in its name")
    return {name: subjects for name, subjects in found.items() if subjects}


def run_audit(audit: Audit, known: Known, tell: Callable[[str], None]) -> None:
    """Fill in `audit`, which keeps what was found if this is interrupted.

    `tell` hears of each subject when it is done with.
    """
    settings, libraries = audit.settings, chosen(audit.settings)
    with closing(Workers(settings.workers)) as workers:

        def look_for(name: str) -> None:
            try:
                with workers.one() as worker:
                    version = worker.call(None, survey, libraries[name], settings.python)
            except (Stopped, InputError) as error:
                audit.broken[name] = str(error)
            else:
                if version is not None:
                    audit.versions[name] = version
                    return
                audit.skipped[name] = (
                    "pip install tightcut" if name == OURS else library(name).install
                )
            for _ in libraries[name]:
                tell(f"{name} is skipped")

        def go_through(group: list[Subject]) -> None:
            faults: list[Fault] = []
            with workers.one() as worker:
                for subject in group:
                    errand = Errand(
                        subject=subject,
                        version=audit.versions[subject.library],
                        python=settings.python,
                        seed=settings.seed,
                        seconds=seconds[subject],
                        most_cases=known.judged.get((subject.problem, subject.solver)) or math.inf,
                        faults=faults,
                        known=known.of(subject),
                    )
                    try:
                        examined = worker.call(None, examine, errand)
                    except Stopped as stopped:
                        examined = Examined(faults, troubles=[f"tightcut failed: {stopped.reason}"])
                    faults = found[subject.group] = examined.faults
                    audit.examined[subject] = examined
                    count = sum(map(len, list(found.values())))
                    tell(f"{subject.library} {subject.title}; faults so far: {count}")

        workers.each(look_for, list(libraries))
        subjects = [
            each for name in libraries if name in audit.versions for each in libraries[name]
        ]
        seconds, groups = shares(subjects, settings.seconds, settings.workers), _groups(subjects)
        found: dict[tuple[str, str], list[Fault]] = {group[0].group: [] for group in groups}
        try:
            workers.each(go_through, sorted(groups, key=len, reverse=True))
        finally:
            audit.faults = [fault for faults in found.values() for fault in faults]
            audit.examined = {s: audit.examined[s] for s in subjects if s in audit.examined}
            for fault in audit.faults:
                fault.is_known = known.holds(fault)


def _groups(subjects: Sequence[Subject]) -> list[list[Subject]]:
    groups: dict[tuple[str, str], list[Subject]] = {}
    for subject in subjects:
        groups.setdefault(subject.group, []).append(subject)
    return list(groups.values())
