"""A cheapest set of arcs that meets every dicut: made two-way, they make the digraph strong."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Arcs,
    EdgeSet,
    NestedSets,
    Side,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class Dijoin(GraphInstance):
    declaration = Problem(
        "dijoin",
        "the cheapest arcs to make two-way, so that every vertex reaches every other",
        sense="min",
        fields={"arcs": Arcs(Amount("cost"))},
        solution={"arcs": EdgeSet("dijoin")},
        proof={"innermost": NestedSets(about="dicuts"), "component": Side("part that is cut off")},
        topic="dijoins",
        paper="Frank",
    )

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            yield f"no arc enters or leaves {braces(certificate['component'])}"


KIND = Dijoin
