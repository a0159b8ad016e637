"""From a solver's answer, or its failure to give one, to a probe."""

import re
from collections.abc import Callable
from fractions import Fraction
from functools import partial

from tightcut._hunt.cases import FAILURES, MISSHAPEN, Case, Probe
from tightcut._hunt.edits import Draft
from tightcut._judging import Finding, Judgement, NoProof, assess, examine
from tightcut._judging.causes import is_near_miss
from tightcut._outside.resident import Ended
from tightcut._runner.worker import as_stopped
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import magnitude, ratio
from tightcut.solvers.declaration import Declaration

_SEEN_WRONG = "wrong answer: "
"""How an adapter's exception begins, if it has itself seen that the library's answer is wrong."""


def is_the_optimum(case: Case, output: object) -> bool:
    """Whether a reply is just the proved value, exactly. There is then nothing to read or check."""
    if type(output) not in (int, Fraction) or not isinstance(proof := case.proof, Finding):
        return False
    return bool(proof.verdict) and proof.status == "optimal" and proof.value == output


def of_answer(case: Case, read: Callable[[Instance], Answer], declared: Declaration) -> Probe:
    """`read` gives the solver's reply as an answer to an instance, or raises Unsupported."""
    instance = case.instance
    answer = read(instance)
    judgement = assess(answer, partial(examine, instance), lambda: case.proof)
    probe = Probe(instance, judgement.outcome, judgement.reason or "", counters=answer.counters)
    probe.has_floats, probe.is_our_fault = (
        judgement.tolerance is not None,
        bool(judgement.our_fault),
    )
    probe.proof_seconds, probe.caveat = case.reference_seconds, judgement.rests_on or judgement.gap
    probe.is_unproved = probe.outcome == "unchecked" and instance.declaration.reference is not None
    if probe.is_failure:
        is_misshapen = getattr(answer, "is_misshapen", False)
        probe.manner = MISSHAPEN if is_misshapen else _manner(judgement, case.proof)
        probe.claim = judgement.finding.claim()
        probe.has_right_claim = _has_right_claim(judgement.finding, case.proof)
        if declared.numbers != "exact" and not is_misshapen:
            if _is_noise(case, answer, judgement):
                return Probe(instance, "unchecked", "it differs only in the last digits")
            if _suits_the_doubles(case, read):
                excuse = "it is right for the doubles that it was given, if not for the decimals"
                return Probe(instance, "unchecked", excuse)
    return probe


def of_error(case: Case, error: BaseException, declared: Declaration, is_ours: bool) -> Probe:
    """A solver is not blamed on an instance that lies outside the theory, unless it is ours."""
    if declared.is_refusal(error):
        return Probe(case.instance, "unsupported", f"{type(error).__name__}: {error}"[:500])
    stopped = as_stopped(error)
    outcome, reason = stopped.outcome, str(error) if isinstance(error, Ended) else stopped.reason
    if outcome in FAILURES and not is_ours and isinstance(lack := case.proof, NoProof):
        return Probe(case.instance, "unchecked", lack.reason, is_our_fault=lack.is_fault)
    if _SEEN_WRONG in reason:
        return Probe(case.instance, "wrong", reason.partition(_SEEN_WRONG)[2], "as the adapter saw")
    ending = re.search(r"signal [0-9]+|exit status [0-9]+", reason)
    manner = "" if outcome != "crash" else ending[0] if ending else reason.partition(":")[0]
    return Probe(case.instance, outcome, reason, manner)


def _manner(judgement: Judgement, proof: Finding | NoProof) -> str:
    """The checker's condition, or else whether it is the status or the value that is wrong."""
    verdict, status = judgement.finding.verdict, judgement.finding.status
    if verdict.kind != "unproved":
        return verdict.condition or verdict.kind
    return "value" if isinstance(proof, Finding) and proof.status == status else f"status {status}"


def _has_right_claim(finding: Finding, proof: Finding | NoProof) -> bool:
    """A reply that could not be read has no status, and is given the benefit of the doubt."""
    if not isinstance(proof, Finding) or finding.status not in (None, proof.status):
        return False
    if finding.value is None or proof.value is None:
        return True
    return magnitude(finding.value - proof.value) * 10**9 <= magnitude(proof.value)


def _is_noise(case: Case, answer: Answer, judgement: Judgement) -> bool:
    proof = case.proof
    if not isinstance(proof, Finding) or judgement.finding.status != proof.status:
        return False
    return judgement.is_rounding or is_near_miss(case.instance, answer, proof)


def _suits_the_doubles(case: Case, read: Callable[[Instance], Answer]) -> bool:
    """In doubles 0.3 − 0.1 − 0.2 is really negative, so a library that says so is not wrong."""
    if all(x.denominator.bit_count() == 1 for x in case.instance.amounts()):
        return False
    draft = Draft.of(case.instance).with_numbers(lambda x: ratio(Fraction(float(x)), 1))
    if (doubles := draft.instance()) is None:
        return False
    twin, answer = Case(doubles), read(doubles)
    judgement = assess(answer, partial(examine, doubles), lambda: twin.proof)
    return judgement.outcome == "verified" or _is_noise(twin, answer, judgement)
