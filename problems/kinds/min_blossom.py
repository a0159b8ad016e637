"""A set U and edges F of its cut, with |T ∩ U| + |F| odd, of least value c(δ(U) − F) + c′(F)."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Edges,
    EdgeSet,
    Side,
    VertexSet,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.numbers import Number, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted


class MinBlossom(TerminalInstance):
    """The graph's weights are c."""

    declaration = Problem(
        "min-blossom",
        "the cheapest odd cut, where flipping an edge changes both its cost and the parity",
        sense="min",
        fields={
            "edges": Edges(Amount("weight c"), flipped=Amount("weight c′", infinite=True)),
            "terminals": VertexSet("terminals"),
        },
        solution={"vertices": Side("U", proper=False), "edges": EdgeSet("F", weighed=False)},
        topic="blossoms",
        paper="Letchford, Reinelt and Theis",
    )

    flipped: tuple[Number | None, ...]
    """c′, what each edge costs in F. None is infinity."""

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        edges = solution["edges"]
        yield f"U = {braces(solution['vertices'])}"
        yield f"F has {counted(len(edges), 'edge')}{':' if edges else ''}"
        for edge in edges:
            yield f"  {self.graph.edge_name(edge)}: {spell(self.flipped[edge] or 0)}"

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "no blossom is finite: there is no terminal, and c′ is infinite in every cut"


KIND = MinBlossom
