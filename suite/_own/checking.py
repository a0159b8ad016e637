"""A checker made of a user's functions. Only a clear yes from them passes an answer."""

from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn

from tightcut.certificates.checks._reading import record
from tightcut.certificates.checks._verdict import Claim, Proof, Rejection, Verdict, malformed
from tightcut.problems.errors import InputError, Rejected, quote
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import ANSWER_DIGITS, read_number, spell
from tightcut.problems.problem import Problem


def proofs_for(problem: Problem) -> dict[str, Proof]:
    infeasible = Proof(certificate=partial(_check_certificate, "infeasible"))
    if problem.sense == "decide":
        return {"feasible": Proof(solution=_check_solution), "infeasible": infeasible}
    optimal = Proof(_check_solution, partial(_check_certificate, "optimal"), has_value=True)
    unbounded = Proof(certificate=partial(_check_certificate, "unbounded"))
    return {"optimal": optimal, "infeasible": infeasible, "unbounded": unbounded}


def _check_solution(instance: Instance, claim: Claim) -> None:
    problem = instance.declaration
    assert problem.test is not None
    result = _ask(problem.test, "test", instance, _typed(instance, claim.solution))
    if problem.sense == "decide":
        _require_yes(result, "test")
        return
    try:
        value = read_number(result, ANSWER_DIGITS)
    except InputError:
        raise TypeError(f"the test returned {quote(result)}, not the solution's value") from None
    if value != claim.value:
        _wrong("value", f"the solution has value {spell(value)}, not the claimed {claim.value}")


def _check_certificate(status: str, instance: Instance, claim: Claim) -> None:
    checker = instance.declaration.checker
    if checker is None:
        malformed(f"certificate: {instance.problem} has no checker to read one")
    answer = {
        "status": status,
        "value": claim.value if status == "optimal" else None,
        "solution": _typed(instance, claim.solution) if claim.solution else None,
        "certificate": claim.certificate,
    }
    _require_yes(_ask(checker, "checker", instance, answer), "checker")


def _typed(instance: Instance, solution: object) -> dict[str, Any]:
    """Validate each field by its type, so that the user's test need not."""
    kinds, scope = instance.declaration.solution, instance.scope
    needed = [name for name, kind in kinds.items() if not kind.optional]
    spared = {name: None for name in kinds if name not in needed}
    parts = zip([*needed, *spared], record(solution, "solution", *needed, **spared), strict=True)
    return {
        name: kinds[name].write(kinds[name].read(raw, f"solution.{name}", scope), scope)
        for name, raw in parts
        if raw is not None or name in needed
    }


def _ask(function: Callable[..., Any], role: str, instance: Instance, about: object) -> Any:
    try:
        result = function(instance.to_dict(exact=True), about)
    except (Rejected, AssertionError) as rejection:
        _wrong(role, str(rejection) or f"it fails an assertion of the problem's {role}")
    except InputError as error:  # the function's own fault, which must not count against a solver
        raise ValueError(str(error)) from error
    if result is False:
        _wrong(role, f"the problem's {role} rejects it")
    return result


def _require_yes(result: object, role: str) -> None:
    if result is not True:
        raise TypeError(f"the {role} returned {quote(result)}, not True or False")


def _wrong(condition: str, reason: str) -> NoReturn:
    raise Rejection(Verdict("wrong", reason, f"own-{condition}"))
