"""Paths along demand edges, with a prescribed amount ending at each terminal."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_flag, read_graph, read_vertex_set
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    Pairs,
    cut_weight,
    labelled_amounts,
    labelled_sets,
    path_lines,
    read_demand_edges,
    read_terminal_amounts,
)
from tightcut.problems.kinds._wording import braces
from tightcut.problems.numbers import Number, spell


@dataclass(frozen=True, kw_only=True)
class NodeDemand(TerminalInstance):
    problem = "node-demand"
    topic = "multiflows"
    summary = "paths along demand edges with a given amount ending at each terminal"
    required = ("edges", "terminals", "demand_edges", "demands")
    optional = ("vertices", "integral")

    demand_edges: Pairs = field(repr=False)
    demands: Mapping[int, Number] = field(repr=False, hash=False)
    """For every terminal; 0 where the user gave none."""
    integral: bool = False
    """Whether the amounts of the paths must be whole numbers."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_graph(fields, "capacity")
        terminals = read_vertex_set(fields["terminals"], "terminals", graph)
        pairs = read_demand_edges(fields["demand_edges"], graph, terminals)
        given = read_terminal_amounts(fields["demands"], "demands", graph, terminals)
        demands = {terminal: given.get(terminal, 0) for terminal in terminals}
        return cls(
            graph=graph,
            terminals=terminals,
            demand_edges=pairs,
            demands=demands,
            integral=read_flag(fields, "integral"),
        )

    def to_fields(self) -> dict[str, Any]:
        fields = super().to_fields() | {
            "demand_edges": labelled_sets(self.graph, self.demand_edges),
            "demands": labelled_amounts(self.graph, self.demands),
        }
        return fields | ({"integral": True} if self.integral else {})

    def describe(self, answer: Answer) -> Iterator[str]:
        graph = self.graph
        if answer.solution:
            yield from path_lines(graph, answer.solution["paths"])
        elif answer.status == "infeasible" and answer.certificate:
            shore, stable = answer.certificate["vertices"], answer.certificate["stable"]
            inside = graph.vertices(shore)
            wanted = sum(self.demands[terminal] for terminal in graph.vertices(stable))
            others = sum(self.demands.get(vertex, 0) for vertex in inside) - wanted
            capacity = cut_weight(graph.edges(), inside)
            yield f"{braces(stable)} must send {spell(wanted)}, none of it to each other"
            yield f"the other terminals in {braces(shore)} take {spell(others)}"
            yield f"and the cut around that set carries {spell(capacity)}"


KIND = NodeDemand
