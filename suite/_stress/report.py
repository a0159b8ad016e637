"""A whole search, and what it leaves: the instances, `stress.json` and a few lines of text."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from tightcut._claims.fitting import fit
from tightcut._claims.sweeps import with_bits
from tightcut._hunt.cases import Probe
from tightcut._hunt.drawing import Ground
from tightcut._hunt.guard import Guard
from tightcut._hunt.hunt import _no_reading_notes
from tightcut._hunt.probing import Prober
from tightcut._outside.channels import Channels
from tightcut._runner.attempt import Limits
from tightcut._stress.scoring import Fault, Scored, Scorer
from tightcut._stress.search import Plan, Search, Stage
from tightcut.generators.rng import Rng
from tightcut.problems.errors import InputError
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import magnitude

STRESS_FORMAT = 1


@dataclass
class Report:
    plan: Plan
    folder: Path
    stages: list[Stage] = field(default_factory=list)
    by_bits: dict[int, float] = field(default_factory=dict)
    """The score of the last winner, with its numbers rounded to so many bits."""
    outcomes: dict[str, int] = field(default_factory=dict)
    failures: list[dict[str, str]] = field(default_factory=list)
    """The wrong answer or crash that ended the search, and the runs that passed a limit."""

    @property
    def has_fault(self) -> bool:
        return any(each["outcome"] not in ("timeout", "memory") for each in self.failures)

    def save(self, instance: Instance, name: str) -> str:
        self.folder.mkdir(parents=True, exist_ok=True)
        write_whole(self.folder / f"{name}.json", json_text(replace(instance, name=name).to_dict()))
        return f"{name}.json"

    def add_failure(self, probe: Probe) -> None:
        file = self.save(probe.instance, f"{probe.outcome}-{len(self.failures) + 1}")
        self.failures.append({"outcome": probe.outcome, "reason": probe.reason, "instance": file})

    def exponent(self, scores: Sequence[float]) -> float | None:
        sizes = [stage.room.n for stage in self.stages]
        return fit(sizes, scores).exponent if len(sizes) > 1 and min(scores) > 0 else None

    def to_dict(self) -> dict[str, Any]:
        plan, stages = self.plan, self.stages
        return {
            "format": STRESS_FORMAT,
            **{name: getattr(plan, name) for name in ("problem", "solver", "counter", "bits")},
            "seed": plan.seed,
            "sizes": [
                {
                    "size": stage.room.n,
                    "most_edges": stage.room.m,
                    "instance": f"size-{stage.room.n}.json",
                    **stage.evolved.instance.dimensions(),
                    "score": stage.evolved.score,
                    "family": stage.generated.family,
                    "family_instance": stage.generated.instance.name,
                    "family_score": stage.generated.score,
                }
                for stage in stages
            ],
            "exponent": self.exponent([stage.evolved.score for stage in stages]),
            "family_exponent": self.exponent([stage.generated.score for stage in stages]),
            "by_bits": [{"bits": bits, "score": score} for bits, score in self.by_bits.items()],
            "outcomes": self.outcomes,
            "failures": self.failures,
        }


def stress(plan: Plan, limits: Limits, folder: Path, tell: Callable[[str], None]) -> Report:
    """Each size's winner is saved as soon as it is known.

    Raise InputError for a bad plan, and Stopped if the solver hangs or dies on import.
    """
    Ground(plan.families, (), plan.options).require_known(plan.problem)
    report = Report(plan, folder)
    with closing(Channels(Guard(limits), is_hunting=True)) as channels, _no_reading_notes():
        scorer = Scorer(Prober(plan.problem, plan.solver, limits, channels), plan.counter)
        try:
            for stage in Search(plan, scorer, tell).stages():
                report.stages.append(stage)
                report.save(stage.evolved.instance, f"size-{stage.room.n}")
            if report.stages:
                report.by_bits = dict(_by_bits(report.stages[-1].evolved, scorer))
        except Fault as fault:
            report.add_failure(fault.probe)
    for probe in scorer.overruns:
        report.add_failure(probe)
    report.outcomes = dict(scorer.outcomes)
    if not (report.stages or report.failures):
        reason = scorer.last_reason or "no family has an instance so small; raise --sizes"
        raise InputError(f"no answer of {plan.solver} could be verified: {reason}")
    return report


def _by_bits(winner: Scored, scorer: Scorer) -> Iterator[tuple[int, float]]:
    """Show whether the work lies in the numbers or in the graph."""
    numbers = winner.instance.amounts()
    if not any(numbers) or any(number.denominator > 1 for number in numbers):
        return
    most = int(max(map(magnitude, numbers))).bit_length()
    for bits in (1 << power for power in range((most - 1).bit_length())):
        try:
            rounded = with_bits(winner.instance, bits, Rng(0))
        except InputError:
            continue
        if (score := scorer.scores([rounded])[0]) is not None:
            yield bits, scorer.settled(Scored(score, rounded, winner.family)).score
    yield most, winner.score
