"""What an audit hunts, and for how long."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from tightcut.problems.catalogue import problem_names
from tightcut.solvers.libraries import library
from tightcut.solvers.registry import built_in_solvers

OURS = "tightcut"
"""The name under which our own solvers are audited, as if they were a library."""

_SECONDS_FOR_EACH_WORKER = 75
"""Of search. Imports, shrinking and reproducers bring an audit to about two minutes."""
_MOST_SECONDS = 10


@dataclass(frozen=True)
class Subject:
    """One function of a library, called in one way on one problem."""

    library: str
    function: str
    title: str
    problem: str
    solver: str
    """Its name for `--solver`."""

    @property
    def group(self) -> tuple[str, str]:
        """The functions of one group often share their code, and so their faults."""
        return self.library, self.problem


def subjects_of(name: str, text: str) -> list[Subject]:
    """Return those of a library whose function's name contains `text`, whatever its case."""
    if name == OURS:
        subjects = [
            Subject(
                name, f"{problem}.{solver.name}", f"{problem}.{solver.name}", problem, solver.name
            )
            for problem in problem_names()
            for solver in built_in_solvers(problem)
            if solver.certifying and solver.installed
        ]
    else:
        subjects = [
            Subject(name, c.function, c.title, c.problem, c.name) for c in library(name).calls
        ]
    return [subject for subject in subjects if text.lower() in subject.function.lower()]


def shares(
    subjects: Sequence[Subject], seconds: float | None, workers: int
) -> dict[Subject, float]:
    """Return the seconds for each. The variants of a function divide its `seconds`.

    By default a group gets time by the root of its size, since many of a large group's functions
    are thin wrappers of one.
    """
    if seconds is not None:
        variants = Counter((subject.library, subject.function) for subject in subjects)
        return {each: seconds / variants[each.library, each.function] for each in subjects}
    sizes = Counter(subject.group for subject in subjects)
    unit = _SECONDS_FOR_EACH_WORKER * workers / max(1, sum(size**0.5 for size in sizes.values()))
    most = _SECONDS_FOR_EACH_WORKER
    return {
        each: min(_MOST_SECONDS, min(most, unit * sizes[each.group] ** 0.5) / sizes[each.group])
        for each in subjects
    }
