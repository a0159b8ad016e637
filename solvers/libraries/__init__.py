"""Adapters for other people's libraries: one file or folder each, found by being here.

Each defines `LIBRARY`, and marks its adapters with `calls` or lists them in `PROGRAMS`. The recipe
is in docs/audit.md. Listing them imports no library.
"""

import os
import pkgutil
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType

from tightcut.problems.errors import unknown
from tightcut.solvers.libraries._mould.call import Call, calls_in
from tightcut.solvers.libraries._mould.library import Library

__path__ += filter(None, os.environ.get("TIGHTCUT_LIBRARIES", "").split(os.pathsep))


def library_names() -> list[str]:
    return [found.name for found in pkgutil.iter_modules(__path__) if found.name[0] != "_"]


@cache
def library(name: str) -> Library:
    """Return a library with all its calls."""
    if name not in library_names():
        raise unknown("library", name, library_names())
    home = import_module(f"{__name__}.{name}")
    calls: dict[tuple[str, str], Call] = {}
    for module in _modules(home):
        for call in calls_in(module, name):
            if calls.setdefault((call.problem, call.name), call) is not call:
                raise ValueError(f"{call.name} solves {call.problem} twice: give one a variant")
    declared: Library = home.LIBRARY
    return replace(declared, name=name, calls=tuple(calls.values()))


def library_calls(problem: str) -> list[Call]:
    """Return every library's functions that solve a problem, installed or not."""
    return [c for name in library_names() for c in library(name).calls if c.problem == problem]


def library_versions(solvers: Collection[str] = ()) -> dict[str, str]:
    """Return those of the installed Python libraries, and of any other that a solver belongs to."""
    used = {solver.partition(".")[0] for solver in solvers}
    asked = [name for name in library_names() if name in used or library(name).suffix == ".py"]
    return {name: version for name in asked if (version := library(name).version())}


def _modules(home: ModuleType) -> Iterator[ModuleType]:
    yield home
    for found in pkgutil.iter_modules(getattr(home, "__path__", [])):
        yield import_module(f"{home.__name__}.{found.name}")
