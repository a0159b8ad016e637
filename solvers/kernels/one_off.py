"""Solve once, compiling only if that pays.

Nobody knows beforehand how long the interpreter will take. So it runs for as long as the
alternative would cost, and only then is the solve begun again, compiled. That takes at most about
twice as long as the better choice would have.
"""

import logging
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

from tightcut.solvers.kernels import cache
from tightcut.solvers.kernels.interpreter import Machine, P, R
from tightcut.solvers.machine import machines_from

log = logging.getLogger(__name__)

LOADING_SECONDS = 0.6
"""About what it takes to import Numba and load a solver's kernels from the cache."""
COMPILING_SECONDS = 8.0
"""About what it takes to compile them."""
LEAST_SECONDS_AN_EDGE = 5e-6
"""Hardly any interpreted solver is faster, so a large input need not be tried."""
_TICK = 0.02


class _OutOfPatience(BaseException):
    """No solver is to take this for a failure of its own."""


class _Impatient(Machine):
    """An interpreter that gives up once its kernels have used so many CPU seconds."""

    def __init__(self, seconds: float) -> None:
        self.patience = seconds
        self.spent = 0.0
        self.is_in_kernel = False

    def run(self, entry: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        self.is_in_kernel = True
        try:
            return super().run(entry, *args, **kwargs)
        finally:
            self.is_in_kernel = False

    def tick(self, number: int, frame: FrameType | None) -> None:
        """Only a kernel is interrupted, since it touches nothing but its own arrays."""
        if self.is_in_kernel:
            self.spent += _TICK
            if self.spent > self.patience:
                self.is_in_kernel = False
                raise _OutOfPatience


def one_off(solve: Callable[[], R], edges: int) -> R:
    """Return `solve()`, which may be called up to four times, warm-up and all."""
    if not _can_be_interrupted() or os.environ.get("TIGHTCUT_KERNELS"):
        return solve()
    with suppress(_OutOfPatience):
        return _interpreted(solve, edges, LOADING_SECONDS)
    with suppress(cache.Absent), cache.required():
        return solve()
    with suppress(_OutOfPatience):
        result = _interpreted(solve, edges, COMPILING_SECONDS)
        log.warning("the kernels were interpreted; after `tightcut compile` this solve is faster")
        return result
    return solve()


def _can_be_interrupted() -> bool:
    is_main = threading.current_thread() is threading.main_thread()
    return is_main and sys.platform != "win32" and not any(signal.getitimer(signal.ITIMER_VIRTUAL))


def _interpreted(solve: Callable[[], R], edges: int, seconds: float) -> R:
    if edges * LEAST_SECONDS_AN_EDGE > seconds:
        raise _OutOfPatience
    machine = _Impatient(seconds)
    handler = signal.signal(signal.SIGVTALRM, machine.tick)
    signal.setitimer(signal.ITIMER_VIRTUAL, _TICK, _TICK)
    try:
        with machines_from(lambda bits: machine):
            return solve()
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
