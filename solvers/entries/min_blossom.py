"""The solvers of `min-blossom`."""

from tightcut.solvers.blossoms import algorithm_2
from tightcut.solvers.blossoms.tuned import minimum as tuned
from tightcut.solvers.cuts import gomory_hu, gusfield
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Algorithm 2 after shrinking, with flows stopped at the best single vertex",
        cost="at most n local flows of O(n²m)",
        function=tuned.minimise,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="gusfield",
        summary="Algorithm 2 of Letchford, Reinelt and Theis on Gusfield's cut tree",
        cost="O(n⁴), and n − 1 flows for the proof",
        function=using(algorithm_2.minimise, gusfield.cut_tree),
    ),
    Algorithm(
        name="gomory-hu",
        summary="Algorithm 2 on Gomory and Hu's cut tree, with contractions",
        cost="O(n⁴), and n − 1 flows for the proof",
        function=using(algorithm_2.minimise, gomory_hu.cut_tree),
    ),
)
