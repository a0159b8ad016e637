"""A heaviest packing of T-joins within the capacities. It weighs as much as a lightest T-cut."""

from tightcut.problems.field_types import (
    Amount,
    Edges,
    Packing,
    Side,
    VertexSet,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._packing import INTEGRAL, GraphPacking
from tightcut.problems.problem import Problem


class TJoinPacking(GraphPacking, TerminalInstance):
    declaration = Problem(
        "t-join-packing",
        "as many T-joins as the capacities hold, fractions allowed",
        sense="max",
        fields={
            "edges": Edges(Amount("capacity")),
            "terminals": VertexSet("terminals"),
            "integral": INTEGRAL,
        },
        solution={"packing": Packing.of("T-join")},
        proof={"vertices": Side("lightest odd cut")},
        topic="packings",
        paper="Barahona",
    )


KIND = TJoinPacking
