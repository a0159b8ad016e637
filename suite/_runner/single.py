"""Solve instances one at a time with one solver, in a sandbox if there is reason to."""

from types import TracebackType
from typing import Self

from tightcut._lookup import find_solver
from tightcut._runner.attempt import Attempt, Limits, attempt, attempt_here, is_outside
from tightcut._runner.sandbox import Sandbox, Stopped
from tightcut._runner.worker import as_stopped
from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.instance import Instance
from tightcut.solvers.kernels.one_off import one_off

__all__ = ["Solving", "Stopped"]


class Solving:
    """An outside solver always has limits. A built-in one has only those that are asked for."""

    def __init__(
        self, solver: str | None, seconds: float | None = None, megabytes: int | None = None
    ) -> None:
        self.solver, self.seconds, self.megabytes = solver, seconds, megabytes
        self._sandbox = Sandbox(megabytes)

    def attempt(self, instance: Instance) -> Attempt:
        """Raise InputError for a bad name, Unsupported for a refusal, and Stopped otherwise."""
        name, seconds = find_solver(instance.problem, self.solver).name, self.seconds
        if is_outside(instance.problem, name):
            seconds = seconds or Limits.seconds
            self._sandbox.megabytes = self.megabytes or Limits.megabytes
        try:
            if seconds is None and self.megabytes is None:
                edges = instance.dimensions().get("m", 0)
                return one_off(lambda: attempt_here(instance, name), edges)
            return attempt(self._sandbox, instance, name, seconds)
        except (InputError, Unsupported):
            raise
        except Exception as error:
            stopped = as_stopped(error)
        raise Unsupported(stopped.reason) if stopped.outcome == "unsupported" else stopped

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._sandbox.close()
