"""The solvers of `dicut`."""

from tightcut.solvers.dijoins import dicut, sweeps
from tightcut.solvers.dijoins.tuned import dicut as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="compiled local flows, each from all the vertices settled before",
        cost="at most 2n flows of O(n²m)",
        function=using(dicut.solve, tuned.sweep),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="hao-orlin",
        summary="Hao and Orlin: all the sinks in one run of push–relabel",
        cost="O(n³ + nm)",
        function=using(dicut.solve, sweeps.hao_orlin),
    ),
    Algorithm(
        name="max-flows",
        summary="one maximum flow for each source component and each sink component",
        cost="at most 2n flows of O(n²m)",
        function=using(dicut.solve, sweeps.max_flows),
    ),
)
