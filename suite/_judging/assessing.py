"""Judge an answer, proving its instance only if the answer cannot stand by itself."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from tightcut._judging.comparing import judge
from tightcut._judging.findings import Finding, Judgement, NoProof, as_proof, examine
from tightcut._judging.rounded import judge_floats
from tightcut._outside.answer import OutsideAnswer
from tightcut.certificates.checks._verdict import Verdict
from tightcut.problems.errors import Unsupported
from tightcut.problems.instance import Instance


def assess(
    answer: Any, check: Callable[[Any], Finding], prove: Callable[[], Finding | NoProof | None]
) -> Judgement:
    """Judge any answer. `check` examines one, and `prove` is called at most once."""
    if isinstance(answer, OutsideAnswer) and answer.lacks_value:
        return _assess_solution(answer, check, prove())
    finding = check(answer)
    kind = finding.verdict.kind
    is_bare_bound = kind == "verified" and finding.is_lower_bound and not finding.is_searched
    if isinstance(answer, OutsideAnswer) and answer.floats is not None:
        proof = prove() if kind in ("unproved", "wrong") or is_bare_bound else None
        return judge_floats(answer, answer.floats, finding, proof, check)
    return judge(finding, prove() if kind == "unproved" or is_bare_bound else None)


def _assess_solution(
    answer: OutsideAnswer, check: Callable[[Any], Finding], proof: Finding | NoProof | None
) -> Judgement:
    """Judge a solution that comes without its value. It must be worth the proved one."""
    bare = Finding(Verdict("unproved", "the answer has no value"), answer.status, None)
    if not isinstance(proof, Finding) or proof.value is None:
        return judge(bare, proof)
    floats = answer.floats and replace(answer.floats, value=proof.value)
    valued = replace(answer, value=proof.value, lacks_value=False, floats=floats)
    judgement = replace(assess(valued, check, lambda: proof), said=None)
    if judgement.outcome == "verified":
        return judgement
    reason = judgement.reason and judgement.reason.replace("the claimed", "the best known")
    is_open = proof.is_lower_bound and not proof.is_searched
    finding = replace(judgement.finding, value=None)
    if is_open and finding.verdict.condition == "packing-total":  # it may be the better one
        return Judgement("unchecked", reason, finding)
    return replace(judgement, reason=reason, finding=finding)


def assess_here(instance: Instance, answer: Any) -> Judgement:
    """Judge an answer in this process, with the default solver to prove the instance."""
    return assess(answer, partial(examine, instance), partial(prove_here, instance))


def prove_here(instance: Instance) -> Finding | NoProof:
    from tightcut._lookup import find_solver
    from tightcut.solvers.kernels.one_off import one_off

    solver = find_solver(instance.problem)
    try:
        answer = one_off(lambda: solver.prepare(instance)(), instance.dimensions().get("m", 0))
    except Unsupported as refusal:
        return NoProof.after(solver.name, "unsupported", str(refusal))
    except Exception as error:
        return NoProof.after(solver.name, "crash", f"{type(error).__name__}: {error}")
    return as_proof(solver.name, examine(instance, answer))
