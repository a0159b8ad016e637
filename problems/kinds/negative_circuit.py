"""A circuit of negative length in an undirected graph."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Edges,
    EdgeSet,
    NestedSets,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import edge_lines


class NegativeCircuit(GraphInstance):
    declaration = Problem(
        "negative-circuit",
        "a circuit of negative length, or a proof that there is none",
        sense="decide",
        fields={"edges": Edges(Amount("length", signed=True))},
        solution={"edges": EdgeSet("circuit")},
        proof={"innermost": NestedSets(about="odd cuts")},
        topic="t-joins",
        paper="Karzanov",
    )

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        circuit = solution["edges"]
        yield f"circuit of length {spell(sum(self.graph.weights[e] for e in circuit))}:"
        yield from edge_lines(self.graph, circuit)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "no circuit has negative length"


KIND = NegativeCircuit
