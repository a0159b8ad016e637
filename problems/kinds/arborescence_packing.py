"""A heaviest packing of spanning arborescences. It weighs as much as a lightest rooted cut."""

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


class ArborescencePacking(GraphPacking):
    declaration = Problem(
        "arborescence-packing",
        "as many spanning trees out of a root as the capacities hold",
        sense="max",
        fields={"arcs": Arcs(Amount("capacity")), "integral": INTEGRAL, "root": Vertex("root")},
        solution={"packing": Packing.of("arborescence")},
        proof={"vertices": Side("lightest rooted cut")},
        topic="packings",
        paper="Matsuoka",
    )

    root: int

    def describe_cover(self, certificate: dict[str, Any]) -> str:
        return f"the cut into {braces(certificate['vertices'])}"


KIND = ArborescencePacking
