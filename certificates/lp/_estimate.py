"""What a referee finds, and how it is compared with an exact answer."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from tightcut.problems.catalogue import module_for
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number

ABSOLUTE_TOLERANCE = 1e-5
RELATIVE_TOLERANCE = 1e-8


class Skipped(Exception):
    """The referee has no opinion on this instance; the message says why."""


@dataclass(frozen=True)
class Estimate:
    """The LP's status, and its optimum as `offset + optimum * unit`."""

    status: str
    optimum: float | None = None
    unit: Number = 1
    offset: Number = 0
    is_relaxation: bool = False
    """The LP only bounds the value from above, as for an integral packing."""

    @property
    def value(self) -> Fraction | None:
        return None if self.optimum is None else self.offset + Fraction(self.optimum) * self.unit

    @property
    def precision(self) -> float:
        return (
            0
            if self.optimum is None
            else float((ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * abs(self.optimum)) * self.unit)
        )

    def __str__(self) -> str:
        value = self.value
        if value is None:
            return self.status
        return f"{self.status} with value {Decimal(value.numerator) / value.denominator:.10g}"

    def agrees(self, status: str, value: Number | None) -> bool:
        if self.optimum is None or value is None:
            return status == self.status and self.optimum is None and value is None
        tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * abs(self.optimum)
        excess = Fraction(value - self.offset, self.unit) - Fraction(self.optimum)
        if self.is_relaxation and status == "feasible":
            return excess <= tolerance
        return status == self.status and abs(excess) <= tolerance


def estimate(instance: Instance) -> Estimate:
    """Ask the referee of the instance's problem."""
    found: Estimate = module_for(instance.problem, "tightcut.certificates.lp").referee(instance)
    return found
