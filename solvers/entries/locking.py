"""The solvers of `locking`."""

from tightcut.solvers.multiflows import locking, recomputed, repaired
from tightcut.solvers.multiflows.tuned import entries as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="divide and conquer at minimum cuts; splitting-off only where sets cross",
        cost="O(log p) rounds of maximum flows, and splitting-off where sets cross",
        function=tuned.solve_locking,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="splitting-off-repaired",
        summary="splitting-off, with one maximum flow per set kept and repaired",
        cost="O(n²) trials as measured, O(n³) at worst; each O(n³) per set",
        function=using(locking.solve, repaired.lock),
    ),
    Algorithm(
        name="splitting-off",
        summary="splitting-off, with every flow recomputed at every trial, as in the paper",
        cost="the same trials, each of one O(n³) flow per set",
        function=using(locking.solve, recomputed.lock),
    ),
)
