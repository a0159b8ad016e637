"""From the name a user gives to a solver. Nothing here runs an outside solver's code."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any, TypeAlias

from tightcut._outside.solver import (
    UNDER,
    LibrarySolver,
    OutsideSolver,
    as_outside,
    find_python,
    is_command,
)
from tightcut.problems.catalogue import problem_names, require_problem
from tightcut.problems.errors import InputError, quote, unknown
from tightcut.solvers.registry import built_in_solver, built_in_solvers
from tightcut.solvers.solver import Solver

SolverChoice: TypeAlias = str | Callable[[dict[str, Any]], Any] | None

ENTRY_POINTS = "tightcut.solvers"


def known_solvers(problem: str) -> list[Solver]:
    """Return every solver that has a name, installed or not, the default first."""
    solvers = {solver.name: solver for solver in built_in_solvers(problem)}
    for name, target in _entry_points().get(problem, {}).items():
        solvers.setdefault(name, _installed(problem, name, target))
    return list(solvers.values())


def unplaced_solvers() -> list[str]:
    """Return the entry points whose names hold no problem. They run only when they are named."""
    return list(_entry_points().get("", ()))


def find_solver(problem: str, name: SolverChoice = None) -> Solver:
    if callable(name):
        return OutsideSolver.calling(require_problem(problem), name)
    if name is None or any(name == solver.name for solver in built_in_solvers(problem)):
        return built_in_solver(problem, name)
    if not isinstance(name, str):
        raise InputError(f"a solver is a name or a function, not {quote(name)}")
    if match := UNDER.fullmatch(name):
        return _under(match[1], find_solver(problem, match[2]), name)
    if ":" in name or name.endswith(".py") or is_command(name):
        return OutsideSolver.named(problem, name)
    for place in (problem, ""):
        if target := _entry_points().get(place, {}).get(name):
            return _installed(problem, name, target)
    adapters = library_solvers(problem)
    if found := next((solver for solver in adapters if solver.name == name), None):
        return found
    names = [solver.name for solver in [*known_solvers(problem), *adapters * ("." in name)]]
    raise unknown(f"{problem} solver", name, [*names, *unplaced_solvers()])


@cache
def library_solvers(problem: str) -> list[LibrarySolver]:
    """Return the libraries' own functions, installed or not. They run only when they are named."""
    from tightcut.solvers.libraries import library_calls

    return [
        LibrarySolver(
            name=call.name,
            problem=problem,
            summary=f"{call.library}'s {call.title}",
            function=call.name,
            requires=(call.library,),
            call=call,
        )
        for call in library_calls(problem)
    ]


def _under(python: str, solver: Solver, name: str) -> Solver:
    outside = as_outside(solver)
    is_program = isinstance(outside, LibrarySolver) and not callable(outside.call.adapter)
    if is_program or is_command(outside.function) or outside.python is not None:
        raise InputError(f"{solver.name} is a program, so it runs under no other Python")
    return replace(outside, name=name, python=find_python(python))


def _installed(problem: str, name: str, target: str) -> Solver:
    return OutsideSolver(name=name, problem=problem, summary=f"from {target}", function=target)


@cache
def _entry_points() -> dict[str, dict[str, str]]:
    """Return `module:function` by problem and name, for entry points called PROBLEM.NAME."""
    from importlib.metadata import entry_points

    found: dict[str, dict[str, str]] = {}
    for point in sorted(entry_points(group=ENTRY_POINTS), key=lambda point: point.name):
        problem, _, name = point.name.partition(".")
        if not name or problem not in problem_names():
            problem, name = "", point.name
        found.setdefault(problem, {})[name] = point.value.partition("[")[0].replace(" ", "")
    return found
