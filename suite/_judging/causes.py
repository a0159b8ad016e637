"""Tell what rounding has to do with a wrong answer from a solver that computes in doubles."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Literal, TypeAlias

from tightcut._judging.assessing import prove_here
from tightcut._judging.findings import Finding, examine
from tightcut._outside.answer import OutsideAnswer
from tightcut._outside.floats import Rounding
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number, ratio

Cause: TypeAlias = Literal["decision", "not rounding", "unknown"]

_SUM_BITS = 50


def is_near_miss(instance: Instance, answer: Answer, proof: Finding) -> bool:
    """Whether an answer without floats is the best but for digits that doubles cannot hold.

    A library that returns only a tree or a matching may have taken a near-tie for a tie.
    """
    rounding = Rounding.on(instance, 1)
    if rounding.is_lossless or proof.value is None or answer.status != proof.status:
        return False
    if not isinstance(answer, OutsideAnswer) or answer.floats is not None:
        return False
    if answer.value is not None and not rounding.explains(answer.value, proof.value):
        return False
    value = rounding.blur(proof.value, "doubles") if answer.lacks_value else answer.value
    return examine(instance, replace(answer, value=value)).verdict.kind in ("verified", "unproved")


def cause_of(instance: Instance, proof: Finding, outcome_on: Callable[[Instance], str]) -> Cause:
    """Say why a solver failed on an instance, by trying it on a twin where nothing is rounded.

    `decision`: it is right on the twin, so a comparison of rounded numbers went the wrong way.
    `not rounding`: it fails there too, or doubles hold every sum of the instance as it is.
    `unknown`: there is no twin with the same status, or the solver gives it no verdict.
    """
    twin = without_rounding(instance)
    if twin == instance:
        return "not rounding"
    if twin is None or getattr(prove_here(twin), "status", None) != proof.status:
        return "unknown"
    outcome = outcome_on(twin)
    if outcome in ("unchecked", "unsupported"):
        return "unknown"
    return "decision" if outcome == "verified" else "not rounding"


def without_rounding(instance: Instance) -> Instance | None:
    """Return the instance with numbers of about the same sizes, whose sums are exact in doubles.

    Sizes are kept so that an overflow, a truncation or a fixed epsilon strikes the twin too.
    Ties are kept unless the numbers have too many digits; then the last ones are dropped.
    """
    from tightcut._hunt.edits import Draft

    rounding = Rounding.on(instance, 0)
    if rounding.is_lossless:
        return instance
    scale, spare = rounding.scale, rounding.total.bit_length() - _SUM_BITS
    step = 1 << max(spare, 0)
    unit = Fraction(step, 1 << (scale - 1).bit_length())

    def exact(number: Number) -> Number:
        return ratio(round(Fraction(number * scale, step)) * unit, 1)

    return Draft.of(instance).with_numbers(exact).instance()
