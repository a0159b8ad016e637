"""A lightest cut with an odd number of terminals on each side."""

from collections.abc import Iterator
from typing import Any, Self

from tightcut.problems.errors import InputError
from tightcut.problems.field_types import (
    Amount,
    Edges,
    Side,
    VertexSet,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted, edge_lines


class TCut(TerminalInstance):
    declaration = Problem(
        "t-cut",
        "the lightest cut with an odd number of terminals on each side",
        sense="min",
        fields={"edges": Edges(Amount("capacity")), "terminals": VertexSet("terminals")},
        solution={"vertices": Side("one side of the cut")},
        topic="cuts",
        also_called=("odd-cut",),
        paper="Padberg and Rao",
    )

    def validated(self) -> Self:
        if (count := len(self.terminals)) % 2:
            raise InputError(f"terminals: a T-cut needs an even number of them, not {count}")
        return self

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        shore = solution["vertices"]
        inside = set(self.graph.vertices(shore))
        ends = enumerate(zip(self.graph.tails, self.graph.heads, strict=True))
        cut = [edge for edge, (u, v) in ends if (u in inside) != (v in inside)]
        yield f"cut of {counted(len(cut), 'edge')} around {braces(shore)}{':' if cut else ''}"
        yield from edge_lines(self.graph, cut)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "there are no terminals, so no cut is odd"


KIND = TCut
