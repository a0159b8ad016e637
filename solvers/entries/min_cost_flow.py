"""The solvers of `min-cost-flow`."""

from tightcut.solvers.min_cost_flows import capacity_scaling
from tightcut.solvers.min_cost_flows.reduction import solve
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="capacity-scaling",
        summary="Edmonds and Karp: successive shortest paths, in lots of falling size",
        function=using(solve, capacity_scaling.cheapest_flow),
    ),
)
