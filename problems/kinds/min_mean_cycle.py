"""A directed circuit whose length per arc is least."""

from collections.abc import Iterator
from typing import Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_graph
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._wording import counted, edge_lines


class MinMeanCycle(GraphInstance):
    problem = "min-mean-cycle"
    topic = "paths"
    summary = "directed circuit of least mean length"
    required = ("arcs",)

    @classmethod
    def read(cls, fields: Fields) -> Self:
        return cls(graph=read_graph(fields, "length", signed=True))

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield f"circuit of {counted(len(answer.solution['arcs']), 'arc')}:"
            yield from edge_lines(self.graph, answer.solution["arcs"])
        elif answer.status == "infeasible":
            yield "the digraph has no circuit"


KIND = MinMeanCycle
