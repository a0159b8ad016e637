"""The solvers of `t-join-packing`."""

from tightcut.solvers.packing.t_joins import papers, tuned
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Matsuoka's scheme on the tuned engines, checking T-cuts only now and then",
        cost="polynomial, as Matsuoka's scheme; usually one minimum T-cut for many joins",
        function=tuned.solve,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="barahona",
        summary="Barahona's laminar family of tight cuts, with Newton steps",
        cost="O(n⁶)",
        function=papers.by_barahona,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme over Karzanov's T-joins and Padberg and Rao's T-cuts",
        cost="m + 1 shortest T-joins and m² + 1 minimum T-cuts",
        function=papers.by_matsuoka,
    ),
    Algorithm(
        name="cp-sat",
        summary="integral instances only: CP-SAT's search",
        cost="exponential, within a fixed budget",
        function=tuned.by_cp_sat,
        warm_up=tuned.warm_up,
    ),
)
