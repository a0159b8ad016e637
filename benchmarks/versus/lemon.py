"""Build and run the C++ drivers that time LEMON (Debian's `liblemon-dev`, and g++).

A driver reads integers on stdin and prints the CPU seconds of the algorithm alone, then its value.
"""

import subprocess
import tempfile
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

from tightcut.problems.numbers import read_number

from .race import Lap, Scratched


def lemon_lap(source: str, rows: Iterable[Sequence[int]]) -> Callable[[], Lap]:
    """Return the lap that runs the driver `source`, a file beside this one, on lines of `rows`."""
    driver = _build(source)
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)

    def lap() -> Lap:
        done = subprocess.run([driver], input=text, stdout=subprocess.PIPE, text=True, check=True)
        seconds, value = done.stdout.split()
        return Lap(float(seconds), read_number(value))

    return lap


@cache
def _build(source: str) -> Path:
    file = Path(__file__).with_name(source)
    driver = Path(_folder().name, file.stem)
    command = [
        "g++",
        "-O3",
        "-DNDEBUG",
        "-std=c++17",
        "-w",
        str(file),
        "-o",
        str(driver),
        "-llemon",
    ]
    try:
        subprocess.run(command, capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        cause = getattr(error, "stderr", None) or error
        raise Scratched(f"{source} needs g++ and liblemon-dev to build: {cause}") from None
    return driver


@cache
def _folder() -> tempfile.TemporaryDirectory[str]:
    """Kept by the cache, and so removed when the interpreter exits."""
    return tempfile.TemporaryDirectory(prefix="tightcut-lemon-")
