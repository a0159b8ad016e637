"""Resident memory in megabytes: of a worker's family from outside, and of a solve from inside."""

import ctypes
import re
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil

from tightcut.solvers.usage import descendants

_MEGABYTE = 2**20


def resident(pid: int) -> float:
    with suppress(psutil.Error):
        return psutil.Process(pid).memory_info().rss / _MEGABYTE
    return 0.0


def held_by(family: Sequence[psutil.Process], of_no_interest: float = 0) -> float:
    """Count a page that processes share once. That is slow, so a small sum is left rough."""
    rough = sum(resident(process.pid) for process in family)
    if len(family) == 1 or rough <= of_no_interest:
        return rough
    # A page's shares add up to more than one if its sharers end while they are being counted.
    return min(sum(map(_share, family)) for _ in range(2))


def _share(process: psutil.Process) -> float:
    try:
        memory = process.memory_full_info()
    except psutil.AccessDenied:
        return resident(process.pid)
    except psutil.Error:
        return 0.0
    return float(getattr(memory, "pss", memory.uss)) / _MEGABYTE


class Watermark:
    """The peak from now on, of this process and its present children. It needs Linux."""

    def __init__(self) -> None:
        self._family = ["self", *map(str, descendants())]
        for pid in self._family:
            with suppress(OSError):
                Path(f"/proc/{pid}/clear_refs").write_bytes(b"5")
        self.start = self._total("VmRSS")

    def peak(self) -> float:
        """Return 0 where the system does not tell."""
        return self._total("VmHWM")

    def _total(self, field: str) -> float:
        kilobytes = 0
        for pid in self._family:
            with suppress(OSError):
                status = Path(f"/proc/{pid}/status").read_text(errors="replace")
                kilobytes += sum(map(int, re.findall(rf"^{field}:\s*(\d+)", status, re.MULTILINE)))
        return kilobytes / 1024


def return_free_memory() -> None:
    """Hand back what earlier solves freed, so that the next one's use of it shows."""
    if (library := _c_library()) is not None and hasattr(library, "malloc_trim"):
        library.malloc_trim(0)


@cache
def _c_library() -> ctypes.CDLL | None:
    return ctypes.CDLL(None) if sys.platform == "linux" else None
