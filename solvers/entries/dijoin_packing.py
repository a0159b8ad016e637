"""The solvers of `dijoin-packing`."""

from tightcut.solvers.dijoins import packing
from tightcut.solvers.dijoins.tuned import packing as tuned
from tightcut.solvers.packing import integral
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Matsuoka's scheme with long steps, compiled; CP-SAT for integral packings",
        cost="polynomial, as Matsuoka's scheme",
        function=using(packing.solve_either_kind, tuned.pack),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme, over the algorithms of Frank and of Hao and Orlin",
        cost="O(n³m²): m + 1 cheapest dijoins and O(m + n²) lightest dicuts",
        function=using(packing.solve, packing.plain),
    ),
    Algorithm(
        name="matsuoka-cross-free",
        summary="Matsuoka's section 4: the same, keeping the tight dicuts cross-free",
        cost="O(n³m²)",
        function=using(packing.solve, packing.cross_free),
    ),
    Algorithm(
        name="cp-sat",
        summary="for integral packings: round down, and let CP-SAT pack the rest",
        cost="as `matsuoka`, then exponential within a fixed budget",
        function=using(packing.solve_either_kind, packing.plain),
        warm_up=integral.warm_up,
    ),
)
