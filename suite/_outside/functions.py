"""A solver that is a Python function: it gets the instance as a dict of its own."""

import hashlib
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module, util
from pathlib import Path
from types import ModuleType
from typing import Any, ClassVar, Self

from tightcut._outside.declaration import ATTRIBUTE, Declaration, read_declaration
from tightcut.problems.errors import InputError, quote, unknown
from tightcut.problems.instance import Instance

_DOTTED = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)*")


@dataclass(frozen=True)
class Function:
    function: Callable[[dict[str, Any]], Any]
    declaration: Declaration
    is_text: ClassVar[bool] = False

    @classmethod
    def given(cls, function: Callable[[dict[str, Any]], Any]) -> Self:
        return cls(function, read_declaration(getattr(function, ATTRIBUTE, {})))

    @classmethod
    def named(cls, name: str) -> Self:
        """Import `file.py:function` or `module:function`."""
        found = find_named(name)
        if not callable(found):
            raise InputError(f"{split_name(name)[1]} is not a function, but {quote(found)}")
        return cls.given(found)

    def convert(self, instance: Instance) -> dict[str, Any]:
        return instance.to_dict(exact=True)

    def run(self, request: dict[str, Any], instance: Instance) -> Any:
        try:
            return self.function(request)
        except InputError as error:  # the instance is valid, so this is the solver's own fault
            raise ValueError(str(error)) from error

    def parse(self, output: Any, instance: Instance) -> Any:
        return output


def find_named(name: str) -> Any:
    """Import `file.py:NAME` or `module:NAME`."""
    home, path = split_name(name)
    try:
        found: Any = _import_file(Path(home)) if home.endswith(".py") else _import_module(home)
    except (Exception, SystemExit) as error:
        raise InputError(f"importing it raised {type(error).__name__}: {error}") from None
    for step in path.split("."):
        if not hasattr(found, step):
            public = (key for key in dir(found) if not key.startswith("_"))
            raise unknown("function", step, (k for k in public if callable(getattr(found, k))))
        found = getattr(found, step)
    return found


def split_name(name: str) -> tuple[str, str]:
    """Return the file or module, and the function. It imports nothing."""
    home, _, path = name.rpartition(":")
    if not _DOTTED.fullmatch(path) or not (home.endswith(".py") or _DOTTED.fullmatch(home)):
        raise InputError("expected file.py:function, module:function or exec:COMMAND")
    if home.endswith(".py") and not Path(home).expanduser().is_file():
        raise InputError(f"there is no file {home}")
    return home, path


def _import_module(name: str) -> ModuleType:
    """Look in the current folder too, as `python -m` does."""
    if str(Path.cwd()) not in sys.path:
        sys.path.insert(0, str(Path.cwd()))
    return import_module(name)


def _import_file(file: Path) -> ModuleType:
    """Let it import its neighbours, as a script can. It keeps its own name if that is free."""
    file = file.expanduser().resolve()
    if str(file.parent) not in sys.path:
        sys.path.insert(0, str(file.parent))
    name = file.stem
    if not name.isidentifier() or _origin(name) not in (None, file):
        name = f"_outside_{hashlib.sha256(bytes(file)).hexdigest()[:12]}"
    if name not in sys.modules:
        spec = util.spec_from_file_location(name, file)
        assert spec is not None
        module = sys.modules[name] = util.module_from_spec(spec)
        try:
            # From the source: cached bytecode misses an edit made within the same second.
            exec(compile(file.read_bytes(), file, "exec", dont_inherit=True), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _origin(name: str) -> Path | None:
    """Return where the module of this name comes from, or None if there is none."""
    if name in sys.modules:
        return Path(getattr(sys.modules[name], "__file__", None) or "")
    spec = util.find_spec(name)
    return None if spec is None else Path(spec.origin or "")
