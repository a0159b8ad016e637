"""The solvers of `matching`."""

from tightcut.solvers.matchings import edmonds, matching, regions
from tightcut.solvers.solver import Algorithm, using

SOLVERS = [
    Algorithm(
        name="tuned",
        summary="a T-join with a boundary, by regions that all grow at once; compiled when large",
        cost="polynomial; usually close to linear",
        function=using(matching.solve, regions.heaviest_matching),
        warm_up=regions.warm_up,
    ),
    Algorithm(
        name="edmonds",
        summary="Edmonds's blossom algorithm, one alternating tree at a time",
        cost="O(n²m)",
        function=using(matching.solve, edmonds.heaviest_matching),
    ),
]
