"""What a comparison or a race has found, and its plain form."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from tightcut._compare.estimate import CONFIDENCE, Estimate, Verdict, gravest
from tightcut._compare.pairing import Pair, Record, durations
from tightcut._compare.speed import typical_seconds

Measure: TypeAlias = Literal["time", "instructions"]

FORMAT = 1


@dataclass(frozen=True)
class Thresholds:
    """The ratios to let pass."""

    time: float
    instructions: float
    memory: float

    def of(self, measure: Measure) -> float:
        return self.time if measure == "time" else self.instructions


@dataclass(frozen=True)
class Row:
    """One instance."""

    pair: Pair
    estimate: Estimate | None
    """In its group's measure."""
    is_slower: bool = False
    """Whether it is a regression by itself."""

    def to_dict(self) -> dict[str, Any]:
        old, new = self.pair
        facts = {name: new.get(name) for name in ("instance", "n", "m")}
        return facts | _plain(self.estimate) | {"old": _costs(old), "new": _costs(new)}


@dataclass(frozen=True)
class Group:
    """One solver on one problem."""

    problem: str
    solver: str
    rows: Sequence[Row]
    estimates: Mapping[Measure, Estimate]
    thresholds: Thresholds

    @property
    def name(self) -> str:
        return f"{self.solver} on {self.problem}"

    @property
    def measure(self) -> Measure:
        return "instructions" if "instructions" in self.estimates else "time"

    @property
    def verdict(self) -> Verdict:
        return "slower" if any(self.slowdowns()) else self._verdict_by(self.measure)

    def slowdowns(self) -> Iterator[str]:
        """Beside a count, a time raises an alarm only if its whole interval does."""
        time = self.estimates.get("time")
        if self._verdict_by(self.measure) == "slower":
            yield f"{self.name}: {_told(self.estimates[self.measure], self.measure)}"
        elif time is not None and time.is_above(self.thresholds.time):
            yield f"{self.name}: {_told(time, 'time')}"
        else:
            for row in self.rows:
                if row.is_slower and row.estimate is not None:
                    told = _told(row.estimate, self.measure)
                    yield f"{self.name} {row.pair[1]['instance']}: {told}"

    def to_dict(self) -> dict[str, Any]:
        plain: dict[str, Any] = {"problem": self.problem, "solver": self.solver}
        plain |= {"measure": self.measure, "verdict": self.verdict}
        plain |= _plain(self.estimates.get(self.measure)) | {"time": None, "instructions": None}
        for measure, estimate in self.estimates.items():
            plain[measure] = estimate.to_dict() | {"verdict": self._verdict_by(measure)}
        return plain | {"instances": [row.to_dict() for row in self.rows]}

    def _verdict_by(self, measure: Measure) -> Verdict:
        found = self.estimates.get(measure)
        return "inconclusive" if found is None else found.verdict(self.thresholds.of(measure))


@dataclass(frozen=True, kw_only=True)
class Comparison:
    kind: Literal["compare", "race"]
    old: str
    new: str
    results: int
    groups: Sequence[Group]
    measure: Measure
    overall: Estimate | None
    thresholds: Thresholds
    regressions: Sequence[str]
    warnings: Sequence[str]
    extras: Mapping[str, Any] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "kind": self.kind,
            "old": self.old,
            "new": self.new,
            "passed": not self.regressions,
            "verdict": gravest(group.verdict for group in self.groups),
            **_plain(self.overall),
            "measure": self.measure,
            "threshold": self.thresholds.of(self.measure),
            "confidence": CONFIDENCE,
            "results": self.results,
            "regressions": list(self.regressions),
            "warnings": list(self.warnings),
            **self.extras,
            "groups": [group.to_dict() for group in self.groups],
        }


def _told(estimate: Estimate, measure: Measure) -> str:
    low, high = estimate.interval
    if measure == "time":
        return f"{estimate.ratio:.2f}× slower ({low:.2f} to {high:.2f})"
    return f"{estimate.ratio:.3f}× slower in instructions ({low:.3f} to {high:.3f})"


def _plain(estimate: Estimate | None) -> dict[str, Any]:
    return {"ratio": None, "interval": None} if estimate is None else estimate.to_dict()


def _costs(record: Record) -> dict[str, float | None]:
    count = min(durations(record, "instructions"), default=None)
    return {
        "seconds": typical_seconds(record),
        "megabytes": min(durations(record, "added_megabytes"), default=None),
        "instructions": count and int(count),
    }
