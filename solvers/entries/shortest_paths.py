"""The solvers of `shortest-paths`."""

from tightcut.solvers.paths import answers, bellman_ford
from tightcut.solvers.paths.tuned import distances
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Goldberg and Radzik's scans if an arc is negative, and Dijkstra's heap, compiled",
        cost="O(pm log n), and O(nm) once if an arc is negative",
        function=using(answers.shortest_paths, distances.from_each),
        warm_up=distances.warm_up,
    ),
    Algorithm(
        name="bellman-ford",
        summary="Bellman and Ford: rounds over all the arcs",
        cost="O(pnm)",
        function=using(answers.shortest_paths, bellman_ford.from_each),
    ),
)
