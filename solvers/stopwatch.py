"""Time a solve, leaving out what an adapter spends on converting its input and output."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from time import process_time, thread_time
from typing import Protocol, TypeVar

from tightcut.solvers.usage import seconds_queued, times_blocked, usage

__all__ = ["Lap", "Meter", "measure", "running_lap", "seconds_queued", "untimed"]

R = TypeVar("R")


class Meter(Protocol):
    """Another instrument, which runs just when the clock does."""

    def start(self) -> None: ...
    def stop(self) -> None: ...


@dataclass
class Lap:
    seconds: float = 0.0
    """By the wall clock."""
    cpu: float = 0.0
    """Of all threads and all child processes."""
    queued: float = 0.0
    """How much of `seconds` was spent waiting for a free core, where the system tells."""
    stated: float | None = None
    """The solver's own measurement, which stands if it is the shorter."""
    stated_cpu: float | None = None
    """The CPU time of the stretch that `stated` covers, if that is known."""
    program_megabytes: float = 0.0
    """The peak memory of a program that ran and ended."""
    meter: Meter | None = None
    _stop: Callable[[], None] | None = None
    """Set while the clock runs."""

    def resume(self) -> None:
        """The slow readings come first and last, so that the quick ones do not include them."""
        before, blocked = usage(), times_blocked()

        def stop() -> None:
            if self.meter is not None:
                self.meter.stop()
            own, cpu = thread_time() - own_start, process_time() - cpu_start
            seconds = time.perf_counter() - start
            has_blocked, after = blocked is None or times_blocked() != blocked, usage()
            self.seconds += seconds
            self.cpu += cpu + max(0.0, after.children_cpu - before.children_cpu)
            if has_blocked:
                waits = after.queued.items()
                self.queued += sum(total - before.queued.get(each, 0) for each, total in waits)
            else:  # exact, and it also leaves out what a hypervisor took
                self.queued += max(0.0, seconds - own)

        self._stop = stop
        start = time.perf_counter()
        cpu_start, own_start = process_time(), thread_time()
        if self.meter is not None:
            self.meter.start()

    def pause(self) -> bool:
        """Return whether the clock was running."""
        stop, self._stop = self._stop, None
        if stop is not None:
            stop()
        return stop is not None

    def settle(self) -> None:
        """Let a stated time stand. Threads wait side by side, so their waits may add up too far."""
        if self.stated is not None and self.stated < self.seconds:
            share, self.seconds = self.stated / self.seconds, self.stated
            if self.stated_cpu is None:
                self.cpu, self.queued = self.cpu * share, self.queued * share
            else:
                self.cpu = self.stated_cpu
        self.queued = max(0.0, min(self.queued, self.seconds - self.cpu))


_running: ContextVar[Lap | None] = ContextVar("lap", default=None)


def measure(call: Callable[[], R], meter: Meter | None = None) -> tuple[R, Lap]:
    lap = Lap(meter=meter)
    token = _running.set(lap)
    try:
        lap.resume()
        result = call()
    finally:
        lap.pause()
        _running.reset(token)
    lap.settle()
    return result, lap


@contextmanager
def untimed() -> Iterator[None]:
    """Keep the block out of the solve's time. It still counts towards the time-out."""
    lap = running_lap()
    was_running = lap.pause()
    try:
        yield
    finally:
        if was_running:
            lap.resume()


def running_lap() -> Lap:
    """Return the lap that is being measured, or one that nobody will read."""
    return _running.get() or Lap()
