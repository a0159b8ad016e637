"""Both sides on one instance: solve it in turn, and check every answer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median

from tightcut._campaigns.case import Case
from tightcut._compare.answers import STANDING
from tightcut._compare.pairing import Pair, Record
from tightcut._instructions.counting import Counting
from tightcut._instructions.tools import Tool
from tightcut._race.sides import Side
from tightcut._runner.attempt import Attempt, Limits, attempt, role_of
from tightcut._runner.examiner import Examiner
from tightcut._runner.lane import Lane
from tightcut._runner.sandbox import Sandbox, Stopped
from tightcut._runner.trial import blank_record
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError

_LEAST_TURNS = 3
_CHANGEOVER_SECONDS = 0.01  # about what a turn costs beside its solves
_LONG_TURN_SECONDS = 0.5  # such a turn averages out its own noise, so one in a heat will do
_SHORTEST = 1e-9


@dataclass
class Entrant:
    """How one side has fared on the instance."""

    side: Side
    record: Record
    checked: Answer | None = None
    costs: list[tuple[float, float, float]] = field(default_factory=list)
    """The seconds, the added megabytes and the peak of each timed solve."""

    @property
    def is_out(self) -> bool:
        return self.record["outcome"] not in (None, *STANDING)

    def summary(self) -> Record:
        columns = zip(*self.costs, strict=True)
        names = "seconds", "added_megabytes", "peak_megabytes"
        return self.record | dict(zip(names, map(median, columns), strict=False))


class Bout:
    def __init__(self, case: Case, sides: Sequence[Side], limits: Limits, judges: Lane) -> None:
        self.problem, self.limits = case.source.problem, limits
        self.examiner = Examiner(case, limits, judges)
        self.entrants = [Entrant(side, blank_record(case, side.title)) for side in sides]
        self.heats: list[float] = []
        """For each heat, the median logarithm of the new side's time over the old's."""
        self.solves = 0

    @property
    def is_on(self) -> bool:
        return not any(entrant.is_out for entrant in self.entrants)

    @property
    def pair(self) -> Pair:
        old, new = (entrant.summary() for entrant in self.entrants)
        return old, new

    def run_heat(self, lanes: Sequence[Lane], seconds: float) -> None:
        """Work for `seconds`, not by the wall clock, so that a busy machine gets as many turns."""
        self._turn(lanes)  # to warm up
        ratios: list[float] = []
        while self.is_on and (made := self._turn(lanes)):
            for entrant, each in zip(self.entrants, made, strict=True):
                entrant.costs.append((each.busy_seconds, each.added_megabytes, each.peak_megabytes))
            old, new = (max(each.busy_seconds, _SHORTEST) for each in made)
            ratios.append(math.log(new / old))
            is_enough = len(ratios) >= _LEAST_TURNS or old + new > _LONG_TURN_SECONDS
            seconds -= old + new + _CHANGEOVER_SECONDS
            if is_enough and seconds <= 0:
                self.heats.append(median(ratios))
                return

    def count(self, lanes: Sequence[Lane], tool: Tool) -> None:
        for entrant, lane in zip(self.entrants, lanes, strict=True):
            if self.is_on:
                counting, instance = Counting(tool, lane), self.examiner.instance
                count = counting.count(instance, entrant.side.solver, self.limits.seconds)
                entrant.record |= count.to_record(tool)
                for made in count.attempts:
                    self._check(entrant, made.answer)

    def _turn(self, lanes: Sequence[Lane]) -> list[Attempt]:
        """Return both attempts, or none if either side is out. Who begins changes by the heat."""
        order = (1, 0) if len(self.heats) % 2 else (0, 1)
        made = {index: self._solve(self.entrants[index], lanes[index]) for index in order}
        for index, each in made.items():
            if each is not None:
                self._check(self.entrants[index], each.answer)
        return list(filter(None, (made[0], made[1]))) if self.is_on else []

    def _solve(self, entrant: Entrant, lane: Lane) -> Attempt | None:
        solver, instance = entrant.side.solver, self.examiner.instance
        sandbox: Sandbox = lane.sandbox(role_of(self.problem, solver), self.limits.megabytes)
        try:
            made = attempt(sandbox, instance, solver, self.limits.seconds, is_for_timing=True)
        except Stopped as stopped:
            if stopped.is_ours:
                raise
            entrant.record |= {"outcome": stopped.outcome, "reason": stopped.reason}
            return None
        if entrant.checked is None:
            entrant.side.require_its_own_code(sandbox)
        return made

    def _check(self, entrant: Entrant, answer: Answer) -> None:
        self.solves += 1
        if answer != entrant.checked and not entrant.is_out:
            judgement = self.examiner.judge(answer)
            if judgement.our_fault is not None:
                raise InputError(f"tightcut failed: {judgement.our_fault}")
            entrant.checked = answer
            if entrant.record["outcome"] != "unchecked" or judgement.outcome == "wrong":
                entrant.record |= self.examiner.facts | judgement.to_record()
