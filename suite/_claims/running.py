"""Solve an instance for a claim. A count from a wrong answer is evidence of nothing."""

from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from tightcut._claims.claim import Method
from tightcut._judging import assess_here
from tightcut._runner.single import Solving, Stopped
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.stopwatch import measure


class WrongAnswer(Exception):
    """The solver whose work was being counted gave an answer that does not stand."""


class Run(NamedTuple):
    answer: Answer
    seconds: float
    effort: float
    """The time without any wait for a core, in a unit that is the same for all runs of a solver."""


def checked_run(solver: Method, instance: Instance) -> Run:
    """Return a verified answer, and what the solve took."""
    place = f"{instance.problem} {instance.name}"
    if isinstance(solver, str):
        try:
            made = _solving(solver, Path.cwd()).attempt(instance)
        except Stopped as stopped:
            raise WrongAnswer(f"{stopped.outcome} on {place}: {stopped.reason}") from None
        run = Run(made.answer, made.seconds, made.effort)
    else:
        answer, lap = measure(partial(solver, instance))
        run = Run(answer, lap.seconds, lap.seconds - lap.queued)
    judgement = assess_here(instance, run.answer)
    if judgement.outcome != "verified":
        raise WrongAnswer(f"{judgement.outcome} on {place}: {judgement.reason}")
    return run


@cache
def _solving(solver: str, folder: Path) -> Solving:
    """An outside solver, whose name is relative to the folder, keeps its process until exit."""
    return Solving(solver)
