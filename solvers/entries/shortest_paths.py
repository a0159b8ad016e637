"""The solvers of `shortest-paths`."""

from tightcut.solvers.paths import answers, bellman_ford
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="bellman-ford",
        summary="rounds over all the arcs: O(nm) for each source",
        function=using(answers.shortest_paths, bellman_ford.from_each),
    ),
)
