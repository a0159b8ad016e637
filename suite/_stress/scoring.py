"""Put instances to the solver, check every answer, and say how hard it worked on each."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from tightcut._hunt.cases import Case, Probe
from tightcut._hunt.probing import Prober
from tightcut._judging import Finding
from tightcut.problems.errors import InputError, unknown
from tightcut.problems.instance import Instance

_REPEATS = 5


class Scored(NamedTuple):
    score: float
    """The counter, or CPU seconds."""
    instance: Instance
    family: str
    """Of the instance, or of its first ancestor."""


class Fault(Exception):
    """A wrong answer or a crash. Counts mean nothing after that."""

    def __init__(self, probe: Probe) -> None:
        super().__init__(f"{probe.outcome}: {probe.reason}")
        self.probe = probe


class Scorer:
    def __init__(self, prober: Prober, counter: str | None) -> None:
        self.prober, self.counter = prober, counter
        self.outcomes: Counter[str] = Counter()
        self.last_reason = ""
        """Why the latest instance without a score has none."""
        self.counters_seen: set[str] = set()
        self.overruns: list[Probe] = []
        """The instances that took more time or memory than is allowed."""
        self.shunned: set[str] = set()
        """Statuses such as `unbounded`, once the solver has hung on an instance that has one."""

    def scores(self, instances: Sequence[Instance]) -> list[float | None]:
        """Return None for each instance without a verified answer. Raise Fault for a wrong one."""
        cases = [self.prober.case(instance) for instance in instances]
        found: dict[int, float | None] = {}
        waiting = list(range(len(cases)))
        while waiting := [i for i in waiting if i not in found and not self._is_shunned(cases[i])]:
            probes = self.prober.probes([cases[index] for index in waiting])
            for index, probe in zip(waiting, probes, strict=False):
                found[index] = self._score(probe, cases[index])
        return [found.get(index) for index in range(len(cases))]

    def settled(self, scored: Scored) -> Scored:
        """A count is exact. The greatest of many times is luck, so take the least of a few more."""
        if self.counter is not None:
            return scored
        times = self.scores([scored.instance] * _REPEATS)
        return scored._replace(score=min([scored.score, *filter(None, times)]))

    def require_counter(self) -> None:
        """A misspelt counter would read 0 to the end."""
        if self.counter is not None and self.counter not in self.counters_seen:
            if not self.counters_seen:
                raise InputError(
                    'the solver returns no "counters"; leave out --counter to use time'
                )
            raise unknown("counter", self.counter, sorted(self.counters_seen))

    def _is_shunned(self, case: Case) -> bool:
        return bool(self.shunned) and getattr(case.proof, "status", None) in self.shunned

    def _score(self, probe: Probe, case: Case) -> float | None:
        self.outcomes[probe.outcome] += 1
        if probe.outcome == "verified":
            self.counters_seen.update(probe.counters)
            if self.counter is None:
                return probe.cpu_seconds or probe.seconds
            return probe.counters.get(self.counter, 0)
        self.last_reason = probe.reason
        if probe.outcome in ("timeout", "memory"):
            self.overruns.append(probe)
            if isinstance(case.proof, Finding) and case.proof.value is None:
                self.shunned.update({case.proof.status or ""} - {"feasible"})
        elif probe.is_failure:
            raise Fault(probe)
        return None
