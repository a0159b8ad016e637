"""The built-in solvers, which `entries/` lists problem by problem."""

from dataclasses import replace
from functools import cache
from types import ModuleType

from tightcut.problems.catalogue import module_for, require_problem
from tightcut.problems.errors import unknown
from tightcut.solvers import entries
from tightcut.solvers.solver import Solver


@cache
def _registered(problem: str, entry: ModuleType) -> tuple[Solver, ...]:
    solvers = (replace(solver, problem=problem) for solver in entry.SOLVERS)
    return tuple(sorted(solvers, key=lambda solver: not solver.certifying))


def built_in_solvers(problem: str) -> list[Solver]:
    """Return the problem's solvers: the default, the other certifying ones, then the peers."""
    return list(_registered(require_problem(problem), module_for(problem, entries.__name__)))


def built_in_solver(problem: str, name: str | None = None) -> Solver:
    solvers = built_in_solvers(problem)
    for solver in solvers:
        if name in (None, solver.name):
            return solver
    raise unknown(f"{problem} solver", name, (solver.name for solver in solvers))
