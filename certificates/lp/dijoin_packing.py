"""The packing LP, with a column for each dijoin that the dicut LP prices out."""

from tightcut.certificates.lp._columns import greatest_packing
from tightcut.certificates.lp._dicuts import DijoinLP
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.dijoin_packing import DijoinPacking


def solve_lp(instance: DijoinPacking) -> Estimate:
    lp = DijoinLP(instance.graph)
    return greatest_packing(
        instance, lambda prices: [lp.cheapest(prices)[1]] if lp.has_dijoin else []
    )
