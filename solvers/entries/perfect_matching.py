"""The solvers of `perfect-matching`."""

from dataclasses import replace
from typing import Any

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.libraries._peers import joins
from tightcut.solvers.t_joins import perfect_matching

_CHANGES: dict[str, dict[str, Any]] = {
    "tuned": {"warm_up": perfect_matching.warm_up},
    "rustworkx": {
        "summary": "rustworkx's max_weight_matching",
        "function": joins.rustworkx_perfect_matching,
    },
}

SOLVERS = [
    replace(solver, **_CHANGES.get(solver.name, {}))
    for solver in through_t_joins(perfect_matching.solve)
]
