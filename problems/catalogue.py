"""The problems, found by file name: `t-join` lives in `t_join.py` in each layer that serves it."""

import difflib
import pkgutil
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from tightcut.problems import kinds
from tightcut.problems.errors import InputError, quote, unknown
from tightcut.problems.graph import Label
from tightcut.problems.instance import INSTANCE_FORMAT, Instance

_ENVELOPE = ("format", "problem", "name")
_OWN: dict[str, tuple[str, ModuleType]] = {}


@cache
def problem_names() -> tuple[str, ...]:
    files = (module.name for module in pkgutil.iter_modules(kinds.__path__))
    return tuple(sorted(name.replace("_", "-") for name in files if not name.startswith("_")))


def add_own(problem: str, layers: ModuleType) -> None:
    """Make a user's problem known in this process. One module serves it in every layer."""
    _OWN[problem] = problem, layers


def require_problem(problem: object) -> str:
    """Return the name if it is known. This never loads a user's code."""
    if isinstance(problem, str) and problem in problem_names():
        return problem
    if isinstance(problem, str) and problem in _OWN:
        return _OWN[problem][0]
    raise _unknown_problem(problem)


def _unknown_problem(problem: object) -> InputError:
    names = {name: name for name in (*problem_names(), *_OWN)}
    names |= {other: name for name in names for other in kind_of(name).declaration.also_called}
    spelling = problem[:200].lower() if isinstance(problem, str) else ""
    if ":" in spelling:
        advice = "a file cannot name code to load, so pass that with --problem"
    elif nearest := difflib.get_close_matches(spelling, names, n=1, cutoff=0.7):
        advice = f"did you mean {names[nearest[0]]!r}?"
    else:
        advice = "see `tightcut list`, or pass your own as --problem file.py:NAME"
    return InputError(f"unknown problem {quote(problem)}; {advice}")


def module_for(problem: object, package: str) -> ModuleType:
    """Import the module of `package` that serves `problem`."""
    name = require_problem(problem)
    if name in _OWN:
        return _OWN[name][1]
    return _module(package, name)


@cache
def _module(package: str, problem: str) -> ModuleType:
    return import_module(f"{package}.{problem.replace('-', '_')}")


def kind_of(problem: object) -> type[Instance]:
    """Return the instance class of a problem."""
    kind: type[Instance] = module_for(problem, kinds.__name__).KIND
    return kind


def read_instance(
    data: object, problem: str | None = None, aliases: Mapping[str, Label] | None = None
) -> Instance:
    """Validate JSON data as an instance. `problem` serves where the data names none.

    `aliases` are other names by which fields may call vertices.
    """
    if not isinstance(data, Mapping):
        raise InputError(f"an instance is a JSON object, not {quote(data)}")
    version = data.get("format", INSTANCE_FORMAT)
    if type(version) is not int or version != INSTANCE_FORMAT:
        raise InputError(f"format: this tightcut reads {INSTANCE_FORMAT}, not {quote(version)}")
    kind = kind_for(data, problem)
    known = (*_ENVELOPE, *kind.declaration.names)
    for key in data:
        if key not in known:
            raise unknown(f"{kind.problem} field", key, known)
    fields = {key: raw for key, raw in data.items() if key not in _ENVELOPE and raw is not None}
    name = data.get("name")
    if name is not None and not isinstance(name, str):
        raise InputError(f"name: expected a string, not {quote(name)}")
    instance = kind.read(fields, aliases)
    return instance if name is None else replace(instance, name=name)


def kind_for(data: Mapping[Any, Any], asked: str | None) -> type[Instance]:
    """Return the instance class of the problem that `data` names, or else of the one asked for."""
    stated = data.get("problem")
    if stated is None and asked is None:
        for key in data:
            spelling = key[:20].lower() if isinstance(key, str) and key != "problem" else ""
            if difflib.get_close_matches(spelling, ["problem"]):
                raise unknown("field", key, ["problem"])
        raise InputError('no problem is named: add a "problem" field or pass --problem')
    if (
        stated is not None
        and asked is not None
        and require_problem(stated) != require_problem(asked)
    ):
        raise InputError(f"problem: this is an instance of {quote(stated)}, not of {asked!r}")
    return kind_of(asked if stated is None else stated)
