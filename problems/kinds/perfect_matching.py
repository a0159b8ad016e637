"""A lightest set of edges that meets every vertex exactly once."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Edges,
    EdgeSet,
    NestedSets,
    Side,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted


class PerfectMatching(GraphInstance):
    declaration = Problem(
        "perfect-matching",
        "the lightest set of edges that meets every vertex exactly once",
        sense="min",
        fields={"edges": Edges(Amount("weight", signed=True))},
        solution={"edges": EdgeSet("matching")},
        proof={"innermost": NestedSets(about="odd sets"), "tutte_set": Side("Tutte set")},
        topic="matchings",
        also_called=("mwpm",),
    )

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if removed := certificate.get("tutte_set"):
            few = counted(len(removed), "odd component")
            yield f"deleting {braces(removed)} leaves more than {few}"
        elif certificate:
            yield "a component has an odd number of vertices"


KIND = PerfectMatching
