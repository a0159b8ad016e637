"""Parts of certificates that a drawing shows at the vertices."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from itertools import pairwise
from typing import Any

from tightcut.problems.field_types.amounts import Amount
from tightcut.problems.field_types.base import Canvas, Field
from tightcut.problems.field_types.lists import ForEach
from tightcut.problems.field_types.vertices import VertexSet
from tightcut.problems.numbers import ANSWER_DIGITS, ratio, read_number, spell
from tightcut.problems.wording import spelt


@dataclass(frozen=True)
class Potentials(ForEach):
    """A number for each vertex, to be divided by the `denominator` beside it, if there is one."""

    item: Field = field(default=Amount("potential", signed=True))
    _: KW_ONLY
    about: str = "potential"
    of: str = "vertices"

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        denominator = read_number(beside.get("denominator", 1), ANSWER_DIGITS)
        numbers = (ratio(read_number(raw, ANSWER_DIGITS), denominator) for raw in data)
        canvas.on_vertices(dict(enumerate(map(spell, numbers))), self.about)


@dataclass(frozen=True)
class Order(VertexSet):
    """All the vertices in a row, and the `gaps` between neighbours if those are beside it."""

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        row = canvas.graph.vertices(data)
        canvas.on_vertices({v: f"#{place}" for place, v in enumerate(row, 1)}, self.about)
        for ends, gap in zip(pairwise(row), beside.get("gaps", ()), strict=False):
            if gap is not None:
                canvas.chord(ends, "gap", spelt(gap))
