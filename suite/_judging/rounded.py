"""Judge an answer that holds floats.

If it does not pass exactly, the checker is run again on numbers that carry a margin of error.
Whatever does not depend on an amount, such as a walk or a parity, is still checked exactly.

| it passes with a margin of    | outcome                                  |
| the last digits               | verified, if it matches a proved answer  |
| the solver's tolerance        | unchecked                                |
| all that doubles could lose   | wrong, and marked as a fault of rounding |
| none of these                 | wrong                                    |
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tightcut._judging.comparing import judge
from tightcut._judging.findings import Finding, Judgement, NoProof
from tightcut._outside.answer import Floats, OutsideAnswer
from tightcut._outside.floats import Margin, as_float
from tightcut.certificates.checks._verdict import Verdict
from tightcut.problems.numbers import spell

_ROUGH = Verdict("unproved", "its floats hold only up to rounding")


def judge_floats(
    answer: OutsideAnswer,
    floats: Floats,
    finding: Finding,
    proof: Finding | NoProof | None,
    check: Callable[[OutsideAnswer], Finding],
) -> Judgement:
    """`finding` is that of the answer with each float replaced by the number it likely means."""
    judgement = judge(finding, proof)
    rounding, said = floats.rounding, floats.value
    is_exact = judgement.outcome == "verified" and said in (None, finding.value)
    if not is_exact and rounding.tolerance and finding.verdict.kind in ("unproved", "wrong"):
        judgement = _allow_for_rounding(answer, floats, finding, proof, check)
    if said is not None and judgement.outcome != "verified" and finding.value is not None:
        claimed = judgement.finding.claim()
        stated = f"{finding.status} with value {as_float(said)!r}"
        reason = judgement.reason and judgement.reason.replace(
            f"claims {claimed},", f"claims {stated},"
        )
        judgement = replace(
            judgement, reason=reason, finding=replace(judgement.finding, value=said)
        )
    return replace(
        judgement,
        tolerance=float(rounding.tolerance),
        said=None if said is None else as_float(said),
    )


def _allow_for_rounding(
    answer: OutsideAnswer,
    floats: Floats,
    finding: Finding,
    proof: Finding | NoProof | None,
    check: Callable[[OutsideAnswer], Finding],
) -> Judgement:
    rounding, given = floats.rounding, finding
    truth = proof.value if isinstance(proof, Finding) else None
    likeness = None
    if truth is not None and floats.value is not None:
        likeness = rounding.compare(floats.value, truth)
        # A solution must now be worth the proved value, which settles an unclear float too.
        value = floats.value if likeness == "other" and answer.value == truth else answer.value
        value = value if likeness == "other" else truth
        if value != answer.value:
            answer = replace(answer, value=value)
            is_bare = answer.solution is None and answer.certificate is None
            finding = replace(finding, value=value) if is_bare else check(answer)
    is_value_rough = floats.value is not None and (
        rounding.is_fine or (likeness is None and "value" in floats.doubtful)
    )
    within = partial(_check_within, answer, floats, check)

    if finding.verdict.kind == "wrong" and (is_value_rough or floats.doubtful - {"value"}):
        tolerant = within("tolerance", is_value_rough)
        if tolerant.verdict.kind in ("wrong", "malformed"):
            finding = tolerant
        elif within("last digits", is_value_rough).verdict.kind in ("verified", "unproved"):
            finding = replace(finding, verdict=_ROUGH)
        elif (loose := judge(replace(finding, verdict=_ROUGH), proof)).outcome == "verified":
            reason = f"its floats are too rough to check exactly: {finding.verdict.reason}"
            return replace(loose, outcome="unchecked", reason=reason, gap=None)
        else:
            finding = replace(finding, verdict=_ROUGH)

    judgement = judge(finding, proof)
    if judgement.outcome == "wrong":
        return _blame(judgement, answer, floats, proof, within)
    is_settled = finding.verdict or finding.is_attained
    if judgement.outcome == "verified" and likeness == "unclear" and not is_settled:
        assert truth is not None
        reason = f"a float cannot tell the proved {spell(truth)} from its neighbours"
        return Judgement("unchecked", reason, given)
    return judgement


def _blame(
    judgement: Judgement,
    answer: OutsideAnswer,
    floats: Floats,
    proof: Finding | NoProof | None,
    within: Callable[[Margin, bool], Finding],
) -> Judgement:
    """Say whether rounding can explain a wrong answer."""
    rounding, finding = floats.rounding, judgement.finding
    if rounding.is_lossless and not floats.doubtful:
        return judgement
    has_parts = answer.solution is not None or answer.certificate is not None
    if has_parts and within("doubles", True).verdict.kind not in ("verified", "unproved"):
        return judgement
    if not isinstance(proof, Finding):
        return replace(judgement, is_rounding=True)
    if finding.value is not None and proof.value is not None:
        return replace(judgement, is_rounding=rounding.explains(finding.value, proof.value))
    if finding.verdict == _ROUGH and rounding.is_fine:
        reason = f"{_ROUGH.reason}, which is all that keeps the instance {proof.claim()}"
        return Judgement("unchecked", reason, finding)
    return replace(judgement, is_rounding=has_parts)


def _check_within(
    answer: OutsideAnswer,
    floats: Floats,
    check: Callable[[OutsideAnswer], Finding],
    margin: Margin,
    is_value_rough: bool,
) -> Finding:
    loose = floats.loosened(margin)
    if is_value_rough and answer.value is not None:
        loose["value"] = floats.rounding.blur(answer.value, margin)
    return replace(check(replace(answer, floats=None, **loose)), value=answer.value)
