"""The cheapest arborescence is the optimum of the rooted-cut LP."""

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import in_units
from tightcut.certificates.lp._rooted_cuts import cheapest_branching
from tightcut.problems.kinds.arborescence import Arborescence


def solve_lp(instance: Arborescence) -> Estimate:
    graph = instance.graph
    costs, unit = in_units(graph.weights)
    arcs = list(zip(graph.tails, graph.heads, costs, strict=True))
    roots = range(graph.n) if instance.root is None else [instance.root]
    optimum = cheapest_branching(graph.n, arcs, roots, trees=min(graph.n, 1))
    return Estimate("infeasible") if optimum is None else Estimate("optimal", optimum, unit)
