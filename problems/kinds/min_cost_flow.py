"""A cheapest flow that meets every supply and demand, within each arc's two bounds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, quote
from tightcut.problems.fields import Fields, graph_from_rows, read_rows, read_vertex_set
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._limits import read_limits
from tightcut.problems.kinds._network_flows import flow_lines
from tightcut.problems.kinds._wording import braces, counted, edge_lines
from tightcut.problems.numbers import (
    INSTANCE_DIGITS,
    Number,
    common_denominator,
    read_numbers,
    spell,
)


@dataclass(frozen=True, kw_only=True)
class MinCostFlow(GraphInstance):
    """The graph's weights are the costs."""

    problem = "min-cost-flow"
    topic = "flows"
    summary = "cheapest flow that meets the supplies and demands"
    required = ("arcs",)
    optional = ("vertices", "supplies")

    capacities: tuple[Number | None, ...] = field(repr=False)
    """None is infinity."""
    lowers: tuple[Number, ...] = field(repr=False)
    supplies: Mapping[int, Number] = field(repr=False, hash=False)
    """Positive where flow enters the network. A vertex that is left out has 0."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        rows = read_rows(fields["arcs"], "arcs", "[tail, head, capacity, cost]", {4, 5})
        graph = graph_from_rows([(r[0], r[1], r[3]) for r in rows], fields, "cost", signed=True)
        capacities = read_limits([row[2] for row in rows])
        lowers = read_numbers([row[4] if len(row) == 5 else 0 for row in rows], "arcs")
        for arc, (lower, capacity) in enumerate(zip(lowers, capacities, strict=True)):
            if lower < 0 or (capacity is not None and capacity < lower):
                raise InputError(f"arcs[{arc}]: expected 0 ≤ lower bound ≤ capacity")
        stated = fields.get("supplies", {})
        if not isinstance(stated, Mapping):
            raise InputError(f"supplies: expected {{vertex: amount}}, not {quote(stated)}")
        amounts = read_numbers(list(stated.values()), "supplies")
        supplies = dict(zip(read_vertex_set(list(stated), "supplies", graph), amounts, strict=True))
        common_denominator([*filter(None, capacities), *lowers, *amounts], INSTANCE_DIGITS)
        return cls(graph=graph, capacities=capacities, lowers=tuple(lowers), supplies=supplies)

    def to_fields(self) -> dict[str, Any]:
        fields = super().to_fields()
        for row, capacity, lower in zip(fields["arcs"], self.capacities, self.lowers, strict=True):
            row.insert(2, "inf" if capacity is None else capacity)
            row += [lower] if lower else []
        return fields | {"supplies": {self.graph.labels[v]: b for v, b in self.supplies.items()}}

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield from flow_lines(self.graph, answer.solution["flow"])
        elif answer.status == "infeasible" and answer.certificate:
            labels = answer.certificate["vertices"]
            supply = sum(self.supplies.get(v, 0) for v in self.graph.vertices(labels))
            yield f"{braces(labels)} supplies a net {spell(supply)}, which its cut cannot carry"
        elif answer.status == "unbounded" and answer.certificate:
            arcs = answer.certificate["arcs"]
            yield f"any amount can go round a circuit of {counted(len(arcs), 'arc')}, at a gain:"
            yield from edge_lines(self.graph, arcs)


KIND = MinCostFlow
