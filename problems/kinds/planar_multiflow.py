"""Route given demands in a graph that stays planar when the demands are drawn as edges."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    ListOf,
    Row,
    Side,
    Vertex,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._multiflows import (
    CAPACITIES,
    PATHS,
    WHOLE_PATHS,
    cut_weight,
)
from tightcut.problems.numbers import Number, spell
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class PlanarMultiflow(GraphInstance):
    declaration = Problem(
        "planar-multiflow",
        "paths for every demand, where the edges and the demands together are planar",
        sense="decide",
        fields={
            "edges": CAPACITIES,
            "demands": ListOf(Row([Vertex("s"), Vertex("t"), Amount()]), about="what to route"),
            "integral": WHOLE_PATHS,
        },
        solution=PATHS,
        proof={"vertices": Side("cut that is too small")},
        topic="multiflows",
        paper="Karzanov",
    )

    demands: tuple[tuple[int, int, Number], ...]
    integral: bool = False

    def dimensions(self) -> dict[str, int]:
        ends = {end for s, t, _ in self.demands for end in (s, t)}
        return super().dimensions() | {"terminals": len(ends), "demands": len(self.demands)}

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            shore = certificate["vertices"]
            inside = self.graph.vertices(shore)
            wanted, room = (cut_weight(rows, inside) for rows in (self.demands, self.graph.edges()))
            yield f"demands of {spell(wanted)} leave {braces(shore)}, over a cut of {spell(room)}"


KIND = PlanarMultiflow
