"""A lightest directed cut: the arcs into a set of vertices that no arc leaves."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Arcs,
    Side,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted, edge_lines


class Dicut(GraphInstance):
    declaration = Problem(
        "dicut",
        "the lightest cut whose arcs all cross it the same way",
        sense="min",
        fields={"arcs": Arcs(Amount("capacity"))},
        solution={"vertices": Side("the side that no arc leaves")},
        topic="dijoins",
    )

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        graph, labels = self.graph, solution["vertices"]
        shore = set(graph.vertices(labels))
        arcs = [a for a, (u, v, _) in enumerate(graph.edges()) if v in shore and u not in shore]
        yield f"no arc leaves {braces(labels)}, and its dicut has {counted(len(arcs), 'arc')}:"
        yield from edge_lines(graph, arcs)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "the digraph is strongly connected, so it has no dicut"


KIND = Dicut
