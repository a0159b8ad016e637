"""Run heats, each in new workers, until the interval decides or the time is up."""

import os
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, chdir, closing, contextmanager, suppress
from dataclasses import dataclass

import psutil

from tightcut._campaigns.case import Case
from tightcut._campaigns.planning import assign_solvers
from tightcut._compare.findings import Comparison, Thresholds
from tightcut._instructions.tools import Tool
from tightcut._race.bout import Bout
from tightcut._race.scoring import is_settled, outcome
from tightcut._race.sides import Side
from tightcut._runner.attempt import Limits, load, role_of
from tightcut._runner.lane import Lane
from tightcut._runner.progress import progress
from tightcut._runner.sandbox import Launch, Stopped
from tightcut.problems.errors import InputError

_HEAT_SECONDS = 1.0
"""Of timed turns. Two processes of the same code differ lastingly, so many short heats are best."""
_LOOK_SECONDS = 0.05


@dataclass(frozen=True)
class Terms:
    thresholds: Thresholds
    seconds: float
    limits: Limits
    cores: int = 1
    counter: Tool | None = None


def race(cases: Sequence[Case], sides: Sequence[Side], terms: Terms) -> Comparison:
    start = time.monotonic()
    try:
        with closing(Lane()) as judges, progress(None) as advance:
            bouts, heats, is_over = list[Bout](), 0, False
            while not is_over:
                with _new_workers(sides, heats, terms.cores) as lanes:
                    if not bouts:
                        shared = _shared_cases(cases, sides, lanes, terms.limits)
                        bouts = [Bout(case, sides, terms.limits, judges) for case in shared]
                    # The first heat is the one that checks every instance, so it is never cut.
                    heats += _run_heat(
                        bouts, lanes, terms, start + terms.seconds if heats else None
                    )
                advance("heats run")
                spent = (time.monotonic() - start) / terms.seconds
                is_over = spent >= 1 or terms.counter is not None
                is_over = is_over or is_settled(bouts, terms.thresholds, is_late=spent > 0.5)
    except Stopped as stopped:
        raise InputError(f"tightcut failed: {stopped.reason}") from None
    return outcome(bouts, terms.thresholds, heats, time.monotonic() - start)


def _run_heat(bouts: list[Bout], lanes: list[Lane], terms: Terms, deadline: float | None) -> bool:
    """Return whether it was finished."""
    running = [bout for bout in bouts if bout.is_on]
    for bout in running:
        if deadline is not None and time.monotonic() > deadline:
            return False
        if terms.counter is None:
            bout.run_heat(lanes, _HEAT_SECONDS / len(running))
        else:
            bout.run_heat(lanes, 0)
            bout.count(lanes, terms.counter)
    return True


def _shared_cases(
    cases: Sequence[Case], sides: Sequence[Side], lanes: Sequence[Lane], limits: Limits
) -> Sequence[Case]:
    """Keep the problems that both sides take. A name that cannot be loaded is bad input."""
    for side, lane in zip(sides, lanes, strict=True):
        with chdir(side.folder):
            cases = assign_solvers(cases, [side.solver])
        for problem in dict.fromkeys(case.source.problem for case in cases):
            sandbox = lane.sandbox(role_of(problem, side.solver), limits.megabytes)
            with suppress(Stopped):  # the first solve will say so
                if not load(sandbox, problem, side.solver, limits.seconds).serves(problem):
                    cases = [case for case in cases if case.source.problem != problem]
        if not cases:
            raise InputError("the two solvers share no problem of this campaign")
    return cases


@contextmanager
def _new_workers(sides: Sequence[Side], heat: int, cores: int) -> Iterator[list[Lane]]:
    """Both sides get the same cores and the same order of sets, and each heat gets others."""
    seed = os.environ.get("PYTHONHASHSEED") or str(heat + 1)
    launch = Launch({"PYTHONHASHSEED": seed}, cores=_idlest_cores(cores))
    with ExitStack() as stack:
        yield [stack.enter_context(closing(side.lane(launch))) for side in sides]


def _idlest_cores(count: int) -> list[int]:
    if sys.platform != "linux":
        return []
    loads = dict(enumerate(psutil.cpu_percent(_LOOK_SECONDS, percpu=True)))
    return sorted(os.sched_getaffinity(0), key=lambda core: (loads.get(core, 0), -core))[:count]
