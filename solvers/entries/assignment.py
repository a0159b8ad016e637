"""The solvers of `assignment`."""

from tightcut.solvers.matchings import assignment, hungarian, tuned_assignment
from tightcut.solvers.solver import Algorithm, using

SOLVERS = [
    Algorithm(
        name="tuned",
        summary="an auction with ε-scaling, or growing regions if the sides differ; compiled",
        cost="polynomial; usually close to linear",
        function=using(assignment.solve, tuned_assignment.cheapest_assignment),
        warm_up=tuned_assignment.warm_up,
    ),
    Algorithm(
        name="hungarian",
        summary="the Hungarian method, with Dijkstra's search",
        cost="O(nm log n)",
        function=using(assignment.solve, hungarian.cheapest_assignment),
    ),
]
