"""The lightest point of Edmonds's perfect matching polytope."""

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import in_units
from tightcut.certificates.lp._matchings import MatchingProgram
from tightcut.problems.kinds.perfect_matching import PerfectMatching


def solve_lp(instance: PerfectMatching) -> Estimate:
    edges = [(u, v, weight) for u, v, weight in instance.graph.edges() if u != v]
    costs, unit = in_units([weight for _, _, weight in edges])
    optimum = MatchingProgram(instance.graph.n, [(u, v) for u, v, _ in edges]).minimise(costs)
    return Estimate("infeasible") if optimum is None else Estimate("optimal", optimum, unit)
