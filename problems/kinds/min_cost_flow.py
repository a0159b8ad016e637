"""A cheapest flow that meets every supply and demand, within each arc's two bounds."""

from collections.abc import Iterator, Mapping
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.field_types import Amount, Arcs, AtVertices, EdgeSet, Flow, Side
from tightcut.problems.field_types.duals import Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import Number, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted, edge_lines


def _room(values: Mapping[str, Any], arc: int) -> tuple[Number, Number | None, Number]:
    return values["lowers"][arc], values["capacities"][arc], values["graph"].weights[arc]


class MinCostFlow(GraphInstance):
    """The graph's weights are the costs."""

    declaration = Problem(
        "min-cost-flow",
        "the cheapest flow that meets the supplies and demands",
        sense="min",
        fields={
            "arcs": Arcs(
                capacities=Amount("capacity", infinite=True),
                weights=Amount("cost", signed=True),
                lowers=Amount("lower bound", default=0),
            ),
            "supplies": AtVertices(
                Amount("supply", signed=True),
                about="what enters the network at a vertex; negative where it leaves",
                optional=True,
                always_stated=True,
            ),
        },
        solution={"flow": Flow(room=_room)},
        proof={
            "potentials": Potentials(),
            "vertices": Side("set whose cut cannot carry its supply"),
            "arcs": EdgeSet("negative circuit with no bound"),
        },
        topic="flows",
        also_called=("mcf", "transportation", "network-simplex"),
    )

    capacities: tuple[Number | None, ...]
    """None is infinity."""
    lowers: tuple[Number, ...]
    supplies: Mapping[int, Number]
    """Positive where flow enters the network. A vertex that is left out has 0."""

    def validated(self) -> Self:
        for arc, (lower, capacity) in enumerate(zip(self.lowers, self.capacities, strict=True)):
            if lower and capacity is not None and capacity < lower:
                raise InputError(f"arcs[{arc}]: expected 0 ≤ lower bound ≤ capacity")
        return self

    def describe(self, answer: Answer) -> Iterator[str]:
        yield from super().describe(answer)
        if answer.status == "unbounded" and answer.certificate:
            arcs = answer.certificate["arcs"]
            yield f"any amount can go round a circuit of {counted(len(arcs), 'arc')}, at a gain:"
            yield from edge_lines(self.graph, arcs)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            labels = certificate["vertices"]
            supply = sum(self.supplies.get(v, 0) for v in self.graph.vertices(labels))
            yield f"{braces(labels)} supplies a net {spell(supply)}, which its cut cannot carry"


KIND = MinCostFlow
