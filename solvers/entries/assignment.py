"""The solvers of `assignment`."""

from tightcut.solvers.matchings import assignment, hungarian
from tightcut.solvers.matchings.auction import solver as auction
from tightcut.solvers.solver import Algorithm, using

SOLVERS = [
    Algorithm(
        name="tuned",
        summary="an auction with ε-scaling and global price updates; compiled when large",
        function=using(assignment.solve, auction.cheapest_assignment),
        warm_up=auction.warm_up,
    ),
    Algorithm(
        name="hungarian",
        summary="the Hungarian method, with Dijkstra's search: O(nm log n)",
        function=using(assignment.solve, hungarian.cheapest_assignment),
    ),
]
