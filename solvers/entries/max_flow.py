"""The solvers of `max-flow`."""

from tightcut.solvers.max_flows import push_relabel
from tightcut.solvers.max_flows.engine import dinic, solve
from tightcut.solvers.max_flows.tuned import engine as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="compiled push–relabel that looks ahead, after a search from both ends",
        cost="O(n²m)",
        function=using(solve, tuned.max_flow),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="dinic",
        summary="Dinic: blocking flows along shortest paths",
        cost="O(n²m)",
        function=using(solve, dinic),
    ),
    Algorithm(
        name="push-relabel",
        summary="Goldberg and Tarjan: push–relabel, first in, first out",
        cost="O(n³ + nm)",
        function=using(solve, push_relabel.max_flow),
    ),
)
