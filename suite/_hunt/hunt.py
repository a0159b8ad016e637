"""The hunt itself: draw and probe, and pursue each failure that is of a new kind."""

import gc
import logging
import math
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field

from tightcut._hunt.cases import MISSHAPEN, Case, Probe, traits
from tightcut._hunt.drawing import Draws, Ground
from tightcut._hunt.guard import Guard
from tightcut._hunt.probing import Prober
from tightcut._hunt.pursuit import Catch, brief_seconds, pursue
from tightcut._hunt.report import Report
from tightcut._lookup import SolverChoice
from tightcut._outside.channels import Channels
from tightcut._runner.attempt import Limits
from tightcut.problems.instance import Instance

HUNT_LIMITS = Limits(seconds=2)

_BATCH_SECONDS = 0.2
_LARGEST_BATCH = 512
_TRIES_PER_CASE = 10
"""A hunt for some number of cases gives up after this many draws for each."""
_ANSWERS_PER_HANG = 200
_MOST_PURSUITS = 3
"""Of the failures in one manner."""


@dataclass(frozen=True, kw_only=True)
class Plan:
    problem: str
    solver: SolverChoice
    seconds: float = math.inf
    """For the search. Shrinking is not counted."""
    cases: float = math.inf
    """How many instances to judge."""
    least_cases: float = 0
    """How many to judge even if the seconds run out."""
    shrink_seconds: float = 60
    seed: int = 0
    limits: Limits = HUNT_LIMITS
    ground: Ground = field(default_factory=Ground)
    start: Instance | None = None
    """An instance to try in place of any search."""
    keeps_going: bool = False


def hunt(plan: Plan, tell: Callable[[str], None] = lambda words: None) -> Report:
    """Raise InputError for a bad plan, and Stopped if the solver hangs or dies on import."""
    plan.ground.require_known(plan.problem)
    with closing(Channels(Guard(plan.limits), is_hunting=True)) as channels:
        search = Search(plan, Prober(plan.problem, plan.solver, plan.limits, channels), tell)
        if plan.start is not None:
            return search.through([[search.prober.case(plan.start)]])
        return search.through(search.draws().rounds())


