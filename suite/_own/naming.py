"""From what a user names on the command line or in Python to a problem of the catalogue.

This loads code, so no name that was read from an instance or a record may come here.
"""

import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, Self

from tightcut.problems.catalogue import add_own, problem_names, require_problem
from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.problem import Problem

ENTRY_POINTS = "tightcut.problems"

_taken_in: dict[Problem, str] = {}


def resolve_problem(choice: object) -> str:
    """Return the name of a built-in problem, a Problem, `file.py:NAME`, or an entry point."""
    if isinstance(choice, Problem):
        return _take_in(choice, None)
    if not isinstance(choice, str) or choice in problem_names():
        return require_problem(choice)
    if ":" in choice or choice.endswith(".py"):
        return _from_reference(choice)
    if type(choice) is str and choice in installed_problems():
        return _from_reference(installed_problems()[choice])
    return require_problem(choice)


@cache
def installed_problems() -> dict[str, str]:
    """Return `module:NAME` for each entry point."""
    from importlib.metadata import entry_points

    return {point.name: point.value.replace(" ", "") for point in entry_points(group=ENTRY_POINTS)}


def _from_reference(reference: str) -> str:
    from tightcut._outside.functions import find_named

    home, _, name = reference.rpartition(":")
    with located(f"problem {reference}"):
        if not home:
            raise InputError("expected file.py:NAME or module:NAME")
        problem = find_named(reference)
        if not isinstance(problem, Problem):
            raise InputError(f"{name} is not a tightcut.Problem, but {quote(problem)}")
        if home.endswith(".py"):
            reference = f"{Path(home).expanduser().resolve()}:{name}"
        return _take_in(problem, reference)


def _take_in(problem: Problem, reference: str | None) -> str:
    from tightcut._own.layers import layers_of

    if problem.name in problem_names():
        if problem.topic and problem.test is None:
            return problem.name
        raise InputError(f"{problem.name} is a built-in problem; give yours another name")
    if problem not in _taken_in:
        _taken_in[problem] = _Name.of(problem, reference)
    name = _taken_in[problem]
    add_own(name, layers_of(problem, name))
    return name


class _Name(str):
    """A name that brings its problem along to any worker that it is sent to."""

    problem: Problem
    reference: str | None

    @classmethod
    def of(cls, problem: Problem, reference: str | None) -> Self:
        name = cls(problem.name)
        name.problem, name.reference = problem, reference
        return name

    def __reduce__(self) -> tuple[Any, ...]:
        self.reference = self.reference or _home_of(self.problem)
        return _arrived, (self.reference,)

    def __deepcopy__(self, _: object) -> Self:
        return self


@cache
def _arrived(reference: str) -> str:
    return _from_reference(reference)


def _home_of(problem: Problem) -> str:
    for module in list(sys.modules.values()):
        names = vars(module) if isinstance(module, ModuleType) else {}
        for name, thing in list(names.items()):
            if thing is problem and str(names.get("__file__")).endswith(".py"):
                return f"{Path(names['__file__']).resolve()}:{name}"
    raise InputError(f"to reach another process, {problem.name} must be a global of some file")
