"""The solvers of `min-cost-flow`."""

from tightcut.solvers.min_cost_flows import capacity_scaling
from tightcut.solvers.min_cost_flows.reduction import solve
from tightcut.solvers.min_cost_flows.tuned import engine as tuned
from tightcut.solvers.paths import bellman_ford
from tightcut.solvers.paths.tuned import distances
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Goldberg and Tarjan's cost scaling, compiled",
        cost="O(n²m log nC)",
        function=using(solve, tuned.cheapest_flow, distances.from_all, "operations"),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="capacity-scaling",
        summary="Edmonds and Karp: successive shortest paths, in lots of falling size",
        cost="O(m² log m log U)",
        function=using(solve, capacity_scaling.cheapest_flow, bellman_ford.from_all, "flow_steps"),
    ),
)
