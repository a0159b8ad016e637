"""What a run was made with: the versions, the commits and the machine."""

import json
import os
import platform
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

import psutil

from tightcut._outside.solver import UNDER, find_python

_PACKAGES = (
    "tightcut",
    "networkx",
    "igraph",
    "ortools",
    "numba",
    "numpy",
    "rustworkx",
    "pymatching",
    "scipy",
    "networkit",
)
_ASK_VERSIONS = f"""
import json, platform
from importlib import metadata
found = {{each.metadata["Name"].lower(): each.version for each in metadata.distributions()}}
found = {{name: found[name] for name in {_PACKAGES} if name in found}}
print(json.dumps({{"python": platform.python_version(), **found}}))
"""


def provenance() -> dict[str, Any]:
    """`commit` is of the folder the run starts in, which is usually the code under test."""
    versions = {"python": platform.python_version()}
    for package in _PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            versions[package] = metadata.version(package)
    return {
        "started": datetime.now(UTC).isoformat(timespec="seconds"),
        "commit": _commit(),
        "versions": versions,
        "machine": machine(),
    }


def other_pythons(solvers: Iterable[str]) -> dict[str, dict[str, str]]:
    """Return the versions under each interpreter that a solver's name holds."""
    versions = {}
    for python in sorted({match[1] for name in solvers if (match := UNDER.fullmatch(name))}):
        with suppress(OSError, subprocess.SubprocessError, ValueError):
            words = [find_python(python), "-c", _ASK_VERSIONS]
            printed = subprocess.run(words, capture_output=True, timeout=60).stdout
            versions[python] = json.loads(printed)
    return versions


def machine() -> dict[str, Any]:
    return {
        "system": platform.system(),
        "architecture": platform.machine(),
        "processor": _processor(),
        "cores": os.cpu_count(),
        "memory_gb": round(psutil.virtual_memory().total / 2**30),
    }


def _processor() -> str:
    with suppress(OSError):
        for line in Path("/proc/cpuinfo").read_text(encoding="utf-8").splitlines():
            if line.startswith("model name"):
                return line.partition(":")[2].strip()
    return platform.processor()


def _commit() -> str | None:
    command = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    try:
        return subprocess.run(
            command, capture_output=True, text=True, check=True, timeout=10
        ).stdout.strip()
    except (OSError, subprocess.SubprocessError):
        return None
