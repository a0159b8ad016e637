"""A circuit of negative length, in a graph or a digraph."""

from collections.abc import Iterator, Mapping
from typing import Any

from tightcut.problems.field_types import Amount, Arcs, Edges, EdgeSet, NestedSets
from tightcut.problems.field_types.duals import Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import edge_lines


class NegativeCircuit(GraphInstance):
    declaration = Problem(
        "negative-circuit",
        "a circuit of negative length, or a proof that there is none",
        sense="decide",
        fields={
            "edges": Edges(Amount("length", signed=True)),
            "arcs": Arcs(Amount("length", signed=True)),
        },
        solution={
            "edges": EdgeSet("circuit", optional=True),
            "arcs": EdgeSet("directed circuit", optional=True),
        },
        proof={"innermost": NestedSets(about="odd cuts"), "potentials": Potentials()},
        topic="paths",
        also_called=("negative-cycle",),
        paper="Karzanov",
    )

    def adopt(self, solution: object) -> dict[str, Any]:
        """A bare circuit is `edges` or `arcs`, whichever the instance has."""
        is_named = isinstance(solution, Mapping) and not {"edges", "arcs"}.isdisjoint(solution)
        is_bare_arcs = self.graph.directed and not is_named
        return super().adopt({"arcs": solution} if is_bare_arcs else solution)

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        circuit = solution["arcs" if self.graph.directed else "edges"]
        yield f"circuit of length {spell(sum(self.graph.weights[e] for e in circuit))}:"
        yield from edge_lines(self.graph, circuit)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        yield "no circuit has negative length"


KIND = NegativeCircuit
