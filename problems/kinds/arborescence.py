"""A cheapest set of arcs that holds one path from a root to every other vertex."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_graph, read_vertex
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._wording import braces, counted, edge_lines


@dataclass(frozen=True, kw_only=True)
class Arborescence(GraphInstance):
    problem = "arborescence"
    topic = "trees"
    summary = "cheapest spanning arborescence, from a given root or from any"
    required = ("arcs",)
    optional = ("vertices", "root")

    root: int | None = None

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_graph(fields, "cost", signed=True)
        root = read_vertex(fields["root"], "root", graph) if "root" in fields else None
        return cls(graph=graph, root=root)

    def to_fields(self) -> dict[str, Any]:
        root = {} if self.root is None else {"root": self.graph.labels[self.root]}
        return super().to_fields() | root

    def describe(self, answer: Answer) -> Iterator[str]:
        graph = self.graph
        if answer.solution and graph.n:
            arcs = answer.solution["arcs"]
            root = min(set(range(graph.n)).difference(graph.heads[arc] for arc in arcs))
            yield f"arborescence of {counted(len(arcs), 'arc')} from {graph.vertex_name(root)}:"
            yield from edge_lines(graph, arcs)
        elif answer.status == "infeasible" and answer.certificate:
            yield f"no arc enters {' or '.join(map(braces, answer.certificate['unentered']))}"


KIND = Arborescence
