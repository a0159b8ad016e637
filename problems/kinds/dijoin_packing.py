"""As many dijoins as the arcs' capacities hold."""

from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Arcs,
    Packing,
    Side,
)
from tightcut.problems.kinds._packing import INTEGRAL, GraphPacking
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class DijoinPacking(GraphPacking):
    declaration = Problem(
        "dijoin-packing",
        "as many dijoins as the capacities hold, fractions allowed",
        sense="max",
        fields={"arcs": Arcs(Amount("capacity")), "integral": INTEGRAL},
        solution={"packing": Packing.of("dijoin")},
        proof={"vertices": Side("lightest dicut")},
        topic="dijoins",
        paper="Matsuoka",
    )

    def describe_cover(self, certificate: dict[str, Any]) -> str:
        return f"the dicut into {braces(certificate['vertices'])}"


KIND = DijoinPacking
