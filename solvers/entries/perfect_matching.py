"""The solvers of `perfect-matching`."""

from dataclasses import replace

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.peers import rustworkx_peer
from tightcut.solvers.t_joins import perfect_matching

SOLVERS = [
    replace(
        solver,
        summary="rustworkx's max_weight_matching",
        function=rustworkx_peer.lightest_perfect_matching,
    )
    if solver.name == "rustworkx"
    else solver
    for solver in through_t_joins(perfect_matching.solve)
]
