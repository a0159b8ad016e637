"""The solvers of `arborescence`."""

from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.trees import arborescences, edmonds

SOLVERS = (
    Algorithm(
        name="edmonds",
        summary="Chu, Liu and Edmonds's rounds of contraction: O(nm)",
        function=using(arborescences.solve, edmonds.contract),
    ),
)
