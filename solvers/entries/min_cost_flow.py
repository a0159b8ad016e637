"""The solvers of `min-cost-flow`."""

from tightcut.solvers.min_cost_flows import capacity_scaling
from tightcut.solvers.min_cost_flows.reduction import solve
from tightcut.solvers.min_cost_flows.tuned import engine as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Goldberg and Tarjan's cost scaling, compiled",
        cost="O(n²m log nC)",
        function=using(solve, tuned.cheapest_flow),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="capacity-scaling",
        summary="Edmonds and Karp: successive shortest paths, in lots of falling size",
        cost="O(m² log m log U)",
        function=using(solve, capacity_scaling.cheapest_flow),
    ),
)
