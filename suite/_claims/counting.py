"""Test a counted bound, exactly, on every one of its instances."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from tightcut._claims.claim import CountedBound, Method, Result
from tightcut._claims.running import checked_run
from tightcut.problems.answer import Answer
from tightcut.problems.errors import unknown
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number, jsonable

LEAST_SIZE = 8
"""With fewer vertices than this, or elements, almost any bound is met with equality."""


class Count(NamedTuple):
    observed: Number
    allowed: Number
    instance: Instance

    @property
    def size(self) -> int:
        return self.instance.dimensions()["n"]

    @property
    def ratio(self) -> Fraction | None:
        return Fraction(self.observed, self.allowed) if self.allowed > 0 else None

    def rank(self) -> tuple[bool, bool, Fraction, int]:
        """A breach comes first, then any run that is not trivial, then the nearest and largest."""
        is_breach = self.observed > self.allowed
        return is_breach, self.size >= LEAST_SIZE, self.ratio or Fraction(0), self.size


def count_against(claim: CountedBound, is_full: bool, witnesses: Path) -> Result:
    """Save the worst instance under `witnesses` if it breaks the bound."""
    runs = _runs(claim.solver, claim.instances, is_full)
    known = {name for _, answer in runs for name in answer.counters}
    if claim.needs is not None and claim.needs not in known:
        raise unknown("counter", claim.needs, sorted(known))
    counts = (Count(claim.observed(*run), claim.allowed(*run), run[0]) for run in runs)
    worst = max(counts, key=Count.rank)
    ratio = None if worst.ratio is None else float(worst.ratio)
    figures = jsonable({"runs": len(runs), "observed": worst.observed, "allowed": worst.allowed})
    figures |= {"worst_ratio": ratio, "size": worst.size, "instance": worst.instance.name}
    is_breach = worst.observed > worst.allowed
    evidence = f"{'worst' if is_breach else 'nearest'} of {len(runs)} runs: "
    evidence += f"{_spelt(worst.observed)} against {_spelt(worst.allowed)}"
    evidence += f" ({ratio:.0%})" if ratio is not None else ""
    evidence += f" at size {worst.size}"
    if is_breach:
        witnesses.mkdir(parents=True, exist_ok=True)
        file = witnesses / f"{claim.id}.json"
        write_whole(file, json_text(worst.instance.to_dict()))
        figures["witness"] = str(file)
        evidence += f"; saved as {file}"
    verdict = "contradicted" if is_breach else "holds"
    return Result(
        claim.id, claim.paper, claim.statement, verdict, evidence, figures, claim.misprinted
    )


def _spelt(number: Number) -> str:
    return str(number) if number.denominator < 1000 else f"{float(number):.2f}"


@lru_cache(maxsize=4)
def _runs(
    solver: Method, instances: Callable[[bool], Iterable[Instance]], is_full: bool
) -> list[tuple[Instance, Answer]]:
    return [(instance, checked_run(solver, instance).answer) for instance in instances(is_full)]
