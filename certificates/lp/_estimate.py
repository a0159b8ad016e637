"""What an LP finds, and how it is compared with an exact answer."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from tightcut.problems.catalogue import module_for
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number

ABSOLUTE_TOLERANCE = 1e-5
RELATIVE_TOLERANCE = 1e-8
"""With the one above, in units, for an optimum that is a float."""
REFINED_TOLERANCE = Fraction(1, 1000)
"""In units, for an optimum that was refined, however large it is."""


class Skipped(Exception):
    """The LP has no opinion on this instance; the message says why."""


@dataclass(frozen=True)
class Estimate:
    """The LP's status, and its optimum as `offset + optimum * unit`."""

    status: str
    optimum: float | Number | None = None
    unit: Number = 1
    offset: Number = 0
    is_relaxation: bool = False
    """The instance asks for whole amounts and the LP does not, so it may achieve more."""

    @property
    def value(self) -> Fraction | None:
        return None if self.optimum is None else self.offset + Fraction(self.optimum) * self.unit

    @property
    def margin(self) -> Number:
        """How far an exact value may be from this one, and agree."""
        if isinstance(self.optimum, float):
            return Fraction(ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * abs(self.optimum)) * self.unit
        return 0 if self.optimum is None else REFINED_TOLERANCE * self.unit

    @property
    def precision(self) -> float | str:
        """The margin to two digits: as text, if it is beyond the range of a float."""
        text = f"{_decimal(self.margin):.2g}"
        return float(text) if self.margin == 0 or 0 < float(text) < math.inf else text

    def __str__(self) -> str:
        if (value := self.value) is None:
            return self.status
        digits = 10 if isinstance(self.optimum, float) else 28
        return f"{self.status} with value {_decimal(value):.{digits}g}"

    def agrees(self, status: str, value: Number | None, *, is_certified: bool = True) -> bool:
        """An answer may fall short of a relaxation, unless a certificate proves it the best."""
        own = self.value
        if own is None or value is None:
            if self.is_relaxation and self.status == "feasible" and not is_certified:
                return value is None
            return status == self.status and own is None and value is None
        if self.is_relaxation:
            own = Fraction(math.floor(own + min(self.margin, REFINED_TOLERANCE)))
            if status == "feasible" or (status == self.status and not is_certified):
                return value - own <= self.margin
        return status == self.status and abs(value - own) <= self.margin


def estimate(instance: Instance) -> Estimate:
    """Ask the LP of the instance's problem."""
    found: Estimate = module_for(instance.problem, "tightcut.certificates.lp").solve_lp(instance)
    return found


def _decimal(number: Number) -> Decimal:
    return Decimal(number.numerator) / number.denominator
