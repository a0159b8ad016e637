"""The limits on a solver's process during a hunt."""

import subprocess
import time
import uuid
from collections.abc import Mapping, Sequence
from contextlib import suppress

import psutil

from tightcut._outside.resident import Keeper, open_pipes
from tightcut._runner import warden
from tightcut._runner.attempt import LEAST_LOAD_SECONDS, Limits
from tightcut._runner.worker import Stopped

_LONGEST_STEP = 0.05  # a longer time between two looks means that we were not running ourselves
_SECONDS_BETWEEN_WEIGHINGS = 0.05


class Guard(Keeper):
    """A solver's time is what it spends computing or asleep, so a busy machine makes no hangs."""

    is_quiet = True

    def __init__(self, limits: Limits, load_seconds: float = LEAST_LOAD_SECONDS) -> None:
        self.seconds, self.megabytes = limits.seconds, limits.megabytes
        self.load_seconds = load_seconds
        self._marks: dict[int, str] = {}
        self.expect()

    def start(
        self, words: Sequence[str], variables: Mapping[str, str]
    ) -> "subprocess.Popen[bytes]":
        mark = uuid.uuid4().hex
        process = open_pipes(words, {**variables, warden.MARK: mark}, new_session=True)
        self._marks[process.pid] = mark
        warden.watch(process.pid, mark)
        return process

    def kill(self, process: "subprocess.Popen[bytes]") -> None:
        mark = self._marks.pop(process.pid)
        warden.kill_tree(process.pid, mark)
        warden.forget(mark)

    def expect(self, *, is_loading: bool = False) -> None:
        self._allowed = max(self.seconds, self.load_seconds * is_loading)
        self._last_look: tuple[float, float] | None = None
        self._used, self._weighed = 0.0, 0.0

    def watch(self, pid: int) -> None:
        with suppress(psutil.Error):  # its end is about to be noticed
            process = psutil.Process(pid)
            now, cpu = time.monotonic(), sum(process.cpu_times()[:2])
            then, earlier_cpu = self._last_look or (now, cpu)
            self._last_look = now, cpu
            if cpu > earlier_cpu:
                self._used += min(cpu - earlier_cpu, now - then)
            elif process.status() != psutil.STATUS_RUNNING:
                self._used += min(now - then, _LONGEST_STEP)
            if self._used >= self._allowed:
                _kill_children(pid)
                raise Stopped("timeout", f"no answer within {self._allowed:g} s")
            if self._used - self._weighed >= _SECONDS_BETWEEN_WEIGHINGS:
                self._weighed = self._used
                if _megabytes(warden.tree(pid)) > self.megabytes:
                    _kill_children(pid)
                    raise Stopped("memory", f"used more than {self.megabytes} MB")

    def has_leaked(self, pid: int) -> bool:
        """Whether a process holds half its memory, so that the next call might be blamed."""
        with suppress(psutil.Error):
            return 2 * _megabytes([psutil.Process(pid)]) > self.megabytes
        return False


def _kill_children(pid: int) -> None:
    for child in warden.tree(pid)[:-1]:
        with suppress(psutil.Error):
            child.kill()


def _megabytes(processes: Sequence[psutil.Process]) -> float:
    """The largest of them: forks share their pages, so a sum would count those many times."""
    return max((process.memory_info().rss for process in processes), default=0) / 2**20
