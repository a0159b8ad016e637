"""The lightest dicut is the optimum of min c·x with x(J) ≥ 1: the dual of packing dijoins."""

from tightcut.certificates.lp import dijoin_packing
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.dicut import Dicut
from tightcut.problems.kinds.dijoin_packing import DijoinPacking


def solve_lp(instance: Dicut) -> Estimate:
    dual = dijoin_packing.solve_lp(DijoinPacking(graph=instance.graph))
    return Estimate("infeasible") if dual.status == "unbounded" else dual
