"""The least capacity that leaves a proper, non-empty set of vertices."""

from collections.abc import Iterator
from typing import Any, Self

from tightcut.problems.field_types import Flow, Side, Vertex
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._network_flows import NETWORK, cut_lines, require_distinct
from tightcut.problems.problem import Problem


class MinCut(GraphInstance):
    declaration = Problem(
        "min-cut",
        "the lightest cut of the whole graph, or between a source and a sink",
        sense="min",
        fields={
            "edges": NETWORK["edges"],
            "arcs": NETWORK["arcs"],
            "source": Vertex("source", optional=True),
            "sink": Vertex("sink", optional=True),
        },
        solution={"vertices": Side("the side that the cut leaves")},
        proof={"flow": Flow()},
        topic="flows",
        also_called=("global-min-cut", "st-cut", "edge-connectivity"),
    )

    source: int | None = None
    """If given, the set must hold it."""
    sink: int | None = None
    """If given, the set must avoid it."""

    def validated(self) -> Self:
        require_distinct(self.graph, self.source, self.sink)
        return self

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        return cut_lines(self.graph, solution["vertices"])

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "a graph of fewer than two vertices has no cut"


KIND = MinCut
