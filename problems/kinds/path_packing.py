"""A heaviest packing of paths from source to sink: a maximum flow, path by path."""

from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Arcs,
    Packing,
    Side,
    Vertex,
)
from tightcut.problems.kinds._packing import INTEGRAL, GraphPacking
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class PathPacking(GraphPacking):
    declaration = Problem(
        "path-packing",
        "a maximum flow, given path by path",
        sense="max",
        fields={
            "arcs": Arcs(Amount("capacity")),
            "integral": INTEGRAL,
            "source": Vertex("source"),
            "sink": Vertex("sink"),
        },
        solution={"packing": Packing.of("path")},
        proof={"vertices": Side("minimum cut")},
        topic="packings",
        paper="Matsuoka",
    )

    source: int
    sink: int

    def describe_cover(self, certificate: dict[str, Any]) -> str:
        return f"the cut out of {braces(certificate['vertices'])}"


KIND = PathPacking
