"""One solve, in a sandbox or in this process. Loading and converting are not part of its time."""

import gc
import os
import time
from collections.abc import Callable
from dataclasses import dataclass, replace

from tightcut._lookup import SolverChoice, find_solver
from tightcut._outside.declaration import Declaration
from tightcut._outside.solver import OutsideSolver
from tightcut._runner.memory import Watermark, return_free_memory
from tightcut._runner.sandbox import Sandbox, Stopped
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance
from tightcut.solvers.machine import Choice, kernels_are, modes_used
from tightcut.solvers.registry import built_in_solvers
from tightcut.solvers.stopwatch import Meter, measure

CHORE_SECONDS = 900
"""For our own untimed work: building an instance, compiling, or checking."""
LEAST_LOAD_SECONDS = 5
"""An outside solver has its time-out to be imported, but no less than this."""


@dataclass(frozen=True)
class Limits:
    """What one solver may use on one instance."""

    seconds: float = 60
    megabytes: int = 4096


@dataclass(frozen=True)
class Attempt:
    answer: Answer
    seconds: float
    busy_seconds: float
    """The time less any wait for a core."""
    effort: float
    """The busy time, in runs of a fixed loop timed just before and after."""
    cpu_seconds: float
    kernels: str | None = None
    """`compiled`, `interpreted` or `mixed`, if any of tightcut's kernels ran."""
    peak_megabytes: float = 0.0
    """Of the worker and its children, or 0 if it is not known."""
    added_megabytes: float = 0.0
    """How far the peak lay above what was held when the solve began."""


def attempt(
    sandbox: Sandbox,
    instance: Instance,
    solver: str,
    seconds: float | None,
    is_for_timing: bool = False,
) -> Attempt:
    """Raise Stopped if the solver gives no answer, and InputError if it cannot be found."""
    stage(sandbox, instance, solver, seconds, is_for_timing)
    made = sandbox.call(seconds, solve_staged)
    return replace(made, peak_megabytes=max(made.peak_megabytes, sandbox.family_megabytes))


def stage(
    sandbox: Sandbox, instance: Instance, solver: str, seconds: float | None, is_for_timing: bool
) -> None:
    """Make the worker ready for `solve_staged`. For timing, kernels are compiled at any size."""
    sandbox.shed_leaks()
    if (instance.problem, solver) not in sandbox.loaded:
        load(sandbox, instance.problem, solver, seconds)
    # An outside solver that calls on tightcut has no warm-up, so it would be timed compiling.
    is_compiled = is_for_timing and not is_outside(instance.problem, solver)
    kernels = os.environ.get("TIGHTCUT_KERNELS") or ("compiled" if is_compiled else None)
    try:
        sandbox.call(CHORE_SECONDS, _stage, instance, solver, kernels)
    except Stopped as stopped:
        if stopped.outcome != "crash":
            raise
        raise Stopped("crash", f"before the solve: {stopped.reason}", is_ours=True) from None


def attempt_here(instance: Instance, solver: SolverChoice) -> Attempt:
    return _timed(find_solver(instance.problem, solver).prepare(instance))


def load(sandbox: Sandbox, problem: str, solver: str, seconds: float | None) -> Declaration:
    """Import an outside solver in the sandbox, and return what it declares."""
    if not is_outside(problem, solver):
        return Declaration()
    sandbox.call(CHORE_SECONDS, is_outside, problem, solver)  # our own imports are not its fault
    try:
        allowed = None if seconds is None else max(seconds, LEAST_LOAD_SECONDS)
        declaration = sandbox.call(allowed, _load, problem, solver)
    except Stopped as stopped:
        if stopped.is_bad_input:
            raise InputError(stopped.reason) from None
        reason = f"while it was imported: {stopped.reason}"
        raise Stopped(stopped.outcome, reason, is_ours=stopped.is_ours) from None
    sandbox.loaded.add((problem, solver))
    return declaration


def is_outside(problem: str, solver: str) -> bool:
    """It looks for no file: a Dask worker is not in the folder that its sandboxes are in."""
    return all(solver != ours.name for ours in built_in_solvers(problem))


def role_of(problem: str, solver: str) -> str:
    """Each outside solver has a process to itself, where it can harm no other."""
    return f"solver {solver}" if is_outside(problem, solver) else "solver"


def _load(problem: str, name: str) -> Declaration:
    solver = find_solver(problem, name)
    assert isinstance(solver, OutsideSolver)
    return solver.load().declaration


_staged: list[tuple[Callable[[], Answer], Choice | None]] = []
"""In a worker, the solve that the next call times. Staging is a call of its own so that
imports and compilation count towards neither the time nor the time-out."""


def _stage(instance: Instance, solver: str, kernels: Choice | None) -> None:
    with kernels_are(kernels):
        _staged[:] = [(find_solver(instance.problem, solver).prepare(instance), kernels)]
    gc.collect(1)


def solve_staged(meter: Meter | None = None) -> Attempt:
    return_free_memory()
    watermark = Watermark()
    solve, kernels = _staged.pop()
    with kernels_are(kernels):
        made = _timed(solve, meter)
    if made.peak_megabytes:  # a program's own
        return made
    peak = watermark.peak()
    return replace(made, peak_megabytes=peak, added_megabytes=max(0.0, peak - watermark.start))


def _timed(solve: Callable[[], Answer], meter: Meter | None = None) -> Attempt:
    before = _yardstick()
    with modes_used() as used:
        answer, lap = measure(solve, meter)
    busy, pace = lap.seconds - lap.queued, (before + _yardstick()) / 2
    modes = {mode if mode == "interpreted" else "compiled" for mode in used}
    kernels = "mixed" if len(modes) > 1 else min(modes, default=None)
    memory = lap.program_megabytes
    return Attempt(answer, lap.seconds, busy, busy / pace, lap.cpu, kernels, memory, memory)


def _yardstick() -> float:
    """Return the seconds that a fixed loop takes just now, which shows the processor's pace."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        sum({number: number * number for number in range(500)}.values())
        times.append(time.perf_counter() - start)
    return min(times)
