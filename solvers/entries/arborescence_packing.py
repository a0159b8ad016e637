"""The solvers of `arborescence-packing`."""

from tightcut.solvers.packing.arborescences import gabow_manu, oracles
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="gabow-manu",
        summary="Gabow and Manu's greedy packing, integral for integer capacities",
        function=gabow_manu.solve,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme over cheapest arborescences and rooted cuts",
        function=oracles.by_matsuoka,
    ),
)
