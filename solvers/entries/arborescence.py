"""The solvers of `arborescence`."""

from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.trees import arborescences, edmonds
from tightcut.solvers.trees.tuned import tarjan

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Tarjan's walk with meldable heaps, compiled",
        cost="O(m log m)",
        function=using(arborescences.solve, tarjan.contract),
        warm_up=tarjan.warm_up,
    ),
    Algorithm(
        name="edmonds",
        summary="Chu, Liu and Edmonds: rounds of contraction",
        cost="O(nm)",
        function=using(arborescences.solve, edmonds.contract),
    ),
)
