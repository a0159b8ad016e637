"""The solvers of `min-cut`."""

from tightcut.solvers.max_flows import push_relabel
from tightcut.solvers.max_flows.engine import dinic
from tightcut.solvers.max_flows.tuned.engine import max_flow
from tightcut.solvers.min_cuts import hao_orlin, max_flows, tuned
from tightcut.solvers.min_cuts.sweeps import solve
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="compiled local flows, to the few vertices that capacities alone do not settle",
        cost="n flows of O(n²m)",
        function=using(solve, tuned.sweep, max_flow),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="hao-orlin",
        summary="Hao and Orlin: all the sinks in one run of push–relabel",
        cost="O(n³ + nm)",
        function=using(solve, hao_orlin.sweep, push_relabel.max_flow),
    ),
    Algorithm(
        name="max-flows",
        summary="Dinic's maximum flow to each vertex, from all those before it",
        cost="n flows of O(n²m)",
        function=using(solve, max_flows.sweep, dinic),
    ),
)
