"""The solvers of `t-join-packing`."""

from tightcut.solvers.packing.t_joins import papers, tuned
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Matsuoka's scheme on the tuned engines, checking T-cuts only now and then",
        function=tuned.solve,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="barahona",
        summary="Barahona's laminar family of tight cuts, with Newton steps: O(n⁶)",
        function=papers.by_barahona,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme over Karzanov's T-joins and Padberg and Rao's T-cuts",
        function=papers.by_matsuoka,
    ),
    Algorithm(
        name="cp-sat",
        summary="integral instances only: CP-SAT's search",
        function=tuned.by_cp_sat,
        warm_up=tuned.warm_up,
    ),
)
