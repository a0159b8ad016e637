"""The cheapest dijoin is the optimum of the dicut LP."""

from tightcut.certificates.lp._dicuts import DijoinLP
from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import trusted_floats
from tightcut.problems.kinds.dijoin import Dijoin


def solve_lp(instance: Dijoin) -> Estimate:
    costs, unit = trusted_floats(instance.graph.weights)
    lp = DijoinLP(instance.graph)
    return (
        Estimate("optimal", lp.cheapest(costs)[0], unit)
        if lp.has_dijoin
        else Estimate("infeasible")
    )
