"""A shortest walk that uses every edge or arc, but for those that are optional."""

from collections.abc import Iterator, Sequence
from typing import Any, Self

from tightcut.problems.errors import InputError
from tightcut.problems.field_types import (
    Amount,
    Arcs,
    Edges,
    EdgeSet,
    NestedSets,
    Side,
    Vertex,
    Walk,
)
from tightcut.problems.field_types.duals import Potentials
from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import Number, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted


class Postman(GraphInstance):
    declaration = Problem(
        "postman",
        "the shortest route along every street",
        sense="min",
        fields={
            "edges": Edges(Amount("length")),
            "arcs": Arcs(Amount("length")),
            "start": Vertex("where the route begins", optional=True),
            "end": Vertex("where the route ends, if not at its start", optional=True),
            "optional": EdgeSet("edges that the route may leave out", optional=True),
        },
        solution={"start": Vertex("start"), "edges": Walk("route", covering="optional")},
        proof={
            "innermost": NestedSets(about="odd cuts"),
            "potentials": Potentials(),
            "component": Side("part that is cut off"),
        },
        topic="t-joins",
        also_called=("chinese-postman", "route-inspection", "cpp"),
        paper="Karzanov",
    )

    start: int | None = None
    end: int | None = None
    optional: frozenset[int] = frozenset()

    def validated(self) -> Self:
        if self.end is not None and self.start is None:
            raise InputError("end: a route with an end needs a start too")
        return self

    @property
    def required_edges(self) -> Sequence[int]:
        edges = range(self.graph.m)
        return [edge for edge in edges if edge not in self.optional] if self.optional else edges

    @property
    def open_ends(self) -> tuple[int, ...]:
        """The start and the end if they differ, and else nothing."""
        if self.start is None or self.end is None or self.start == self.end:
            return ()
        return self.start, self.end

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        if solution["edges"]:
            yield from self._describe_route(self.graph.vertex(solution["start"]), solution["edges"])

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate and self.graph.directed:
            component = braces(certificate["component"])
            yield f"no arc leaves {component}, so no route that enters it covers everything"
        elif certificate:
            component = braces(certificate["component"])
            yield f"no edge joins {component} to the rest, so no walk covers everything"
            yield "to route the largest piece alone, pass --largest-component"

    def _describe_route(self, here: int, route: list[int]) -> Iterator[str]:
        graph, name = self.graph, self.graph.vertex_name
        steps, repeats = counted(len(route), "step"), counted(len(route) - len({*route}), "repeat")
        goal = f"to {name(self.open_ends[1])}" if self.open_ends else "and back"
        spare = len(self.optional.intersection(route))
        spares = f", {spare} of {counted(len(self.optional), 'optional edge')}" * bool(
            self.optional
        )
        yield f"route from {name(here)} {goal}: {steps}, {repeats}{spares}"
        width = 2 * min(30, max(len(name(v)) for v in range(graph.n))) + 3
        walked: Number = 0
        seen: set[int] = set()
        for step, edge in enumerate(route, 1):
            there = graph.tails[edge] + graph.heads[edge] - here
            walked += graph.weights[edge]
            yield (
                f"{step:>5}  {f'{name(here)} → {name(there)}':<{width}}"
                f"  {spell(graph.weights[edge]):>8}  total {spell(walked):<9}"
                f" edge {edge}{', optional' * (edge in self.optional)}{', again' * (edge in seen)}"
            )
            seen.add(edge)
            here = there


KIND = Postman
