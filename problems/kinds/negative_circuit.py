"""A circuit of negative length, in a graph or a digraph."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, Self

from tightcut.problems.field_types import Amount, Arcs, Edges, EdgeSet, NestedSets
from tightcut.problems.field_types.duals import Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import counted, edge_lines, spelt


class NegativeCircuit(GraphInstance):
    declaration = Problem(
        "negative-circuit",
        "a circuit of negative length, or a proof that there is none",
        sense="decide",
        fields={
            "edges": Edges(Amount("length", signed=True)),
            "arcs": Arcs(Amount("length", signed=True)),
            "negated": EdgeSet("edges whose lengths change sign as they are read", optional=True),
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

    negated: frozenset[int] = frozenset()
    """The set U of Karzanov's problem A. It is empty once read, so no solver need know of it."""

    def validated(self) -> Self:
        if not self.negated:
            return self
        lengths = (-x if e in self.negated else x for e, x in enumerate(self.graph.weights))
        return replace(self, graph=replace(self.graph, weights=tuple(lengths)), negated=frozenset())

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
        if cuts := sum(spelt(weight) != "0" for weight in certificate.get("weights", ())):
            yield f"{counted(cuts, 'cut')}, each with one negative edge, fill the negative edges"


KIND = NegativeCircuit
