"""Judge an answer, proving its instance only if the answer cannot stand by itself."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut._judging.comparing import judge
from tightcut._judging.findings import Finding, Judgement, NoProof, as_proof, examine
from tightcut._judging.rounded import judge_floats
from tightcut._outside.answer import OutsideAnswer
from tightcut.problems.errors import Unsupported
from tightcut.problems.instance import Instance


def assess(
    answer: Any, check: Callable[[Any], Finding], prove: Callable[[], Finding | NoProof | None]
) -> Judgement:
    """Judge any answer. `check` examines one, and `prove` is called at most once."""
    finding = check(answer)
    kind = finding.verdict.kind
    is_bare_bound = kind == "verified" and finding.is_lower_bound and not finding.is_searched
    if isinstance(answer, OutsideAnswer) and answer.floats is not None:
        proof = prove() if kind in ("unproved", "wrong") or is_bare_bound else None
        return judge_floats(answer, answer.floats, finding, proof, check)
    return judge(finding, prove() if kind == "unproved" or is_bare_bound else None)


def assess_here(instance: Instance, answer: Any) -> Judgement:
    """Judge an answer in this process, with the default solver to prove the instance."""
    return assess(answer, partial(examine, instance), partial(prove_here, instance))


def prove_here(instance: Instance) -> Finding | NoProof:
    from tightcut._lookup import find_solver

    solver = find_solver(instance.problem)
    try:
        answer = solver.prepare(instance)()
    except Unsupported as refusal:
        return NoProof.after(solver.name, "unsupported", str(refusal))
    except Exception as error:
        return NoProof.after(solver.name, "crash", f"{type(error).__name__}: {error}")
    return as_proof(solver.name, examine(instance, answer))
