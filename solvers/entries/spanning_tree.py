"""The solvers of `spanning-tree`."""

from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.trees import forests, kruskal
from tightcut.solvers.trees.tuned import prim

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Prim's growing tree, compiled",
        cost="O(m log n)",
        function=using(forests.solve, prim.lightest_forest),
        warm_up=prim.warm_up,
    ),
    Algorithm(
        name="kruskal",
        summary="Kruskal: the edges by rising weight",
        cost="O(m log n)",
        function=using(forests.solve, kruskal.lightest_forest),
    ),
)
