"""What an audit hunts, and for how long."""

from collections import Counter
from dataclasses import dataclass, field, replace

from tightcut.problems.catalogue import problem_names
from tightcut.solvers.libraries import library
from tightcut.solvers.registry import built_in_solvers

OURS = "tightcut"
"""The name under which our own solvers are audited, as if they were a library."""

_LANES = 4
"""A call in Python costs more than a new instance, and many functions wrap one, so they spread."""


@dataclass(frozen=True)
class Subject:
    """One function of a library, called in one way on one problem."""

    library: str
    function: str
    title: str
    problem: str
    solver: str
    """Its name for `--solver`."""
    lane: int = field(default=0, compare=False)
    """Subjects in one lane meet the same instances. Variants share code, so each has its own."""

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
    variants, functions, laned = Counter[tuple[str, str]](), dict[str, dict[str, int]](), []
    spread = _LANES if name != OURS and library(name).suffix == ".py" else 1
    for subject in subjects:
        places = functions.setdefault(subject.problem, {})
        place = places.setdefault(subject.function, len(places)) % spread
        laned.append(replace(subject, lane=place + variants[subject.function, subject.problem]))
        variants[subject.function, subject.problem] += 1
    return [subject for subject in laned if text.lower() in subject.function.lower()]
