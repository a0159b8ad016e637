"""The distance from each source to every vertex, unless a negative circuit lies in reach."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.fields import Fields, read_graph, read_vertex_set
from tightcut.problems.graph import printable
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._wording import edge_lines
from tightcut.problems.numbers import ANSWER_DIGITS, read_number, spell


@dataclass(frozen=True, kw_only=True)
class ShortestPaths(GraphInstance):
    problem = "shortest-paths"
    topic = "paths"
    summary = "distances from each source, or a negative circuit that one of them reaches"
    required = ()
    optional = ("vertices", "arcs", "edges", "sources")

    sources: tuple[int, ...] = field(repr=False)

    @classmethod
    def read(cls, fields: Fields) -> Self:
        if ("arcs" in fields) == ("edges" in fields):
            raise InputError("a shortest-paths instance needs either 'arcs' or 'edges'")
        graph = read_graph(fields, "length", signed="arcs" in fields)
        if "sources" not in fields:
            return cls(graph=graph, sources=tuple(range(graph.n)))
        return cls(graph=graph, sources=read_vertex_set(fields["sources"], "sources", graph))

    def to_fields(self) -> dict[str, Any]:
        if self.sources == tuple(range(self.graph.n)):
            return super().to_fields()
        return super().to_fields() | {"sources": self.graph.labelled(self.sources)}

    def describe(self, answer: Answer) -> Iterator[str]:
        if not answer.solution:
            return
        if answer.status == "unbounded":
            circuit = answer.solution["arcs"]
            length = spell(sum(self.graph.weights[arc] for arc in circuit))
            yield f"a source reaches this circuit of length {length}:"
            yield from edge_lines(self.graph, circuit)
            return
        blank = [[None] * self.graph.n] * len(self.sources)
        tables = (answer.solution.get(name) or blank for name in ("distances", "predecessors"))
        for source, distances, predecessors in zip(self.sources, *tables, strict=True):
            yield f"from {self.graph.vertex_name(source)}:"
            for vertex, (distance, before) in enumerate(zip(distances, predecessors, strict=True)):
                if vertex != source:
                    yield f"  {self.graph.vertex_name(vertex)}: {_arrival(distance, before)}"


def _arrival(distance: object, before: object) -> str:
    words = [] if distance is None else [spell(read_number(distance, ANSWER_DIGITS))]
    words += [] if before is None else [f"via {printable(before)}"]
    return " ".join(words) or "out of reach"


KIND = ShortestPaths
