"""The fields that the multiflow problems share."""

from collections.abc import Iterable
from typing import TypeAlias

from tightcut.problems.field_types import Amount, Edges, Flag, ListOf, Paths, VertexSet
from tightcut.problems.numbers import Number

Sets: TypeAlias = tuple[tuple[int, ...], ...]
Pairs: TypeAlias = tuple[tuple[int, int], ...]

CAPACITIES = Edges(Amount("capacity"))
TERMINAL_SETS = ListOf(VertexSet(within="terminals"))
DEMAND_EDGES = ListOf(VertexSet(within="terminals", size=2), about="the pairs that paths may join")
WHOLE_PATHS = Flag("ask for whole amounts")
PATHS = {"paths": Paths()}


def cut_weight(rows: Iterable[tuple[int, int, Number]], shore: Iterable[int]) -> Number:
    inside = set(shore)
    return sum(weight for u, v, weight in rows if (u in inside) != (v in inside))
