"""The solvers of `multiflow`."""

from tightcut.solvers.multiflows import auxiliary, multiflow, polymatroids, repaired
from tightcut.solvers.multiflows.tuned import entries as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="divide and conquer at minimum cuts; splitting-off only where sets cross",
        cost="O(log p) rounds of maximum flows, and splitting-off where sets cross",
        function=tuned.solve_multiflow,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="karzanov-frank-sebo",
        summary="one flow in the auxiliary digraph, even bases, then m-locking",
        cost="O(n⁵p) at O(n) trials a vertex, as measured; O(n⁶p) at worst",
        function=using(multiflow.solve, auxiliary.intersect, repaired.lock),
    ),
    Algorithm(
        name="polymatroid-intersection",
        summary="augmenting paths over flow oracles, even bases, then m-locking",
        cost="O(p³) augmentations over maximum flows, then as above",
        function=using(multiflow.solve, polymatroids.intersect, repaired.lock),
    ),
)
