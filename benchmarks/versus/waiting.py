"""A whole `tightcut solve`, which decides whether to compile, against one that always does."""

import json
import os
import resource
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import tightcut

from .race import Contrast, Lap, Laps


def _command(text: str, kernels: str, *, is_cached: bool) -> Lap:
    with TemporaryDirectory() as folder:
        file = Path(folder, "instance.json")
        file.write_text(text, encoding="utf-8")
        cache = {} if is_cached else {"TIGHTCUT_CACHE": folder}
        before = _seconds_of_children()
        subprocess.run(
            [sys.executable, "-m", "tightcut", "solve", file],
            env=os.environ | cache | {"TIGHTCUT_KERNELS": kernels},
            capture_output=True,
            check=True,
        )
        return Lap(_seconds_of_children() - before, None)


def _seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _prepare(*, is_cached: bool) -> Laps:
    instance = tightcut.generate("t-join", "grid", 2500)
    tightcut.solve(instance)
    command = partial(_command, json.dumps(instance.to_dict()), is_cached=is_cached)
    return partial(command, ""), partial(command, "compiled")


RACES = [
    Contrast(
        f"t-join, grid, 4,900 edges, {cache} cache",
        "`TIGHTCUT_KERNELS=compiled`",
        partial(_prepare, is_cached=cache == "filled"),
        "waiting",
    )
    for cache in ("empty", "filled")
]
