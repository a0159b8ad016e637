"""One solver on one instance, verified, and a clock that runs only while it solves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from tightcut._campaigns.case import Case
from tightcut._campaigns.planning import assign_solvers
from tightcut._campaigns.reading import BUILT_IN, read_campaign
from tightcut._judging import assess_here
from tightcut._outside.solver import relative_to
from tightcut._own.naming import resolve_problem
from tightcut._runner.attempt import Attempt, attempt_here, is_outside
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.machine import kernels_are

_solving_seconds = 0.0


def solving_time() -> float:
    """The timer to give a benchmark tool: the seconds that all solves so far have taken."""
    return _solving_seconds


@dataclass(frozen=True)
class Solve:
    case: Case
    solver: str
    title: str
    """The solver as the user named it, which is the same in every checkout."""

    @property
    def words(self) -> tuple[str, str, str]:
        return self.case.source.problem, self.title, self.case.source.name

    @cached_property
    def instance(self) -> Instance:
        return self.case.source.build()

    @cached_property
    def verified(self) -> Answer:
        """The first answer. That solve also compiles, imports and warms the caches."""
        return self.require(self.attempt().answer)

    def attempt(self) -> Attempt:
        is_ours = not is_outside(self.instance.problem, self.solver)
        with kernels_are("compiled" if is_ours and self.case.is_for_timing else None):
            return attempt_here(self.instance, self.solver)

    def run(self) -> None:
        """Solve again, and move the clock on by the time of the solve alone."""
        global _solving_seconds
        made = self.attempt()
        _solving_seconds += made.seconds
        if made.answer != self.verified:
            self.require(made.answer)

    def require(self, answer: Answer) -> Answer:
        judgement = assess_here(self.instance, answer)
        if judgement.outcome != "verified":
            raise AssertionError(f"{' '.join(self.words)}: {judgement.outcome}: {judgement.reason}")
        return answer


def solves_of(
    module: Mapping[str, Any], campaign: str, solvers: Sequence[str], problem: str | None
) -> list[Solve]:
    folder = Path(module.get("__file__", "./-")).resolve().parent
    problems = [] if problem is None else [resolve_problem(relative_to(folder, problem))]
    cases = read_campaign(campaign if campaign in BUILT_IN else str(folder / campaign), problems)
    return [
        Solve(case, solver, solver.replace(f"{folder}/", ""))
        for case in assign_solvers(cases, [relative_to(folder, name) for name in solvers])
        for solver in case.solvers
    ]
