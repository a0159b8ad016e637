"""The solvers of `min-mean-cycle`."""

from tightcut.solvers.paths import answers, karp
from tightcut.solvers.paths.tuned import mean
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Newton's method over compiled searches for negative circuits",
        cost="O(nm) for each guess",
        function=using(answers.min_mean_cycle, mean.least_mean),
        warm_up=mean.warm_up,
    ),
    Algorithm(
        name="karp",
        summary="Karp's table of shortest walks, for up to 4,000 vertices",
        cost="O(nm), and O(n²) memory",
        function=using(answers.min_mean_cycle, karp.least_mean),
    ),
)
