"""A library for Python."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from tightcut.solvers.libraries._mould.call import Call
from tightcut.solvers.libraries._mould.excerpt import excerpt
from tightcut.solvers.libraries._mould.library import Library, Test


@dataclass(frozen=True, kw_only=True)
class PythonLibrary(Library):
    modules: tuple[str, ...]
    """What its adapters import, at once or on their first call. The first is in the library."""
    distribution: str = ""
    """Its name for pip, if that is not the name of its file here."""

    suffix = ".py"

    @property
    def package(self) -> str:
        return self.modules[0].partition(".")[0]

    def version(self) -> str | None:
        from importlib import metadata

        try:
            is_there = find_spec(self.package) is not None
            return metadata.version(self.distribution or self.name) if is_there else None
        except metadata.PackageNotFoundError:
            return "unknown"

    def version_source(self) -> str:
        """Return source that imports the library, and whose `solve` returns its version."""
        lines = [f"import {self.modules[0]}"]
        for module in self.modules[1:]:
            lines.append(f"try:\n    import {module}\nexcept ImportError:\n    pass")
        return "\n".join([*lines, f"def solve(_):\n    return {self.package}.__version__"])

    def reproducer(self, call: Call, test: Test, file_name: str) -> str:
        from tightcut.solvers.libraries._mould.script import script

        return script(source_of(call, is_timed=True), test)

    def command_for(self, reproducer: Path, python: str) -> list[str]:
        return [python, str(reproducer)]


def source_of(call: Call, *, is_timed: bool) -> str:
    """Return source whose function `solve` is the adapter."""
    imports, definitions = _excerpt(call, is_timed)
    return "\n".join([*imports, *definitions])


@cache
def function_of(call: Call) -> Callable[[dict[str, Any]], Any]:
    """Return the adapter, ready to run in this process. It imports the library."""
    names: dict[str, Any] = {}
    exec(compile(source_of(call, is_timed=True), f"<{call.name}>", "exec"), names)
    solve: Callable[[dict[str, Any]], Any] = names["solve"]
    return solve


@cache
def _excerpt(call: Call, is_timed: bool) -> tuple[list[str], list[str]]:
    assert callable(call.adapter)
    return excerpt(call.adapter, {"function": call.function, **call.arguments}, is_timed=is_timed)
