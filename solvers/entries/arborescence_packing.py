"""The solvers of `arborescence-packing`."""

from tightcut.solvers.packing.arborescences import gabow_manu, oracles
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="gabow-manu",
        summary="greedy and integral, after the abstract of Gabow and Manu: not their algorithm",
        cost="O(m + n) arborescences, each of O(m) maximum flows and a search for its amount",
        function=gabow_manu.solve,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme over cheapest arborescences and rooted cuts",
        cost="m + 1 cheapest arborescences and m² + 1 rooted cuts, each of n − 1 flows",
        function=oracles.by_matsuoka,
    ),
)
