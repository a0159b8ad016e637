"""The blossom inequalities of a b-matching polytope that a point x violates.

For a set W and edges F of its cut with b(W) + u(F) odd, and s the slacks of the degrees:
s(W) + x(δ(W) − F) + (u − x)(F) ≥ 1.
"""

from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from typing import Any, Self

from tightcut.problems.errors import InputError, quote
from tightcut.problems.field_types import (
    Amount,
    Blossoms,
    Edges,
    Flag,
    PerVertex,
    Setting,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._relaxation import Relaxation
from tightcut.problems.kinds._repair import repaired
from tightcut.problems.numbers import Number, spell, to_integers
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted


class BlossomSeparation(GraphInstance):
    """The graph's weights are the point x. It meets its bounds and degree constraints exactly."""

    declaration = Problem(
        "blossom-separation",
        "the blossom inequalities that an LP's fractional matching or tour violates",
        sense="min",
        fields={
            "edges": Edges(
                Amount("x", signed=True),
                bounds=Amount("bound", whole=True, infinite=True, default="inf"),
            ),
            "b": PerVertex(Amount("degree", whole=True), brief=True, about="the most at a vertex"),
            "perfect": Flag("every degree must be met exactly", always_stated=True),
            "tolerance": Setting("how far an LP point may be off", signed=True, optional=True),
        },
        solution={
            "violated": Blossoms(about="violated inequalities, the worst first", line="violated")
        },
        topic="blossoms",
        paper="Letchford, Reinelt and Theis",
    )

    b: tuple[int, ...]
    bounds: tuple[int | None, ...]
    """u, or None for an edge that has no bound."""
    perfect: bool = False
    tolerance: Number = field(default=0, compare=False)
    scaled_point: tuple[Sequence[int], int] = field(default=((), 1), compare=False)
    """x times its least common denominator, and that denominator, as validation needs them."""

    def validated(self) -> Self:
        graph, tolerance = self.graph, self.tolerance
        if not 0 <= 2 * tolerance < 1:
            wanted = "at least 0 and less than 0.5"
            raise InputError(f"tolerance: expected {wanted}, not {quote(spell(tolerance))}")
        relaxation = Relaxation(graph, self.b, self.bounds, self.perfect)
        scaled = to_integers(graph.weights)
        relaxation.require(*scaled, tolerance)
        if tolerance:
            graph = replace(graph, weights=repaired(relaxation, tolerance))
            scaled = to_integers(graph.weights)
        return replace(self, graph=graph, scaled_point=scaled)

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        violated = solution["violated"]
        if not violated:
            yield "no blossom inequality is violated"
            if all(bound is None for bound in self.bounds):
                yield "no edge has a bound, so only odd sets were tried"
                yield "for a 2-matching or a tour, pass --bound 1"
            return
        yield f"{counted(len(violated), 'violated inequality', 'violated inequalities')}:"
        for blossom in violated:
            labels, edges = blossom["vertices"], blossom["edges"]
            total = sum(self.b[vertex] for vertex in self.graph.vertices(labels))
            total += sum(self.bounds[edge] or 0 for edge in edges)
            teeth = f" + x(edges {braces(edges)})" if edges else ""
            yield f"  x(inside {braces(labels)}){teeth} ≤ {total // 2}"


KIND = BlossomSeparation
