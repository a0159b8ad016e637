"""Decide which solvers meet which case."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

from tightcut._campaigns.case import Case
from tightcut._lookup import find_solver, known_solvers, library_solvers
from tightcut._outside.solver import under
from tightcut.problems.errors import InputError, quote
from tightcut.solvers.solver import Solver

_HINTS = ("did you mean", "not installed")


def assign_solvers(
    cases: Sequence[Case], chosen: Sequence[str] = (), pythons: Sequence[str] = ()
) -> list[Case]:
    """Give each case its solvers, certifying ones first, and merge cases of one instance.

    `chosen` overrides the campaign's own lists. A name applies to the problems that have such
    a solver, and is an error only if none has. Given `pythons`, each solver runs under each.
    """
    refusals: dict[str, InputError] = {}
    usable: set[str] = set()

    @cache
    def solvers_for(problem: str, names: tuple[str, ...]) -> list[str]:
        if all(name.startswith("-") for name in names):  # all but these
            if pythons:
                raise InputError("--python needs solvers: name them with --solver")
            installed = (solver.name for solver in known_solvers(problem) if solver.installed)
            return [name for name in installed if f"-{name}" not in names]
        certifying = {}
        spelt_out = list(_without_patterns(problem, names))
        for name in [under(p, name) for name in spelt_out for p in pythons] or spelt_out:
            try:
                certifying[name] = _installed_solver(problem, name).certifying
                usable.add(name)
            except InputError as error:
                if name not in refusals or any(hint in str(error) for hint in _HINTS):
                    refusals[name] = error
        return sorted(certifying, key=lambda name: not certifying[name])

    planned = _merged(
        replace(
            case, solvers=tuple(solvers_for(case.source.problem, tuple(chosen) or case.solvers))
        )
        for case in cases
    )
    for name, error in refusals.items():
        if name not in usable:
            raise error
    if cases and not planned and chosen:
        raise InputError(f"no installed solver matches {' or '.join(map(quote, chosen))}")
    return planned


def _merged(cases: Iterable[Case]) -> list[Case]:
    merged: dict[tuple[str, str], Case] = {}
    for case in cases:
        if case.solvers:
            first = merged.get(case.key, case)
            solvers = dict.fromkeys([*first.solvers, *case.solvers])
            merged[case.key] = replace(first, solvers=tuple(solvers))
    return list(merged.values())


def _without_patterns(problem: str, names: Sequence[str]) -> Iterator[str]:
    """A name with `*` stands for the installed solvers that match it, which may be none."""
    for name in names:
        if "*" in name and ":" not in name:
            solvers = [*known_solvers(problem), *library_solvers(problem)]
            yield from (s.name for s in solvers if fnmatchcase(s.name, name) and s.installed)
        else:
            yield name


def _installed_solver(problem: str, name: str) -> Solver:
    solver = find_solver(problem, name)
    if not solver.installed:
        raise InputError(f"{name} is not installed: it needs {' and '.join(solver.requires)}")
    return solver
