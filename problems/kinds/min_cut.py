"""The least capacity that leaves a proper, non-empty set of vertices."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._network_flows import cut_lines, read_ends, read_network


@dataclass(frozen=True, kw_only=True)
class MinCut(GraphInstance):
    problem = "min-cut"
    topic = "flows"
    summary = "lightest cut of the whole graph, or between a source and a sink"
    required = ()
    optional = ("vertices", "edges", "arcs", "source", "sink")

    source: int | None = None
    """If given, the set must hold it."""
    sink: int | None = None
    """If given, the set must avoid it."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_network(fields)
        return cls(graph=graph, **read_ends(fields, graph))

    def to_fields(self) -> dict[str, Any]:
        ends = {"source": self.source, "sink": self.sink}
        labels = {name: self.graph.labels[v] for name, v in ends.items() if v is not None}
        return super().to_fields() | labels

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield from cut_lines(self.graph, answer.solution["vertices"])
        elif answer.status == "infeasible":
            yield "a graph of fewer than two vertices has no cut"


KIND = MinCut
