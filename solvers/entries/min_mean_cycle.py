"""The solvers of `min-mean-cycle`."""

from tightcut.solvers.paths import answers, karp
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="karp",
        summary="Karp's table of shortest walks: O(nm) time, O(n²) memory",
        function=using(answers.min_mean_cycle, karp.least_mean),
    ),
)
