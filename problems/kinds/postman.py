"""A shortest closed walk that uses every edge."""

from collections.abc import Iterator
from typing import Any, Self

from tightcut.problems.errors import InputError
from tightcut.problems.field_types import (
    Amount,
    Edges,
    EdgeSet,
    NestedSets,
    Side,
    Vertex,
    Walk,
)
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
            "start": Vertex("where the route begins", optional=True),
            "end": Vertex("where the route ends, if not at its start", optional=True),
            "optional": EdgeSet("edges that the route may leave out", optional=True),
        },
        solution={"start": Vertex("start"), "edges": Walk("route", covering="optional")},
        proof={
            "innermost": NestedSets(about="odd cuts"),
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

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        if solution["edges"]:
            yield from self._describe_route(self.graph.vertex(solution["start"]), solution["edges"])

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            component = braces(certificate["component"])
            yield f"no edge joins {component} to the rest, so no walk covers everything"
            yield "to route the largest piece alone, pass --largest-component"

    def _describe_route(self, here: int, route: list[int]) -> Iterator[str]:
        graph, name = self.graph, self.graph.vertex_name
        steps, repeats = counted(len(route), "step"), counted(len(route) - graph.m, "repeat")
        yield f"route from {name(here)} and back: {steps}, {repeats}"
        width = 2 * min(30, max(len(name(v)) for v in range(graph.n))) + 3
        walked: Number = 0
        seen: set[int] = set()
        for step, edge in enumerate(route, 1):
            there = graph.tails[edge] + graph.heads[edge] - here
            walked += graph.weights[edge]
            yield (
                f"{step:>5}  {f'{name(here)} → {name(there)}':<{width}}"
                f"  {spell(graph.weights[edge]):>8}  total {spell(walked):<9}"
                f" edge {edge}{', again' if edge in seen else ''}"
            )
            seen.add(edge)
            here = there


KIND = Postman
