"""Paths along demand edges, with a prescribed amount ending at each terminal."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, Self

from tightcut.problems.field_types import (
    Amount,
    AtVertices,
    Side,
    VertexSet,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    CAPACITIES,
    DEMAND_EDGES,
    PATHS,
    WHOLE_PATHS,
    Pairs,
    cut_weight,
)
from tightcut.problems.numbers import Number, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class NodeDemand(TerminalInstance):
    declaration = Problem(
        "node-demand",
        "paths between allowed pairs, with a given amount ending at each terminal",
        sense="decide",
        fields={
            "edges": CAPACITIES,
            "terminals": VertexSet("terminals"),
            "demand_edges": DEMAND_EDGES,
            "demands": AtVertices(Amount(), within="terminals", about="what must end at each"),
            "integral": WHOLE_PATHS,
        },
        solution=PATHS,
        proof={"vertices": Side("cut that is too small")},
        topic="multiflows",
        paper="Frank, Karzanov and Sebő",
    )

    demand_edges: Pairs
    demands: Mapping[int, Number]
    """For every terminal; 0 where the user gave none."""
    integral: bool = False

    def validated(self) -> Self:
        return replace(self, demands={v: self.demands.get(v, 0) for v in self.terminals})

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            graph, shore, stable = self.graph, certificate["vertices"], certificate["stable"]
            inside = graph.vertices(shore)
            wanted = sum(self.demands[terminal] for terminal in graph.vertices(stable))
            others = sum(self.demands.get(vertex, 0) for vertex in inside) - wanted
            capacity = cut_weight(graph.edges(), inside)
            yield f"{braces(stable)} must send {spell(wanted)}, none of it to each other"
            yield f"the other terminals in {braces(shore)} take {spell(others)}"
            yield f"and the cut around that set carries {spell(capacity)}"


KIND = NodeDemand
