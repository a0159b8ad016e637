"""A reused worker process under a hard limit on time and memory."""

import math
import os
import pickle
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from tightcut._outside.errors import how_it_ended
from tightcut._runner import warden
from tightcut._runner.memory import held_by, resident
from tightcut._runner.process import Launch, Process
from tightcut._runner.worker import Stopped, as_stopped

__all__ = ["Launch", "Sandbox", "Stopped"]

R = TypeVar("R")

_POLL_SECONDS = 0.05
_STEP = 1.05  # a family's peak is followed this closely
_START_SECONDS = 300
_OBITUARY_SECONDS = 5  # for a worker that has hung up to have an exit status


class Sandbox:
    """Successive calls share one process, until a call hangs, aborts or leaks."""

    def __init__(
        self,
        megabytes: int | None = None,
        *,
        folder: str | None = None,
        is_quiet: bool = False,
        launch: Launch | None = None,
        is_weighed: bool = True,
    ) -> None:
        self.megabytes, self.folder, self.is_quiet = megabytes, folder, is_quiet
        self.launch, self.is_weighed = launch or Launch(), is_weighed
        self.loaded: set[tuple[str, str]] = set()
        """The solvers, by problem and name, that the present worker has imported."""
        self.family_megabytes = 0.0
        """The most that the worker and its children were seen to hold in the last call."""
        self._worker: Process | None = None
        self._is_retired = False
        self._changing = threading.Lock()

    @property
    def is_running(self) -> bool:
        return self._worker is not None

    def call(self, seconds: float | None, function: Callable[..., R], *arguments: Any) -> R:
        """Return `function(*arguments)` as computed in the worker, or raise Stopped."""
        worker = self._worker or self._start()
        try:
            reply = worker.exchange(pickle.dumps((function, arguments)))
            result: R | Stopped = pickle.loads(self._await(worker, reply, seconds))
        except BaseException as error:
            self.close()
            if isinstance(error, InterruptedError) or not isinstance(error, Exception):
                raise
            raise as_stopped(error) from None
        if isinstance(result, Stopped):
            if result.outcome == "memory":
                self.close()
            raise result
        return result

    def shed_leaks(self) -> None:
        """Replace a worker that has died or holds half its memory, lest the next call be blamed."""
        worker = self._worker
        if worker is not None and not 0 < 2 * resident(worker.pid) <= (self.megabytes or math.inf):
            self.close()

    def close(self) -> None:
        """Kill the worker and everything it started. The next call gets a new one."""
        with self._changing:
            worker, self._worker = self._worker, None
            self.loaded.clear()
            if worker is not None:
                worker.end()

    def retire(self) -> None:
        """Close for good, even if another thread is in the middle of a call."""
        self._is_retired = True
        self.close()

    def _start(self) -> Process:
        with self._changing:
            if self._is_retired:
                raise InterruptedError("the run has stopped")
            worker = self._worker = Process(self.launch, self.folder, self.is_quiet)
        try:
            worker.exchange(pickle.dumps((os.getpid, ()))).result(_START_SECONDS)
        except BaseException as error:
            code = worker.exit_code()
            self.close()
            if isinstance(error, Exception):
                cause = repr(error) if code is None else how_it_ended(code)
                raise ChildProcessError(f"a worker process did not start: {cause}") from None
            raise
        return worker

    def _await(self, worker: Process, reply: Future[bytes], seconds: float | None) -> bytes:
        deadline = time.monotonic() + (math.inf if seconds is None else seconds)
        self.family_megabytes = 0.0
        while not wait([reply], max(0, min(_POLL_SECONDS, deadline - time.monotonic()))).done:
            if worker.exit_code() is not None:  # a fork of it may keep the pipe open
                break
            # Memory is watched from outside: an address-space limit would also count the
            # gigabytes that BLAS and LLVM reserve and never touch.
            family = warden.tree(worker.pid) if self.is_weighed else []
            held = held_by(family, min(self.megabytes or math.inf, _STEP * self.family_megabytes))
            if len(family) > 1 and held > _STEP * self.family_megabytes:
                self.family_megabytes = held
            if held > (self.megabytes or math.inf):
                raise Stopped("memory", f"used more than {self.megabytes} MB")
            if time.monotonic() >= deadline and not reply.done():
                raise Stopped("timeout", f"no answer within {seconds:g} s")
        if reply.done() and reply.exception() is None:
            return reply.result()
        code = worker.exit_code(_OBITUARY_SECONDS)
        if self._worker is not worker:
            raise InterruptedError("the run has stopped")
        if code is None:
            raise Stopped("crash", "the process closed its pipe to the runner")
        raise Stopped("crash", f"the process died ({how_it_ended(code)})")
