"""The heaviest point of Edmonds's matching polytope. A vertex's slack is an edge to an apex."""

from collections.abc import Sequence

from tightcut.certificates.lp._estimate import Estimate, Skipped
from tightcut.certificates.lp._glop import in_units
from tightcut.certificates.lp._matchings import MatchingProgram
from tightcut.certificates.lp._model import Real
from tightcut.problems.kinds.matching import Matching


def solve_lp(instance: Matching) -> Estimate:
    n = instance.graph.n
    edges = [(u, v, weight) for u, v, weight in instance.graph.edges() if u != v]
    weights, unit = in_units([weight for _, _, weight in edges])
    program = MatchingProgram(n, [(u, v) for u, v, _ in edges] + [(v, n) for v in range(n)])
    if instance.max_cardinality:
        program.require_total(range(len(edges)), round(_maximise(program, [1] * len(edges))))
    return Estimate("optimal", _maximise(program, weights), unit)


def _maximise(program: MatchingProgram, weights: Sequence[int]) -> Real:
    optimum = program.minimise([-weight for weight in weights])
    if optimum is None:
        raise Skipped("GLOP found no matching")
    return -optimum
