"""The built-in solvers, which `entries/` lists problem by problem."""

from dataclasses import replace
from functools import cache

from tightcut.problems.catalogue import module_for, require_problem
from tightcut.problems.errors import unknown
from tightcut.solvers import entries
from tightcut.solvers.solver import Solver


@cache
def _registered(problem: str) -> tuple[Solver, ...]:
    listed = module_for(problem, entries.__name__).SOLVERS
    return tuple(replace(solver, problem=problem) for solver in listed)


def built_in_solvers(problem: str) -> list[Solver]:
    """Return the problem's solvers: the default, the other certifying ones, then the peers."""
    return sorted(_registered(require_problem(problem)), key=lambda solver: not solver.certifying)


def built_in_solver(problem: str, name: str | None = None) -> Solver:
    solvers = built_in_solvers(problem)
    for solver in solvers:
        if name in (None, solver.name):
            return solver
    raise unknown(f"{problem} solver", name, (solver.name for solver in solvers))