class Search:
    def __init__(self, plan: Plan, prober: Prober, tell: Callable[[str], None]) -> None:
        self.plan, self.prober, self.tell = plan, prober, tell
        self.report = Report(wanted=plan.cases if plan.seconds == math.inf else 0)
        self.report.fewest = min(self.report.fewest, plan.cases, 1 if plan.start else math.inf)
        self._draws: Draws | None = None
        self._pursuits: Counter[tuple[str, str]] = Counter()
        self._deadline, self._batch = math.inf, 1
        self._shunnings = 0
        """In a row. Now and then it lets up, in case that every instance has the oddity."""
        self._usual = 0.0
        """The seconds that an answer takes, as a running mean."""

    def draws(self, tiny: Callable[[], Case | None] | None = None) -> Draws:
        plan, declared = self.plan, self.prober.declaration
        self._draws = Draws(
            plan.problem, plan.seed, plan.limits.seconds, plan.ground, declared, tiny
        )
        return self._draws

    def warm_up(self, cases: list[Case]) -> None:
        """Let the solver and the prover make their first imports, before the clock starts."""
        with _no_reading_notes():
            self.prober.probes(cases)

    def expect(self, probe: Probe) -> Catch | None:
        """Take a failure that is already small as caught, unless its like has been."""
        if any(catch.explains(probe) for catch in self.report.catches):
            return None
        self.report.catches.append(catch := Catch(probe, probe, None, True, True, times=0))
        return catch

    def through(self, rounds: Iterable[list[Case]]) -> Report:
        self._deadline = time.monotonic() + self.plan.seconds
        with _no_reading_notes(), _rare_collections():
            for cases in rounds:
                while cases:
                    self._try(cases)
                    if self._is_over():
                        return self.report
                if self._is_over():
                    break
        return self.report

    def _is_over(self) -> bool:
        plan, report = self.plan, self.report
        is_hopeless = report.outcomes.total() >= _TRIES_PER_CASE * (plan.cases + 10)
        is_caught = any(not plan.keeps_going or c.first.manner == MISSHAPEN for c in report.catches)
        tried = report.outcomes.total()
        is_least_done = max(report.judged, tried / _TRIES_PER_CASE) >= plan.least_cases
        is_done = report.judged >= plan.cases or (
            is_least_done and time.monotonic() >= self._deadline
        )
        return is_done or is_caught or is_hopeless

    def _try(self, cases: list[Case]) -> None:
        """Probe the first few, and take them off the list. A quick solver gets more at a time."""
        report, start = self.report, time.monotonic()
        batch = cases[: int(min(self._batch, self.plan.cases - report.judged))]
        if shunned := self._shunned():
            fresh = [case for case in batch if not any(odd <= case.traits for odd in shunned)]
            if len(fresh) < len(batch):
                cases[: len(batch)] = fresh
                return
        expects_hangs = any(catch.first.outcome == "timeout" for catch in report.catches)
        seconds = brief_seconds(self.prober, self._usual) if expects_hangs else None
        probes = self.prober.probes(batch, seconds)
        if time.monotonic() - start > _BATCH_SECONDS:
            self._batch = max(1, min(self._batch, len(batch)) // 2)
        elif len(probes) == self._batch:
            self._batch = min(2 * self._batch, _LARGEST_BATCH)
        for probe in probes:
            report.add(probe)
            if probe.is_failure:
                self._follow(probe)
                if report.catches and not self.plan.keeps_going:
                    break
            else:
                self._usual += (probe.seconds - self._usual) / min(report.outcomes.total(), 20)
                if self._draws is not None:
                    self._draws.learn(probe)
        self.tell(f"{report.judged} judged")
        del cases[: len(probes)]

    def _shunned(self) -> list[frozenset[str]]:
        """Return the oddities that lead to hangs so often that the time would all go on those."""
        hangs = (catch for catch in self.report.catches if catch.first.outcome == "timeout")
        common = (c for c in hangs if _ANSWERS_PER_HANG * (c.times - 1) > self.report.judged)
        oddities = [odd for catch in common if (odd := traits(catch.smallest.instance))]
        self._shunnings = self._shunnings + 1 if oddities else 0
        return oddities if self._shunnings % _ANSWERS_PER_HANG else []

    def _follow(self, probe: Probe) -> None:
        """Count a failure with its like, or else shrink it, which may show that it has one."""
        plan, catches, start = self.plan, self.report.catches, time.monotonic()
        known = next((catch for catch in catches if catch.explains(probe)), None)
        if known is None and self._pursuits[probe.outcome, probe.manner] >= _MOST_PURSUITS:
            known = next((catch for catch in catches if probe.fails_like(catch.first)), None)
        if known is not None:
            known.times += 1
            return
        self._pursuits[probe.outcome, probe.manner] += 1
        new = pursue(probe, self.prober, plan.shrink_seconds, self._usual, plan.start is not None)
        if new is None:
            self.report.set_aside(probe)
            if self._draws is not None:
                self._draws.hold_back()
        elif known := next((catch for catch in catches if catch.explains(new.smallest)), None):
            known.times += 1
        else:
            new.times += sum(catch.times for catch in catches if new.explains(catch.smallest))
            catches[:] = [*(catch for catch in catches if not new.explains(catch.smallest)), new]
        if plan.keeps_going and any(catch.first.outcome != "wrong" for catch in catches):
            self.prober.expect_deaths()
        self._deadline += time.monotonic() - start


@contextmanager
def _rare_collections() -> Iterator[None]:
    """A batch is many small objects with no cycles, which the collector would keep visiting."""
    thresholds = gc.get_threshold()
    gc.set_threshold(thresholds[0] and max(thresholds[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@contextmanager
def _no_reading_notes() -> Iterator[None]:
    """Notes on how an instance was read are for the user's files, not for thousands of ours."""
    reading = logging.getLogger("tightcut.problems")
    level = reading.level
    reading.setLevel(logging.ERROR)
    try:
        yield
    finally:
        reading.setLevel(level)
