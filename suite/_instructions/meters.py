"""What marks the stretches to be counted, inside the process that solves.

It uses the standard library alone, from Python 3.8, since `host.py` runs it under other
interpreters. Each stretch leaves a line `totals: N` in a file whose name begins with the process's
id, as Callgrind's dumps do. The garbage collector is kept out, since when it runs depends on all
that went before.
"""

from __future__ import annotations

import ctypes
import gc
import json
import os
import platform
import struct
from pathlib import Path

SETTING = "TIGHTCUT_METER"
"""The variable that holds this file's path, the folder for the counts, and the event or null."""
INSTRUCTIONS = (0, 1)
"""The event's type and number, as perf_event_open(2) has them."""
COUNT_FROM_START, COUNT_LATER = "--instr-atstart=yes", "--instr-atstart=no"

_PERF_EVENT_OPEN = {"x86_64": 298, "aarch64": 241, "riscv64": 241, "ppc64le": 319, "s390x": 331}
_DISABLED, _INHERIT, _USER_ONLY, _ENABLE_ON_EXEC = 1, 2, 32 | 64, 4096
_WITH_TIMES, _CLOSE_ON_EXEC, _ATTRIBUTE_BYTES = 3, 8, 64


class CallgrindMarks:
    """Callgrind is told to zero its count at one rare call of libc, and to dump it at another."""

    def start(self) -> None:
        gc.disable()
        os.ctermid()

    def stop(self) -> None:
        os.getresgid()
        gc.enable()


class EventCounter:
    """Counts in this thread, and in the threads and processes that it starts from now on."""

    def __init__(self, folder: str, event: tuple[int, int], is_for_programs: bool = False) -> None:
        """With `is_for_programs`, a process counts only once it has executed a program."""
        if is_for_programs:
            # The kernel swaps the counters of a parent and a child that has inherited them all,
            # and the child would then use up our ENABLE_ON_EXEC. This one is not inherited.
            _open(event, _DISABLED)
        later = _DISABLED | _ENABLE_ON_EXEC if is_for_programs else 0
        self.descriptor, self.folder = _open(event, _INHERIT | later), folder
        self._before = self.read()

    def read(self) -> tuple[int, int]:
        """Return the count, and the nanoseconds for which the counter was lent to others."""
        count, enabled, running = struct.unpack("QQQ", os.read(self.descriptor, 24))
        return count, enabled - running

    def start(self) -> None:
        gc.disable()
        self._before = self.read()

    def stop(self) -> None:
        count, lent = self.read()
        gc.enable()
        line = "lent\n" if lent > self._before[1] else f"totals: {count - self._before[0]}\n"
        with Path(self.folder, str(os.getpid())).open("a") as file:
            file.write(line)


def _open(event: tuple[int, int], flags: int) -> int:
    if platform.machine() not in _PERF_EVENT_OPEN:
        raise OSError(f"no counters are known on {platform.machine()}")
    fields = event[0], _ATTRIBUTE_BYTES, event[1], 0, 0, _WITH_TIMES, flags | _USER_ONLY
    attribute = ctypes.create_string_buffer(struct.pack("IIQQQQQ", *fields), _ATTRIBUTE_BYTES)
    number = ctypes.c_long(_PERF_EVENT_OPEN[platform.machine()])
    this_thread_on_any_core = map(ctypes.c_long, (0, -1, -1, _CLOSE_ON_EXEC))
    call = ctypes.CDLL(None, use_errno=True).syscall
    descriptor: int = call(number, attribute, *this_thread_on_any_core)
    if descriptor < 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    return descriptor


def chosen_meter(is_for_programs: bool = False) -> CallgrindMarks | EventCounter:
    _, folder, event = json.loads(os.environ[SETTING])
    return CallgrindMarks() if event is None else EventCounter(folder, event, is_for_programs)


def count_new_programs(is_wanted: bool) -> None:
    """Valgrind follows a program that is started, and reads this variable again for it."""
    os.environ["VALGRIND_OPTS"] = COUNT_FROM_START if is_wanted else COUNT_LATER
