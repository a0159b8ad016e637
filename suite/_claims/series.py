"""One solver's measurements over the values of a growth claim's parameter."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import geometric_mean
from typing import NamedTuple

from tightcut._claims.claim import GrowthRate, Method, sizes_of
from tightcut._claims.fitting import Fit, fit
from tightcut._claims.running import checked_run
from tightcut.problems.errors import InputError, unknown


class Sample(NamedTuple):
    value: int
    bound: float
    counters: dict[str, int]
    seconds: float
    effort: float


def samples_at(claim: GrowthRate, solver: Method, value: int, is_full: bool) -> list[Sample]:
    samples = []
    for instance in claim.instances_at(value, is_full):
        bound = claim.bound(sizes_of(instance))
        if not 0 < bound < float("inf"):
            raise InputError(f"the bound is {bound} on {instance.name}, but must be positive")
        answer, *times = checked_run(solver, instance)
        seconds, effort = (max(time, 1e-9) for time in times)
        samples.append(Sample(value, float(bound), dict(answer.counters), seconds, effort))
    return samples


@dataclass(frozen=True)
class Series:
    samples: Sequence[Sample]
    remark: str = field(default="", kw_only=True)
    """How the values were chosen, or why there are too few."""

    @classmethod
    def over(
        cls, values: Iterable[int], claim: GrowthRate, solver: Method, is_full: bool
    ) -> "Series":
        return cls([s for value in values for s in samples_at(claim, solver, value, is_full)])

    @property
    def values(self) -> list[int]:
        return sorted({sample.value for sample in self.samples})

    @property
    def bounds(self) -> list[float]:
        return [sample.bound for sample in self.samples]

    def work(self, counter: str | None) -> list[float]:
        """Return a counter's positive values; or with no counter, the efforts."""
        if counter is None:
            return [sample.effort for sample in self.samples]
        raised = {name for sample in self.samples for name, n in sample.counters.items() if n}
        if counter not in raised:
            raise unknown("counter", counter, sorted(raised))
        return [max(sample.counters.get(counter, 0), 1) for sample in self.samples]

    def fit(self, measurements: Sequence[float]) -> Fit:
        return fit([sample.value for sample in self.samples], measurements, self.bounds)

    def typical(self, measurements: Sequence[float]) -> list[float]:
        """Return the geometric mean at each value."""
        pairs = list(zip(self.samples, measurements, strict=True))
        means = (geometric_mean(y for s, y in pairs if s.value == value) for value in self.values)
        return [float(f"{mean:.4g}") for mean in means]
