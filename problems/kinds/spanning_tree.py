"""A lightest forest that connects whatever the graph connects."""

from collections.abc import Iterator
from typing import Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_graph
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._wording import counted, edge_lines


class SpanningTree(GraphInstance):
    problem = "spanning-tree"
    topic = "trees"
    summary = "lightest spanning tree of each component"
    required = ("edges",)

    @classmethod
    def read(cls, fields: Fields) -> Self:
        return cls(graph=read_graph(fields, "weight", signed=True))

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            edges = answer.solution["edges"]
            trees = counted(self.graph.n - len(edges), "tree")
            yield f"{trees} of {counted(len(edges), 'edge')}:"
            yield from edge_lines(self.graph, edges)


KIND = SpanningTree
