"""Count one solver on one instance, in a worker that is kept for the next."""

import json
import os
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Literal, Self, TypeAlias

import psutil

from tightcut._instructions import meters
from tightcut._instructions.tools import Tool, best_tool
from tightcut._lookup import find_solver
from tightcut._outside.functions import Function, HostedFunction
from tightcut._outside.solver import OutsideSolver
from tightcut._runner import warden
from tightcut._runner.attempt import (
    CHORE_SECONDS,
    Attempt,
    Limits,
    attempt,
    is_outside,
    role_of,
    solve_staged,
    stage,
)
from tightcut._runner.lane import Lane
from tightcut._runner.sandbox import Launch, Sandbox, Stopped
from tightcut.problems.instance import Instance
from tightcut.solvers.stopwatch import Meter

Place: TypeAlias = Literal["worker", "host", "program"]
"""Where a solver runs. The first two mark their own stretches; a program is counted whole."""

_COUNTS = 2
_STEADY = {"PYTHONHASHSEED": "0", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
"""The order of a set, and threads that spin while they wait, would each move a count."""
_TOTAL = re.compile(rb"^totals: (\d+)", re.MULTILINE)


@dataclass(frozen=True)
class Count:
    counts: list[int]
    attempts: list[Attempt]
    """Their answers are yet to be checked, and their times mean nothing."""

    @property
    def instructions(self) -> int:
        return min(self.counts)

    def to_record(self, tool: Tool) -> dict[str, object]:
        counts = {"instructions": self.instructions, "instruction_counts": self.counts}
        return {**counts, "counted_by": tool.name}


class Counting:
    def __init__(self, tool: Tool, lane: Lane) -> None:
        self.tool, self.lane = tool, lane

    @classmethod
    def best(cls) -> Self:
        """Raise InputError, which says what to install, if nothing can count."""
        return cls(best_tool(), Lane())

    def close(self) -> None:
        self.lane.close()

    def count(self, instance: Instance, solver: str, seconds: float = Limits.seconds) -> Count:
        """Solve once to warm up, and then count. Raise Stopped if either fails."""
        seconds, role = seconds * self.tool.slowdown, role_of(instance.problem, solver)
        if self.tool.slowdown > 1 and not is_outside(instance.problem, solver):
            # Fill the cache at full speed with the kernels that the counted worker will want.
            compiler = self.lane.sandbox("compiler", launch=Launch(self.tool.environment()))
            stage(compiler, instance, solver, seconds, is_for_timing=True)
        sandbox = self.lane.sandbox(f"counted {role}", launch=self._launch())
        sandbox.shed_leaks()
        try:
            return self._count(sandbox, instance, solver, seconds)
        except Stopped:
            sandbox.close()
            raise

    def _count(self, sandbox: Sandbox, instance: Instance, solver: str, seconds: float) -> Count:
        worker = sandbox.call(CHORE_SECONDS, _open_meters)
        attempts = [attempt(sandbox, instance, solver, seconds, is_for_timing=True)]
        place = sandbox.call(CHORE_SECONDS, _place, instance.problem, solver)
        left_out = set() if place == "worker" else {worker}  # it is never switched on
        counts = []
        for _ in range(_COUNTS):
            stage(sandbox, instance, solver, seconds, is_for_timing=True)
            marked = {worker} | (_living(worker, is_deep=False) if place == "host" else set())
            self._tell((_living(worker) | marked) - left_out, "instrumentation on")
            self._tell(_living(worker) - marked, "zero")
            self._take_total()
            attempts.append(sandbox.call(seconds, _solve_counted, place))
            self._tell(_living(worker) - marked, "dump")
            counts.append(self._take_total())
        self._tell((_living(worker) | {worker}) - left_out, "instrumentation off")
        if not all(counts):
            raise Stopped("crash", "no instruction was counted", is_ours=True)
        return Count(counts, attempts)

    def _launch(self) -> Launch:
        folder = self.lane.scratch()
        setting = json.dumps([meters.__file__, str(folder), self.tool.event])
        environment = _STEADY | self.tool.environment() | {meters.SETTING: setting}
        return Launch(environment, self.tool.wrapper(folder))

    def _tell(self, pids: set[int], command: str) -> None:
        self.tool.tell(self.lane.scratch(), pids, command)

    def _take_total(self) -> int:
        """Add up and delete what the processes have reported."""
        total = 0
        for file in self.lane.scratch().glob("[0-9]*"):
            text = file.read_bytes()
            file.unlink()
            if b"lent" in text.splitlines():
                raise Stopped("crash", "another program is using the counters", is_ours=True)
            total += sum(map(int, _TOTAL.findall(text)))
        return total


def _living(worker: int, is_deep: bool = True) -> set[int]:
    found = set()
    for process in warden.tree(worker)[:-1]:
        with suppress(psutil.Error):
            if process.status() != psutil.STATUS_ZOMBIE and (is_deep or process.ppid() == worker):
                found.add(process.pid)
    return found


@cache
def _meters() -> dict[Place, Meter]:
    return {"worker": meters.chosen_meter(), "program": meters.chosen_meter(is_for_programs=True)}


def _open_meters() -> int:
    """A counter follows only the threads and processes that begin after it."""
    _meters()
    return os.getpid()


def _place(problem: str, name: str) -> Place:
    solver = find_solver(problem, name)
    adapter = solver.load() if isinstance(solver, OutsideSolver) else None
    if adapter is None or isinstance(adapter, Function):
        return "worker"
    return "host" if isinstance(adapter, HostedFunction) else "program"


def _solve_counted(place: Place) -> Attempt:
    meters.count_new_programs(True)
    try:
        return solve_staged(_meters().get(place))
    finally:
        meters.count_new_programs(False)
