"""A greatest flow from a source to a sink."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._network_flows import cut_lines, flow_lines, read_ends, read_network


@dataclass(frozen=True, kw_only=True)
class MaxFlow(GraphInstance):
    problem = "max-flow"
    topic = "flows"
    summary = "greatest flow from a source to a sink within the capacities"
    required = ("source", "sink")
    optional = ("vertices", "arcs", "edges")

    source: int
    sink: int

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_network(fields)
        return cls(graph=graph, **read_ends(fields, graph))

    def to_fields(self) -> dict[str, Any]:
        source, sink = self.graph.labelled((self.source, self.sink))
        return super().to_fields() | {"source": source, "sink": sink}

    def describe(self, answer: Answer) -> Iterator[str]:
        parts = (answer.certificate or {}) | (answer.solution or {})
        if parts.get("flow") is not None:
            yield from flow_lines(self.graph, parts["flow"])
        if parts.get("vertices") is not None:
            yield from cut_lines(self.graph, parts["vertices"])


KIND = MaxFlow
