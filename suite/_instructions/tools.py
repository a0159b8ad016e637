"""The two tools that count, as seen from outside the worker."""

import mmap
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from tightcut._instructions.meters import COUNT_LATER, INSTRUCTIONS, EventCounter
from tightcut._runner.worker import Stopped
from tightcut.problems.errors import InputError, unknown

CHOICE = "TIGHTCUT_COUNTER"

_VGDB_SECONDS = 120


@dataclass(frozen=True)
class Hardware:
    """The processor's own counter, which costs no time."""

    name: ClassVar[str] = "hardware"
    slowdown: ClassVar[int] = 1
    event: tuple[int, int] | None = INSTRUCTIONS

    def wrapper(self, folder: Path) -> list[str]:
        return []

    def environment(self) -> dict[str, str]:
        return {}

    def tell(self, folder: Path, pids: Iterable[int], command: str) -> None:
        """One counter follows the whole family, so its members need no orders."""

    def obstacle(self) -> str | None:
        if Path("/sys/devices/cpu_atom").exists():
            return "this processor has two kinds of core, and a counter sees only one"
        try:
            counter = EventCounter("", self.event or INSTRUCTIONS)
        except OSError as error:
            return f"the system gives no access to them ({error.strerror or error})"
        with mmap.mmap(-1, 1) as page:  # some work, for any kind of event
            page[0] = 1
        count, _ = counter.read()
        os.close(counter.descriptor)
        return None if count else "they count nothing here"


@dataclass(frozen=True)
class Callgrind:
    """Valgrind runs the worker and all that it starts, and counts only when it is told to."""

    name: ClassVar[str] = "valgrind"
    slowdown: ClassVar[int] = 200
    """What a time-out is multiplied by."""
    event: None = None

    def wrapper(self, folder: Path) -> list[str]:
        return [
            *("valgrind", "--tool=callgrind", "--quiet", "--trace-children=yes", "--dump-line=no"),
            *("--zero-before=ctermid", "--dump-before=getresgid"),
            "--zero-before=PyOS_AfterFork_Child",  # a fork would report its parent's count again
            f"--log-file={os.devnull}",
            f"--callgrind-out-file={folder}/%p",
            f"--vgdb-prefix={folder}/vgdb",
        ]

    def environment(self) -> dict[str, str]:
        """Valgrind lacks the newest vector instructions, so Numba must not choose them."""
        return {"VALGRIND_OPTS": COUNT_LATER, "NUMBA_CPU_NAME": "generic"}

    def tell(self, folder: Path, pids: Iterable[int], command: str) -> None:
        for pid in pids:
            words = ["vgdb", f"--vgdb-prefix={folder}/vgdb", f"--pid={pid}", "--max-invoke-ms=10"]
            try:
                subprocess.run(
                    [*words, *command.split()],
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    check=True,
                    timeout=_VGDB_SECONDS,
                )
            except subprocess.SubprocessError:
                reason = f"vgdb did not reach process {pid}; it needs the right to use ptrace"
                raise Stopped("crash", reason, is_ours=True) from None

    def obstacle(self) -> str | None:
        is_installed = shutil.which("valgrind") and shutil.which("vgdb")
        return None if is_installed else "install it, as with `apt install valgrind`"


Tool = Hardware | Callgrind


def best_tool(name: str | None = None) -> Tool:
    """Return the tool of this name, or of TIGHTCUT_COUNTER's, or else the first that works."""
    if sys.platform != "linux":
        raise InputError("counting instructions needs Linux")
    tools: dict[str, Tool] = {"hardware": Hardware(), "valgrind": Callgrind()}
    name = name or os.environ.get(CHOICE)
    if name and name not in tools:
        raise unknown(CHOICE, name, tools)
    obstacles = []
    for tool in [tools[name]] if name else tools.values():
        if (obstacle := tool.obstacle()) is None:
            return tool
        title = "Valgrind" if isinstance(tool, Callgrind) else "Hardware counters"
        obstacles.append(f"{title}: {obstacle}")
    raise InputError(". ".join(["nothing here can count instructions", *obstacles]))
