"""What a float in an answer is taken to mean on one instance, and how far it may stray.

The tolerance is relative. It is measured against the number itself, or against the terms of both
signs that may have cancelled to give it, but never against a large number that has no part in it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal, Self, TypeAlias

from tightcut.certificates.checks._rough import rough
from tightcut.problems.instance import Instance
from tightcut.problems.kinds.min_cost_flow import MinCostFlow
from tightcut.problems.numbers import Number, ratio, to_integers

Margin: TypeAlias = Literal["last digits", "tolerance", "doubles"]
"""A few roundings; what the solver declares; or all that sums of this instance could lose."""

_DOUBLE = 2**53
_SAFE_STEPS = 2**40  # below this many steps, a double still has 13 bits to spare
_FINEST_SPLIT = 1000
_NEGLIGIBLE = Fraction(1, 10**6)
_RESIDUE = Fraction(1, 10**4)
"""The share of the instance's smallest number that may be left over where 0 is right."""


@dataclass(frozen=True)
class Rounding:
    """The sizes of an instance's numbers. All but `scale` and `count` are in steps."""

    tolerance: Number
    scale: int
    """Sums of the numbers are multiples of a step, 1/`scale`."""
    count: int
    total: int
    smallest: int
    """The least that is not 0, or 0 if all are."""
    cancelling: int
    """The most that the positive numbers and the negative ones can take from each other."""

    @classmethod
    def on(cls, instance: Instance, tolerance: Number) -> Self:
        return cls._among(instance.amounts(), tolerance)

    def of_solution(self, instance: Instance) -> Self:
        """A flow is made of bounds and supplies, so large costs excuse no error in it."""
        if not isinstance(instance, MinCostFlow):
            return self
        bounds = [*instance.lowers, *filter(None, instance.capacities)]
        return self._among([*bounds, *instance.supplies.values()], self.tolerance)

    @classmethod
    def _among(cls, amounts: Sequence[Number], tolerance: Number) -> Self:
        steps, scale = to_integers(amounts)
        sizes = list(map(abs, steps))
        total, smallest = sum(sizes), min(filter(None, sizes), default=0)
        return cls(tolerance, scale, len(sizes), total, smallest, total - abs(sum(steps)))

    @property
    def is_lossless(self) -> bool:
        """Whether doubles hold every sum of the numbers exactly."""
        return self.scale == 1 and 2 * self.total < _DOUBLE

    def holds(self, number: Number) -> bool:
        """Whether a value of this size is exact too. A sum of products or distances may not be."""
        return self.is_lossless and _size(number) < _DOUBLE

    @property
    def is_fine(self) -> bool:
        """Whether the numbers have about as many digits as doubles, so that steps mean nothing."""
        return self.scale > _FINEST_SPLIT and self.total >= _SAFE_STEPS

    def pin(self, number: Number) -> tuple[Number, bool]:
        """Return the exact number that a float stands for, and whether that is beyond doubt."""
        if self.tolerance == 0 or (self.holds(number) and number.denominator == 1):
            return number, True
        steps = number * self.scale
        if self.is_fine or _size(steps) >= _SAFE_STEPS:
            return number, False
        if steps.denominator == 1:
            return number, True
        reach = min(self._allowance(number) * self.scale, Fraction(1, 8))
        half = Fraction(round(2 * steps), 2)
        if _size(half - steps) <= reach:
            return ratio(half, self.scale), _size(half - steps) <= _NEGLIGIBLE
        near = Fraction(steps).limit_denominator(_FINEST_SPLIT)
        return ratio(near, self.scale) if _size(near - steps) <= reach else number, False

    def compare(self, claimed: Number, truth: Number) -> Literal["same", "other", "unclear"]:
        """Say whether a float means the true value.

        Being within the tolerance is not enough: no other sum may be about as near.
        """
        error = _size(claimed - truth)
        if error > self._allowance(truth):
            return "other"
        is_noise = self.explains(claimed, truth)
        if 4 * error * self.scale * (truth * self.scale).denominator < 1:
            return "same" if is_noise or not self._is_other_mean(claimed, error) else "other"
        if self.holds(truth):
            return "other"
        if 4 * error * self.scale >= self.smallest and error > self.tolerance * _size(truth):
            return "unclear" if is_noise else "other"  # a whole number may be missing from the sum
        if self.is_fine or error <= _NEGLIGIBLE:
            return "same" if is_noise else "unclear"
        return "unclear" if is_noise else "other"

    def explains(self, claimed: Number, truth: Number) -> bool:
        """Whether rounding in doubles can account for the difference."""
        return _size(claimed - truth) <= self._radius(truth, "doubles")

    def blur(self, number: Number, margin: Margin) -> Number:
        """Return a number that the checkers take for equal to any other within the margin."""
        radius, whole = self._radius(number, margin), round(number)
        if (shift := _size(whole - number)) <= radius:  # it may have to pass for an integer
            return rough(whole, radius + shift)
        return rough(number, radius)

    def _allowance(self, number: Number) -> Number:
        if self.tolerance == 0:
            return 0
        if self.holds(number):  # nothing cancels with a loss, unless the solver divides first
            stray = max(self.tolerance * self.cancelling, self._residue)
            return self.tolerance * _size(number) + min(stray, _RESIDUE)
        size = max(_size(number), Fraction(self.cancelling, self.scale))
        if size * self.scale >= self.smallest * _RESIDUE and number:
            return self.tolerance * size
        return self.tolerance * size + self._residue

    def _radius(self, number: Number, margin: Margin) -> Number:
        if margin == "doubles" and not self.is_lossless:
            return self._error * max(_size(number), Fraction(self.total, self.scale))
        if margin == "tolerance":
            return self.tolerance * _size(number) + self._residue + self._cancelled
        error = self._error if margin == "doubles" else min(self.tolerance, self._error)
        return error * _size(number) + self._residue + self._cancelled

    @cached_property
    def _error(self) -> Fraction:
        """The relative error of a sum of all the numbers in doubles, at worst."""
        return Fraction(2 * self.count + 8, _DOUBLE)

    @cached_property
    def _cancelled(self) -> Fraction:
        return self._error * self.cancelling / self.scale

    @cached_property
    def _residue(self) -> Fraction:
        """What adding and taking away may leave behind, if that is far below every number."""
        return min(self._error * self.total, _RESIDUE * self.smallest) / self.scale

    def _is_other_mean(self, claimed: Number, error: Number) -> bool:
        """Whether a float is far nearer to another quotient of a sum by a count."""
        steps = Fraction(claimed * self.scale)
        near = steps.limit_denominator(max(self.count, 1))
        return _size(near - steps) * _FINEST_SPLIT < error * self.scale


def _size(number: Number) -> Number:
    return -number if number < 0 else number


def as_float(number: Number) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf
