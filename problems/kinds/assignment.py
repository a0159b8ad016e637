"""A cheapest matching that covers the smaller side of a bipartite graph."""

from collections.abc import Iterator
from typing import Any, Self

from tightcut.problems.errors import InputError
from tightcut.problems.field_types import Amount, Edges, EdgeSet, Side, VertexSet
from tightcut.problems.field_types.duals import Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted


class Assignment(GraphInstance):
    declaration = Problem(
        "assignment",
        "the cheapest way to give each vertex of the smaller side a partner of its own",
        sense="min",
        fields={
            "edges": Edges(Amount("cost", signed=True)),
            "left": VertexSet("the vertices of one side"),
        },
        solution={"edges": EdgeSet("assignment")},
        proof={"potentials": Potentials(), "hall_set": Side("set with too few neighbours")},
        also_called=("lap", "linear-sum-assignment", "hungarian", "bipartite-matching"),
        topic="matchings",
    )

    left: tuple[int, ...]

    def validated(self) -> Self:
        graph, left = self.graph, set(self.left)
        for edge, (u, v) in enumerate(zip(graph.tails, graph.heads, strict=True)):
            if (u in left) == (v in left):
                ends = "both ends" if u in left else "neither end"
                raise InputError(f"left: it holds {ends} of {graph.edge_name(edge)}")
        return self

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if crowd := certificate.get("hall_set"):
            yield f"{braces(crowd)} has fewer than {counted(len(crowd), 'neighbour')}"


KIND = Assignment
