"""The control for Padberg and Rao's separation: their recursion in place of a cut tree."""

from tightcut._claims.claim import Control
from tightcut._claims.controls import counting
from tightcut.problems.answer import Answer
from tightcut.problems.kinds.blossom_separation import BlossomSeparation
from tightcut.solvers.blossoms.point import Point, separation_answer
from tightcut.solvers.blossoms.split_graph import SplitGraph, blossoms_of
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.padberg_rao import by_contraction


def _by_recursion(instance: BlossomSeparation, count: Counters) -> Answer:
    """Up to (n + m)² flows in the split graph. It finds one blossom, and proves nothing."""
    point = Point(instance)
    cuts = SplitGraph(point).cuts
    lightest = [by_contraction(cuts, count)] if cuts.terminals else []
    shores = [cut.shore for cut in lightest if cut.capacity < point.scale]
    return separation_answer(instance, blossoms_of(shores, point, count), point.scale, None)


RECURSION = Control("padberg-rao by recursive contraction", counting(_by_recursion))
