"""Candidates for new stored cases: the tests' forgeries, solvers' answers, and edits of both."""

import random
from contextlib import suppress

import tightcut
from by_problem import forgeries_for, oracle_for
from forging import bears_out, claim_of, copied, forgeries_near
from mutants.cases import Case, outcome
from support import certifying
from tightcut.problems.numbers import jsonable


def candidates(problems, seeds):
    """Return cases, the shortest first, so that what gets stored can be read."""
    found = {}
    for instance, answer, edits in _starting_points(problems, seeds):
        rng = random.Random(f"{seeds}{len(found)}")
        first = instance, answer, tightcut.check(instance, answer)
        for other, forged, verdict in (first, *forgeries_near(instance, answer, rng, edits)):
            case = Case(other, forged, outcome(verdict))
            found[case.to_line()] = case
    return [found[line] for line in sorted(found, key=len)]


def _starting_points(problems, seeds):
    for problem in problems:
        for forgery in forgeries_for(problem):
            yield tightcut.load(forgery.instance), copied(jsonable(forgery.answer)), 60
    for problem in problems:
        solvers = certifying(problem)
        for seed in seeds:
            instance = tightcut.load(oracle_for(problem).draw(random.Random(seed)))
            with suppress(tightcut.Unsupported):
                yield instance, claim_of(instance, solvers[seed % len(solvers)]), 12


def is_sound(case):
    """Only a verdict that brute force bears out may become the expected one."""
    verdict = tightcut.check(case.instance, case.answer)
    if verdict.kind in ("verified", "unproved"):
        return bears_out(case.instance, case.answer, verdict)
    return verdict.kind != "error"
