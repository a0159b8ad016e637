"""The capacities that are left, and Newton's method for how much of a member they can spare."""

from collections.abc import Sequence
from fractions import Fraction

from tightcut.problems.errors import InputError
from tightcut.problems.numbers import Number, ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.clutter import Cover, CoverOracle, Member


class Residual:
    """Integers over one denominator, `scale`, which grows when a step is fractional."""

    def __init__(self, capacities: Sequence[Number], oracle: CoverOracle, count: Counters) -> None:
        integers, self.scale = to_integers(capacities)
        self.left = list(integers)
        self.oracle = oracle
        self.count = count
        self.lightest_cover = self._ask(self.left)
        """It stays lightest to the end: each step lowers τ as much as it must lower this."""
        self.tau = self.lightest_cover.weight(self.left)

    def pack(self, member: Member, *, whole: bool = False) -> tuple[Number, Cover | None]:
        """Remove as much of `member` as lowers τ by no more than that, and return the amount.

        Unless an element ran out, also return a cover that is now lightest, and that the member
        meets more than once. If `whole`, the amount is rounded down so that `scale` stays; that
        cover is then only nearly lightest.
        """
        calls_before = self.count["cover_calls"]
        alpha, tight = self.packing_capacity(member, whole=whole)
        self.count.peak("most_cover_calls", self.count["cover_calls"] - calls_before)
        self.left = self._without(member, alpha)
        self.tau = self.tau * alpha.denominator - alpha.numerator
        self.scale *= alpha.denominator
        self.count["iterations"] += 1
        self.count["saturating_steps" if tight is None else "tightening_steps"] += 1
        self.count["zero_steps"] += alpha == 0
        return ratio(alpha.numerator, self.scale), tight

    def packing_capacity(
        self, member: Member, *, whole: bool = False
    ) -> tuple[Fraction, Cover | None]:
        """Return α times `scale`, and the cover that last lowered it.

        Matsuoka's section 3.1 and Barahona's section 5. The cover of the final, successful test
        would not do: the member may meet it only once. Each step lowers |cover ∩ member|.
        """
        alpha = Fraction(min(map(self.left.__getitem__, member)))
        tight, steps, last_meets = None, 0, len(member) + 1
        while True:
            cover = self._ask(self._without(member, alpha))
            weight, meets = cover.weight(self.left), len(cover.elements & member)
            if weight - meets * alpha >= self.tau - alpha:
                break
            if weight < self.tau or not 1 < meets < last_meets:
                raise InputError("the cover oracle gave a cover that was not a lightest one")
            alpha = Fraction(weight - self.tau, meets - 1)
            alpha -= alpha % 1 if whole else 0
            tight, steps, last_meets = cover, steps + 1, meets
        self.count["newton_steps"] += steps
        self.count.peak("most_newton_steps", steps)
        return alpha, tight

    def _without(self, member: Member, alpha: Fraction) -> list[int]:
        """Return what would be left, times the denominator of `alpha`."""
        amount, factor = alpha.as_integer_ratio()
        left = self.left[:] if factor == 1 else [capacity * factor for capacity in self.left]
        for element in member:
            left[element] -= amount
        return left

    def _ask(self, weights: Sequence[int]) -> Cover:
        self.count["cover_calls"] += 1
        return self.oracle(weights)
