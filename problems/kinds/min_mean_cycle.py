"""A directed circuit whose length per arc is least."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import Amount, Arcs, EdgeSet
from tightcut.problems.field_types.duals import Order, Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem


class MinMeanCycle(GraphInstance):
    declaration = Problem(
        "min-mean-cycle",
        "the directed circuit whose length per arc is least",
        sense="min",
        fields={"arcs": Arcs(Amount("length", signed=True))},
        solution={"arcs": EdgeSet("circuit")},
        proof={"potentials": Potentials(), "order": Order("order in which all arcs go forward")},
        topic="paths",
        also_called=("minimum-mean-cycle", "mmc"),
    )

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "the digraph has no circuit"


KIND = MinMeanCycle
