"""The solvers of `path-packing`."""

from tightcut.solvers.packing.paths import decomposition, oracles
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="flow-decomposition",
        summary="Dinic's maximum flow, taken apart into paths",
        cost="O(n²m)",
        function=decomposition.solve,
        warm_up=decomposition.warm_up,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme over shortest paths and minimum cuts",
        cost="m + 1 shortest paths and m² + 1 maximum flows",
        function=oracles.by_matsuoka,
    ),
)
