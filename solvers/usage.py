"""What the system says that this process and its descendants have used. Only Linux tells all."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class Usage(NamedTuple):
    """Running totals in seconds. Only the difference between two of them means anything."""

    children_cpu: float
    """Of every descendant, living or ended."""
    queued: dict[int, float]
    """For each living thread of the whole family, how long it has waited for a core."""


def usage() -> Usage:
    if sys.platform != "linux":
        times = os.times()
        return Usage(times.children_user + times.children_system, {})
    import resource

    ended = resource.getrusage(resource.RUSAGE_CHILDREN)
    living = descendants()
    cpu = ended.ru_utime + ended.ru_stime + sum(map(_cpu_seconds, living))
    threads = (thread for pid in (os.getpid(), *living) for thread in _threads(pid))
    return Usage(cpu, {thread: seconds_queued(thread) for thread in threads})


def descendants() -> list[int]:
    family = [os.getpid()]
    for pid in family:
        for thread in _threads(pid):
            family += map(int, _words(f"/proc/{pid}/task/{thread}/children"))
    return family[1:]


def seconds_queued(thread: int) -> float:
    """Return how long a thread has been ready to run without a core."""
    words = _words(f"/proc/{thread}/schedstat")
    return int(words[1]) / 1e9 if words else 0.0


def times_blocked() -> int | None:
    """Return how often this thread has given up its core to wait for something."""
    if sys.platform != "linux":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_THREAD).ru_nvcsw


def _cpu_seconds(pid: int) -> float:
    """Return the time of another process, with that of the children it has waited for."""
    with suppress(OSError, IndexError):
        own = time.clock_gettime(~pid << 3 | 2)  # the clock that clock_getcpuclockid(3) names
        fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
        return own + (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")
    return 0.0


def _threads(pid: int) -> Iterator[int]:
    with suppress(OSError):
        yield from (int(task.name) for task in Path(f"/proc/{pid}/task").iterdir())


def _words(file: str) -> list[bytes]:
    try:
        return Path(file).read_bytes().split()
    except OSError:
        return []
