"""One instance: solve it with each solver, and make a record of how each fared."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from tightcut._campaigns.case import Case
from tightcut._instructions.counting import Counting
from tightcut._instructions.tools import Tool
from tightcut._judging import Finding, Judgement
from tightcut._judging.second_opinion import lp_fields
from tightcut._runner.attempt import Attempt, Limits, attempt, role_of
from tightcut._runner.examiner import Examiner
from tightcut._runner.folder import RECORD_FORMAT
from tightcut._runner.lane import Lane
from tightcut._runner.measurements import measurements
from tightcut._runner.sandbox import Stopped
from tightcut.certificates.lp._estimate import Estimate

Record = dict[str, Any]


@dataclass(frozen=True)
class Rules:
    """How every solve of a run is made."""

    limits: Limits = field(default_factory=Limits)
    repeats: int = 1
    unloadable: Mapping[str, Stopped] = field(default_factory=dict)
    """Solvers that hung or died on import. They are not made to do so again for each instance."""
    counter: Tool | None = None
    """What counts instructions, if they are wanted."""


def blank_record(case: Case, solver: str) -> Record:
    record: Record = {"format": RECORD_FORMAT, **case.identity(), "solver": solver}
    record |= dict.fromkeys(("outcome", "reason", "status", "value", "seconds"))
    return record | {"counters": {}, "lp": "skipped", "lp_reason": "there is no answer"}


class Trial:
    def __init__(self, case: Case, rules: Rules, lane: Lane) -> None:
        self.case, self.rules, self.lane = case, rules, lane
        self.examiner = Examiner(case, rules.limits, lane)
        lane.dismiss(self._is_idle)

    def record(self, solver: str) -> Record:
        """The worst repeat stands, and a stop in a later one never hides a wrong answer."""
        record = blank_record(self.case, solver)
        attempts: list[Attempt] = []
        judgements: list[Judgement] = []
        stop, counted = None, {}
        try:
            record |= self.examiner.facts
            for _ in range(self.rules.repeats):
                made = self._attempt(solver)
                if attempts and made.answer == attempts[0].answer:
                    made = replace(made, answer=attempts[0].answer)
                else:
                    judgements.append(self.examiner.judge(made.answer))
                attempts.append(made)
            if all(each.outcome != "wrong" for each in judgements):
                counted = self._count(solver, attempts[0], judgements)
        except Stopped as stopped:
            stop = stopped
        worst = max(judgements, key=_gravity, default=None)
        if worst is not None and (stop is None or worst.outcome == "wrong"):
            return record | counted | self._answered(worst, attempts)
        assert stop is not None
        if stop.is_ours:
            return record | {"outcome": "unchecked"} | _our_fault(stop.reason, "reason")
        return record | {"outcome": stop.outcome, "reason": stop.reason}

    def _attempt(self, solver: str) -> Attempt:
        if stopped := self.rules.unloadable.get(solver):
            raise Stopped(stopped.outcome, stopped.reason, is_ours=stopped.is_ours)
        instance, limits = self.examiner.instance, self.rules.limits
        sandbox = self.lane.sandbox(role_of(instance.problem, solver), limits.megabytes)
        try:
            return attempt(sandbox, instance, solver, limits.seconds, self.case.is_for_timing)
        except Stopped as stopped:
            if not stopped.is_ours:
                raise
        sandbox.close()
        return attempt(sandbox, instance, solver, limits.seconds, self.case.is_for_timing)

    def _count(self, solver: str, first: Attempt, judgements: list[Judgement]) -> Record:
        """Add the judgement of each new answer that counting brings."""
        if (tool := self.rules.counter) is None:
            return {}
        try:
            counting = Counting(tool, self.lane)
            count = counting.count(self.examiner.instance, solver, self.rules.limits.seconds)
        except Stopped as stopped:
            return {"our_fault": f"counting instructions: {stopped.reason}"}
        answers = (made.answer for made in count.attempts)
        judgements += (self.examiner.judge(each) for each in answers if each != first.answer)
        return count.to_record(tool)

    def _is_idle(self, role: str) -> bool:
        """A long campaign meets many outside solvers, and their workers would fill the memory."""
        _, is_outside, solver = role.partition("solver ")
        return bool(is_outside) and solver not in self.case.solvers

    def _answered(self, judgement: Judgement, attempts: list[Attempt]) -> Record:
        record = judgement.to_record() | measurements(attempts)
        if (note := attempts[0].answer.note) is not None:
            record["note"] = note
        finding = judgement.finding
        return (self._second_opinion(finding) if finding.status else {}) | record

    @cached_property
    def _estimate(self) -> Estimate | Stopped | str:
        try:
            return self.examiner.estimate()
        except Stopped as stopped:
            return stopped

    def _second_opinion(self, finding: Finding) -> Record:
        found = self._estimate
        if isinstance(found, Stopped):
            return {"lp": "skipped"} | _our_fault(found.reason, "lp_reason")
        return lp_fields(found, finding)


def _gravity(judgement: Judgement) -> tuple[bool, ...]:
    outcome, is_ours = judgement.outcome, judgement.our_fault is not None
    return outcome == "wrong", is_ours, outcome != "verified", judgement.gap == "open"


def _our_fault(cause: str, reason_field: str) -> Record:
    return {"our_fault": cause, reason_field: f"tightcut failed: {cause}"}
