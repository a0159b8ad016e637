"""What the checker found in an answer, and what is concluded from that."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal, Self

from tightcut._outside.answer import OutsideAnswer, ReferenceAnswer
from tightcut.certificates.checks._driver import check_answer
from tightcut.certificates.checks._verdict import Verdict
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import ANSWER_DIGITS, Number, jsonable, read_number, spell
from tightcut.solvers.searched import SearchedAnswer


@dataclass(frozen=True)
class Finding:
    """What an answer claims, and what the checker made of it."""

    verdict: Verdict
    status: str | None
    value: Number | None
    is_attained: bool = False
    """It has a solution, which the checker found to be feasible and of that value."""
    bound: Number | None = None
    """For a lower bound: the upper one that its checked certificate states."""
    is_searched: bool = False
    """For a lower bound: an exhaustive search of our own found nothing larger."""
    trusted_sense: str | None = None
    """Set, to its problem's sense, if this is a user's reference answer and has no proof."""

    @property
    def is_lower_bound(self) -> bool:
        """An integral packing that no cut proves best claims only to exist."""
        return self.status == "feasible" and self.value is not None

    def claim(self) -> str:
        value = "" if self.value is None else f" with value {spell(self.value)}"
        return f"{self.status}{value}"


@dataclass(frozen=True)
class NoProof:
    """Why there is no proved answer to compare with."""

    reason: str = "no solver proved this instance"
    is_fault: bool = False
    """Our solver should have given one. Otherwise the instance is outside its theorems."""

    @classmethod
    def after(cls, solver: str, outcome: str, reason: str) -> Self:
        """Describe a solve by one of our solvers that ended in `outcome`."""
        if outcome == "unsupported":
            return cls(f"no solver proved this instance ({reason})")
        whose = "the problem's own" if solver == "reference" else "tightcut's own"
        return cls(f"{whose} solver {solver} failed ({outcome}: {reason})", is_fault=True)


@dataclass(frozen=True)
class Judgement:
    outcome: str
    reason: str | None
    finding: Finding
    """Of the answer as it was finally understood: a float that is right has the exact value."""
    tolerance: float | None = None
    """Set if the answer held a float."""
    said: float | None = None
    """The value as the solver gave it, if that was a float."""
    is_rounding: bool = False
    """It is wrong, but by no more than rounding in doubles can explain."""
    gap: Literal["searched", "open"] | None = None
    """Set if no certificate shows that the value is the best. A search may, or else nothing."""
    our_fault: str | None = None
    """How tightcut itself failed. The outcome is then `unchecked`, and no solver is to blame."""
    rests_on: Literal["reference"] | None = None
    """Set if it was held against a user's reference solver, and so nothing is proved."""

    def __iter__(self) -> Any:
        return iter((self.outcome, self.reason))

    def to_record(self) -> dict[str, Any]:
        finding = self.finding
        optional = {
            "tolerance": self.tolerance,
            "rounding": self.is_rounding or None,
            "gap": self.gap,
            "rests_on": self.rests_on,
            "our_fault": self.our_fault,
        }
        return {
            "outcome": self.outcome,
            "reason": self.reason,
            "status": finding.status,
            "value": jsonable(finding.value),
            "certified": bool(finding.verdict),
        } | {name: field for name, field in optional.items() if field is not None}


def examine(instance: Instance, answer: Answer | Mapping[str, Any]) -> Finding:
    if isinstance(answer, OutsideAnswer) and answer.fault is not None:
        return Finding(Verdict("malformed", answer.fault), None, None)
    verdict = check_answer(instance, answer)
    fields = vars(answer) if isinstance(answer, Answer) else answer
    if not isinstance(fields, Mapping):
        return Finding(verdict, None, None)
    status = fields.get("status")
    status = status if isinstance(status, str) else None
    value = _number(fields.get("value"))
    holds = verdict.kind in ("verified", "unproved")
    certificate, bound = fields.get("certificate"), None
    if holds and status == "feasible" and isinstance(certificate, Mapping):
        bound = _number(certificate.get("bound"))
    is_attained = holds and fields.get("solution") is not None
    is_trusted = isinstance(answer, ReferenceAnswer) and verdict.kind == "unproved"
    sense = instance.declaration.sense if is_trusted else None
    is_searched = isinstance(answer, SearchedAnswer)
    return Finding(verdict, status, value, is_attained, bound, is_searched, sense)


def as_proof(solver: str, finding: Finding) -> Finding | NoProof:
    """Return the finding of our own solver's answer if it is a proof, as it should be."""
    if finding.verdict or finding.trusted_sense:
        return finding
    return NoProof.after(solver, finding.verdict.kind, finding.verdict.reason)


def _number(raw: object) -> Number | None:
    if raw is not None:
        with suppress(InputError):
            return read_number(raw, ANSWER_DIGITS)
    return None
