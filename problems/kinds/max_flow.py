"""A greatest flow from a source to a sink."""

from collections.abc import Iterator
from typing import Self

from tightcut.problems.answer import Answer
from tightcut.problems.field_types import Flow, Side, Vertex
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._network_flows import NETWORK, cut_lines, require_distinct
from tightcut.problems.problem import Problem


class MaxFlow(GraphInstance):
    declaration = Problem(
        "max-flow",
        "the greatest flow from a source to a sink within the capacities",
        sense="max",
        fields={**NETWORK, "source": Vertex("source"), "sink": Vertex("sink")},
        solution={
            "flow": Flow(optional=True),
            "vertices": Side("the source's side of a minimum cut", optional=True),
        },
        proof={"vertices": Side("minimum cut")},
        topic="flows",
        also_called=("maximum-flow", "flow"),
    )

    source: int
    sink: int

    def validated(self) -> Self:
        require_distinct(self.graph, self.source, self.sink)
        return self

    def describe(self, answer: Answer) -> Iterator[str]:
        parts = (answer.certificate or {}) | (answer.solution or {})
        yield from self.describe_solution({"flow": parts.get("flow")})
        if parts.get("vertices") is not None:
            yield from cut_lines(self.graph, parts["vertices"])


KIND = MaxFlow
