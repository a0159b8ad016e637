"""Hold what the checker found in one answer against a proved answer to the same instance."""

from dataclasses import replace

from tightcut._judging.findings import Finding, Judgement, NoProof
from tightcut.problems.numbers import Number, spell


def judge(finding: Finding, proof: Finding | NoProof | None) -> Judgement:
    verdict = finding.verdict
    if verdict.kind in ("wrong", "malformed"):
        return Judgement("wrong", verdict.reason, finding)
    if verdict.kind == "error":
        return _our_fault(finding, verdict.reason)
    if not isinstance(proof, Finding):
        return _alone(finding, proof or NoProof())
    if proof.trusted_sense:
        return _against_reference(finding, proof)
    if finding.value is not None and proof.value is not None:
        if finding.value < proof.value and (finding.is_lower_bound or proof.is_lower_bound):
            return _wrong(finding, f"a checked solution has value {spell(proof.value)}")
        if proof.is_lower_bound and finding.status in ("optimal", "feasible"):
            return _against_bounds(finding, finding.value, proof)
        if finding.is_lower_bound and finding.value == proof.value:
            return Judgement("verified", None, finding)
    if (finding.status, finding.value) != (proof.status, proof.value):
        return _wrong(finding, f"the proved answer is {proof.claim()}")
    return Judgement("verified", None, finding)


def rejudge(judgement: Judgement, proof: Finding | NoProof | None) -> Judgement:
    """Hold an answer that stands so far against a proof that has come to light since."""
    is_settled = judgement.outcome != "verified" and judgement.gap is None
    if is_settled or not isinstance(proof, Finding):
        return judgement
    again = judge(judgement.finding, proof)
    return replace(again, tolerance=judgement.tolerance, said=judgement.said)


def stronger(proof: Finding | NoProof | None, finding: Finding) -> Finding | NoProof | None:
    """Return the one that says more about the instance. Only what was checked counts."""
    if finding.is_attained and not finding.verdict and finding.value is not None:
        if not (isinstance(proof, Finding) and proof.is_lower_bound):
            return proof
        finding = replace(finding, status="feasible")
    elif not finding.verdict:
        return proof
    if not isinstance(proof, Finding):
        return finding
    if not proof.is_lower_bound:
        return proof
    if not finding.is_lower_bound:
        return finding
    best = max(proof, finding, key=lambda each: (each.value, each.is_searched))
    bounds = [each.bound for each in (proof, finding) if each.bound is not None]
    return replace(best, bound=min(bounds, default=None))


def _alone(finding: Finding, lack: NoProof) -> Judgement:
    """Judge an answer with nothing to compare it to."""
    if finding.verdict and not finding.is_lower_bound:
        return Judgement("verified", None, finding)
    if finding.verdict and finding.is_searched:
        return Judgement("verified", None, finding, gap="searched")
    if lack.is_fault:
        return _our_fault(finding, lack.reason)
    if finding.verdict:
        return Judgement("verified", None, finding, gap="open")
    return Judgement("unchecked", f"{finding.verdict.reason}, and {lack.reason}", finding)


def _against_bounds(finding: Finding, value: Number, proof: Finding) -> Judgement:
    """Judge a value that is no less than that of a packing which its cover does not prove best."""
    if finding.verdict and not finding.is_lower_bound:
        return Judgement("verified", None, finding)
    if proof.bound is not None and value > proof.bound:
        return _wrong(finding, f"a checked cut allows at most {spell(proof.bound)}")
    if finding.is_attained and value == proof.bound:
        return Judgement("verified", None, finding)
    if proof.is_searched and value != proof.value:
        searched = f"an exhaustive search by CP-SAT found no more than {proof.value}"
        if finding.is_attained:
            return _our_fault(finding, f"its solution holds, yet {searched}")
        return _wrong(finding, searched)
    if proof.is_searched or finding.is_searched:
        return Judgement("verified", None, finding, gap="searched")
    if finding.is_lower_bound and (finding.is_attained or value == proof.value):
        return Judgement("verified", None, finding, gap="open")
    most = "" if proof.bound is None else f" and at most {proof.bound}"
    reason = f"{finding.verdict.reason}, and the optimum is only known to be at least {proof.value}"
    return Judgement("unchecked", reason + most, finding, gap="open")


def _against_reference(finding: Finding, reference: Finding) -> Judgement:
    """Judge by the word of a user's own solver, unless what was checked shows that it errs."""
    said = f"the problem's reference solver gives {reference.claim()}"
    if (finding.status, finding.value) == (reference.status, reference.value):
        return Judgement(
            "verified", None, finding, rests_on=None if finding.verdict else "reference"
        )
    is_better = reference.status == "infeasible"
    if finding.value is not None and reference.value is not None:
        is_better = (finding.value < reference.value) == (reference.trusted_sense == "min")
    if finding.verdict or (finding.is_attained and is_better):
        return _our_fault(finding, f"its answer, {finding.claim()}, passes the tests, yet {said}")
    return replace(_wrong(finding, said), rests_on="reference")


def _wrong(finding: Finding, truth: str) -> Judgement:
    return Judgement("wrong", f"it claims {finding.claim()}, but {truth}", finding)


def _our_fault(finding: Finding, cause: str) -> Judgement:
    return Judgement("unchecked", cause, finding, our_fault=cause)
