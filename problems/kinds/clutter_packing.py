"""A heaviest packing of listed sets. It weighs as much as a lightest fractional cover."""

from collections.abc import Sequence
from typing import Any

from tightcut.problems.field_types import (
    ListOf,
    Numbers,
    Packing,
    Subset,
)
from tightcut.problems.kinds._packing import INTEGRAL, PackingInstance
from tightcut.problems.numbers import ANSWER_DIGITS, Number, read_numbers, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class ClutterPacking(PackingInstance):
    """A member may repeat or contain another; it is then of no use, and does no harm."""

    declaration = Problem(
        "clutter-packing",
        "as many of some listed sets as their elements' weights hold",
        sense="max",
        fields={
            "weights": Numbers("weight"),
            "members": ListOf(Subset(of="weights"), about="the sets"),
            "integral": INTEGRAL,
        },
        solution={"packing": Packing.of("member", Subset("elements", of="weights"))},
        topic="packings",
        paper="Matsuoka",
    )

    weights: tuple[Number, ...]
    members: tuple[frozenset[int], ...]

    @property
    def stated_capacities(self) -> Sequence[Number]:
        return self.weights

    def element_name(self, element: int) -> str:
        return f"element {element}"

    def describe_cover(self, certificate: dict[str, Any]) -> str:
        shares = enumerate(read_numbers(certificate["cover"], "cover", ANSWER_DIGITS))
        terms = [e if share == 1 else f"{e}: {spell(share)}" for e, share in shares if share]
        return f"the cover {braces(terms)}"


KIND = ClutterPacking
