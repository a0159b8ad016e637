"""Share an audit out among worker processes, and gather what they find."""

import math
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial

from tightcut._audit.budget import Budget
from tightcut._audit.examining import Errand, Examined, examine, survey
from tightcut._audit.faults import Fault, distinct
from tightcut._audit.subjects import OURS, Subject, subjects_of
from tightcut._audit.workers import Workers
from tightcut._runner.sandbox import Sandbox
from tightcut._runner.worker import Stopped
from tightcut.problems.errors import InputError, quote
from tightcut.solvers.libraries import library, library_names

_OVERRUN_SECONDS = 900
"""A hunt that is this late is stuck in tightcut's own code."""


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
        place = subject.library, subject.function
        return [f for f in self.faults if any((s.library, s.function) == place for s in f.subjects)]

    def to_retry(self, subject: Subject) -> list[Fault]:
        return [fault for fault in self.of(subject) if fault.instance.problem == subject.problem]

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
    libraries = chosen(audit.settings)
    with closing(Workers(audit.settings.workers)) as workers:
        run = _Run(audit, known, workers, tell)
        workers.each(run.look_for, list(libraries.values()))
        run.hunt([each for name in libraries if name in audit.versions for each in libraries[name]])


@dataclass
class _Run:
    audit: Audit
    known: Known
    workers: Workers
    tell: Callable[[str], None]
    found: dict[tuple[str, str], list[Fault]] = field(default_factory=dict)
    """By group."""

    def look_for(self, subjects: list[Subject]) -> None:
        audit, name = self.audit, subjects[0].library
        try:
            with self.workers.one() as worker:
                version = worker.call(None, survey, subjects, audit.settings.python)
        except (Stopped, InputError) as error:
            audit.broken[name] = str(error)
        else:
            if version is not None:
                audit.versions[name] = version
                return
            audit.skipped[name] = "pip install tightcut" if name == OURS else library(name).install
        for _ in subjects:
            self.tell(f"{name} is skipped")

    def hunt(self, subjects: list[Subject]) -> None:
        """One worker takes a whole problem, whose instances it then draws and proves only once."""
        audit, settings = self.audit, self.audit.settings
        budget = Budget(subjects, settings.seconds, settings.workers)
        self.found = {subject.group: [] for subject in subjects}
        queues = _split(subjects, lambda subject: subject.problem)
        if len(queues) < 2 * settings.workers:
            queues = _split(subjects, lambda subject: subject.group)
        queues.sort(key=budget.weight, reverse=True)
        try:
            self.workers.each(partial(self._go_through, budget), queues)
        finally:
            audit.faults = distinct(fault for faults in self.found.values() for fault in faults)
            audit.examined = {s: audit.examined[s] for s in subjects if s in audit.examined}
            for fault in audit.faults:
                fault.is_known = self.known.holds(fault)

    def _go_through(self, budget: Budget, queue: list[Subject]) -> None:
        with self.workers.one() as worker:
            for subject in queue:
                self._examine(worker, subject, budget.take(subject, queue))

    def _examine(self, worker: Sandbox, subject: Subject, seconds: float) -> None:
        audit, faults = self.audit, self.found[subject.group]
        done = audit.examined.copy()  # other threads add to it
        errand = Errand(
            subject=subject,
            version=audit.versions[subject.library],
            python=audit.settings.python,
            seed=audit.settings.seed,
            seconds=seconds,
            most_cases=self.known.judged.get((subject.problem, subject.solver)) or math.inf,
            earlier=[s for s, e in done.items() if s.group == subject.group and e.judged],
            faults=faults,
            known=self.known.to_retry(subject),
        )
        try:
            examined = worker.call(seconds + _OVERRUN_SECONDS, examine, errand)
        except Stopped as stopped:
            examined = Examined(faults, troubles=[f"tightcut failed: {stopped.reason}"])
        audit.examined[subject], self.found[subject.group] = examined, examined.faults
        count = sum(map(len, self.found.values()))
        self.tell(f"{subject.library} {subject.title}; faults so far: {count}")


def _split(subjects: Sequence[Subject], key: Callable[[Subject], object]) -> list[list[Subject]]:
    parts: dict[object, list[Subject]] = {}
    for subject in subjects:
        parts.setdefault(key(subject), []).append(subject)
    return list(parts.values())
