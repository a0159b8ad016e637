"""A shortest set of edges whose vertices of odd degree are exactly the terminals."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Edges,
    EdgeSet,
    NestedSets,
    Side,
    VertexSet,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class TJoin(TerminalInstance):
    declaration = Problem(
        "t-join",
        "the shortest set of edges that pairs up the terminals by paths",
        sense="min",
        fields={
            "edges": Edges(Amount("length", signed=True)),
            "terminals": VertexSet("terminals"),
            "boundary": VertexSet("vertices whose parity is free", optional=True),
        },
        solution={"edges": EdgeSet("join")},
        proof={"innermost": NestedSets(about="odd cuts"), "component": Side("odd component")},
        topic="t-joins",
        paper="Karzanov",
    )

    boundary: tuple[int, ...] = ()

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            component = braces(certificate["component"])
            yield f"no edge leaves {component}, which holds an odd number of terminals"
            if self.boundary:
                yield "and no vertex of the boundary"


KIND = TJoin
