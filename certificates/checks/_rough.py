"""Numbers with a margin of error, on which a checker can judge an answer in floats.

Sums and products carry the margins along, and two numbers are equal if their margins overlap. So a
test fails only if it would for every number within the margins, and what does not depend on an
amount is tested as exactly as ever. A pass is no proof. No file or solver can give such a number.
"""

from fractions import Fraction
from numbers import Integral
from typing import Any

from tightcut.problems.numbers import Number


def rough(centre: Number, radius: Number) -> Number:
    kind = _RoughInteger if centre.denominator == 1 else Rough
    number = Fraction.__new__(kind, centre)
    number.centre, number.radius = Fraction(centre), radius
    return number


class Rough(Fraction):
    """Made by `rough`. Its parts are exact."""

    centre: Fraction
    radius: Number

    @property
    def numerator(self) -> Any:
        """So that scaling to integers keeps the margin."""
        return self * self.centre.denominator

    def __add__(self, other: Any) -> Any:
        centre, radius = _parts(other)
        return rough(self.centre + centre, self.radius + radius)

    def __mul__(self, other: Any) -> Any:
        centre, radius = _parts(other)
        spread = abs(centre) * self.radius + (abs(self.centre) + self.radius) * radius
        return rough(self.centre * centre, spread)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Any:
        return rough(-self.centre, self.radius)

    def __abs__(self) -> Any:
        return rough(abs(self.centre), self.radius)

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return self * (1 / _parts(other)[0])

    def __floordiv__(self, other: Any) -> Any:
        quotient = self / other
        return rough((quotient.centre + quotient.radius) // 1, (2 * quotient.radius) // 1 + 1)

    def __mod__(self, other: Any) -> Any:
        return self.centre % _parts(other)[0]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, int | Fraction) and self._order(other) == 0

    def __lt__(self, other: Any) -> bool:
        return self._order(other) < 0

    def __le__(self, other: Any) -> bool:
        return self._order(other) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._order(other) > 0

    def __ge__(self, other: Any) -> bool:
        return self._order(other) >= 0

    def __bool__(self) -> bool:
        return self != 0

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(self.centre)

    def __int__(self, *_: Any) -> int:
        return int(self.centre)

    def __format__(self, _: str) -> str:
        return str(self)

    def __str__(self) -> str:
        is_long = max(abs(self.centre.numerator), self.centre.denominator) > 10**6
        is_float = is_long and self.centre.denominator > 1 and abs(self.centre) < 10**300
        return str(float(self.centre) if is_float else self.centre)

    def __reduce__(self) -> tuple[Any, ...]:
        return rough, (self.centre, self.radius)

    def _order(self, other: Any) -> int:
        if isinstance(other, float):  # infinity
            return -1 if other > 0 else 1
        centre, radius = _parts(other)
        excess = self.centre - centre
        return 0 if abs(excess) <= self.radius + radius else 1 if excess > 0 else -1


@Integral.register
class _RoughInteger(Rough):
    """It may be a position or a vertex, which is read with `int` and so loses its margin."""


def _parts(number: Number) -> tuple[Fraction, Number]:
    return (number.centre, number.radius) if isinstance(number, Rough) else (Fraction(number), 0)
