"""Progress on stderr: a bar on a terminal, and a line now and then in a log."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

_SECONDS_BETWEEN_LINES = 5


@contextmanager
def progress(total: int | None) -> Iterator[Callable[[str], None]]:
    """Give a function to call after each step, with a few words on where the work is."""
    if sys.stderr.isatty():
        label = TextColumn("{task.description}", markup=False)
        columns = (BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), label)
        with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
            task = bar.add_task("starting", total=total)
            yield lambda words: bar.update(task, advance=1, description=words)
        return

    done, last_line = 0, -float("inf")

    def advance(words: str) -> None:
        nonlocal done, last_line
        done += 1
        if done == total or time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            last_line = time.monotonic()
            count = f"{done}/{total}" if total else done
            with suppress(OSError):  # a full disk under the log is no reason to stop
                os.write(2, f"[{count}] {words}\n".encode(errors="backslashreplace"))

    yield advance
