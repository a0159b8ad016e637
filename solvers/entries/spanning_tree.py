"""The solvers of `spanning-tree`."""

from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.trees import forests, kruskal

SOLVERS = (
    Algorithm(
        name="kruskal",
        summary="Kruskal's edges by rising weight: O(m log n)",
        function=using(forests.solve, kruskal.lightest_forest),
    ),
)
