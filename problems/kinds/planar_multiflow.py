"""Route given demands in a graph that stays planar when the demands are drawn as edges."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_flag, read_graph, read_rows, read_vertex
from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds._multiflows import (
    cut_weight,
    path_lines,
    read_amount,
    require_common_unit,
)
from tightcut.problems.kinds._wording import braces
from tightcut.problems.numbers import Number, spell


@dataclass(frozen=True, kw_only=True)
class PlanarMultiflow(GraphInstance):
    problem = "planar-multiflow"
    topic = "multiflows"
    summary = "route every demand, where supply and demand edges together are planar"
    required = ("edges", "demands")
    optional = ("vertices", "integral")

    demands: tuple[tuple[int, int, Number], ...] = field(repr=False)
    integral: bool = False
    """Whether the amounts of the paths must be whole numbers."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_graph(fields, "capacity")
        demands = []
        rows = read_rows(fields["demands"], "demands", "[s, t, amount]", {3})
        for position, (s, t, amount) in enumerate(rows):
            place = f"demands[{position}]"
            s, t = read_vertex(s, place, graph), read_vertex(t, place, graph)
            demands.append((s, t, read_amount(amount, place)))
        require_common_unit(graph, (amount for _, _, amount in demands), "demands")
        return cls(graph=graph, demands=tuple(demands), integral=read_flag(fields, "integral"))

    def to_fields(self) -> dict[str, Any]:
        labels = self.graph.labels
        rows = [[labels[s], labels[t], amount] for s, t, amount in self.demands]
        return (
            super().to_fields() | {"demands": rows} | ({"integral": True} if self.integral else {})
        )

    def dimensions(self) -> dict[str, int]:
        ends = {end for s, t, _ in self.demands for end in (s, t)}
        return super().dimensions() | {"terminals": len(ends), "demands": len(self.demands)}

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield from path_lines(self.graph, answer.solution["paths"])
        elif answer.status == "infeasible" and answer.certificate:
            shore = answer.certificate["vertices"]
            inside = self.graph.vertices(shore)
            wanted, room = (cut_weight(rows, inside) for rows in (self.demands, self.graph.edges()))
            yield f"demands of {spell(wanted)} leave {braces(shore)}, over a cut of {spell(room)}"


KIND = PlanarMultiflow
