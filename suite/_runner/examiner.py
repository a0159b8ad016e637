"""Our own work on one instance: build it, check answers, prove it, and ask the LP.

It is done in processes that run no outside solver. Whatever crashes here is tried once more, and
is then reported as ours, so that no solver is blamed for it.
"""

from collections.abc import Callable
from functools import cached_property, reduce
from typing import Any, TypeVar

from tightcut._campaigns.case import Case, digest
from tightcut._judging import (
    Finding,
    Judgement,
    NoProof,
    as_proof,
    assess,
    examine,
    rejudge,
    stronger,
)
from tightcut._judging.second_opinion import ask_lp, too_large
from tightcut._lookup import find_solver
from tightcut._runner.attempt import CHORE_SECONDS, Limits, attempt
from tightcut._runner.lane import Lane
from tightcut._runner.sandbox import Stopped
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance

R = TypeVar("R")

_LP_SECONDS = 120


class Examiner:
    def __init__(self, case: Case, limits: Limits, lane: Lane) -> None:
        self.case, self.limits, self.lane = case, limits, lane
        self._findings: list[Finding] = []
        """Of the answers so far that were not wrong."""
        self._own_proof: Finding | NoProof | None = None
        """What the default solver came to, once it has been needed."""

    @property
    def instance(self) -> Instance:
        return self._built[0]

    @property
    def facts(self) -> dict[str, Any]:
        """The fields of a record that describe the instance."""
        return self._built[1]

    def judge(self, answer: Answer) -> Judgement:
        judgement = rejudge(assess(answer, self._examine, self._prove), self._known())
        if judgement.outcome != "wrong":
            self._findings.append(judgement.finding)
        return judgement

    def estimate(self) -> Estimate | str:
        """Return what the LP finds, or why it is skipped."""
        if not self.case.with_lp:
            return "the campaign turns the LP off"
        seconds = max(self.limits.seconds, _LP_SECONDS)
        try:
            return too_large(self.instance) or self._chore(
                "solving the LP", seconds, ask_lp, self.instance
            )
        except Stopped as stopped:
            if stopped.outcome == "crash":
                raise
            return f"the instance is too large for the LP: {stopped.reason}"

    def _examine(self, answer: Answer) -> Finding:
        return self._chore("checking an answer", CHORE_SECONDS, examine, self.instance, answer)

    def _known(self) -> Finding | NoProof | None:
        return reduce(stronger, self._findings, self._own_proof)

    def _prove(self) -> Finding | NoProof | None:
        known = self._known()
        if isinstance(known, Finding) and not known.is_lower_bound:
            return known
        proof = self._own_proof = self._own_proof or self._solve_by_default()
        # Another solver's packing may be as lazy as this one, so it cannot stand in for ours.
        return proof if isinstance(proof, NoProof) and proof.is_fault else self._known()

    def _solve_by_default(self) -> Finding | NoProof:
        """A tight limit on the other solvers does not bind the one that proves the instance."""
        default, given = find_solver(self.case.source.problem).name, self.limits
        sandbox = self.lane.sandbox("solver", max(given.megabytes, Limits.megabytes))
        seconds = max(given.seconds, Limits.seconds)
        try:
            made = _twice(lambda: attempt(sandbox, self.instance, default, seconds))
        except Stopped as stopped:
            return NoProof.after(default, stopped.outcome, stopped.reason)
        return as_proof(default, self._examine(made.answer))

    @cached_property
    def _built(self) -> tuple[Instance, dict[str, Any]]:
        try:
            return self._chore("building the instance", CHORE_SECONDS, _build, self.case)
        except Stopped as stopped:
            if stopped.is_bad_input:
                cause = stopped.reason.partition(": ")[2]
                raise InputError(f"{self.case.source.name}: {cause}") from None
            raise

    def _chore(self, what: str, seconds: float, function: Callable[..., R], *arguments: Any) -> R:
        try:
            return _twice(lambda: self.lane.sandbox("checker").call(seconds, function, *arguments))
        except Stopped as stopped:
            reason, is_ours = f"{what}: {stopped.reason}", stopped.outcome != "unsupported"
            raise Stopped(stopped.outcome, reason, stopped.is_bad_input, is_ours) from None


def _twice(work: Callable[[], R]) -> R:
    """A process that was killed from outside deserves another try. A time-out does not."""
    try:
        return work()
    except Stopped as stopped:
        if stopped.outcome != "crash":
            raise
    return work()


def _build(case: Case) -> tuple[Instance, dict[str, Any]]:
    instance = case.source.build()
    notes = {"instance_notes": list(instance.notes)} if instance.notes else {}
    return instance, {**instance.dimensions(), "digest": digest(instance), **notes}
