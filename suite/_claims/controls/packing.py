"""Controls for the packing algorithms: older or plainer ways to take their steps."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from tightcut._claims.claim import Control
from tightcut._claims.controls import counting
from tightcut.problems.answer import Answer
from tightcut.problems.kinds.arborescence_packing import ArborescencePacking
from tightcut.problems.kinds.t_join_packing import TJoinPacking
from tightcut.problems.numbers import Number
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.padberg_rao import by_contraction
from tightcut.solvers.dijoins import packing as dijoins
from tightcut.solvers.dijoins import sweeps
from tightcut.solvers.dijoins.dicut import lightest_dicut
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.frank import PrimalDual, spanning_tree
from tightcut.solvers.packing import matsuoka
from tightcut.solvers.packing.answers import cut_answer
from tightcut.solvers.packing.arborescences import oracles as arborescences
from tightcut.solvers.packing.clutter import Clutter, Cover, Member, Packing
from tightcut.solvers.packing.residual import Residual
from tightcut.solvers.packing.t_joins import barahona
from tightcut.solvers.packing.t_joins.oracles import Oracles
from tightcut.solvers.solver import using
from tightcut.solvers.t_joins.karzanov.stages import with_scans


class _OneAtATime(Residual):
    def packing_capacity(
        self, member: Member, *, whole: bool = False
    ) -> tuple[Fraction, Cover | None]:
        """Take one copy a step, as the proofs of the packing theorems do: τ steps or more."""
        alpha, tight = super().packing_capacity(member, whole=whole)
        return (alpha, tight) if alpha <= self.scale else (Fraction(self.scale), None)


class _Bisecting(Residual):
    def packing_capacity(
        self, member: Member, *, whole: bool = False
    ) -> tuple[Fraction, Cover | None]:
        """Find α by binary search: one call for each bit of the capacities.

        Its denominator is below |member|, so an interval of 1/|member|² holds no other candidate.
        """
        most = min(map(self.left.__getitem__, member))
        fits, fails, tight = Fraction(0), Fraction(most + 1), None
        while (fails - fits) * len(member) ** 2 >= 1:
            middle = (fits + fails) / 2
            if middle > most:
                fails = middle
                continue
            cover = self._ask(self._without(member, middle))
            if cover.weight(self.left) - len(cover.elements & member) * middle < self.tau - middle:
                fails, tight = middle, cover
            else:
                fits = middle
        if tight is None:
            return Fraction(most), None
        return Fraction(tight.weight(self.left) - self.tau, len(tight.elements & member) - 1), tight


def _arborescences(instance: ArborescencePacking, count: Counters, steps: type[Residual]) -> Answer:
    clutter = Clutter(
        partial(arborescences.cheapest_arborescence, instance),
        partial(arborescences.lightest_rooted_cut, instance, count),
    )
    return cut_answer(instance, matsuoka.pack(instance.capacities, clutter, count, steps))


def _on_plain_oracles(instance: TJoinPacking, count: Counters) -> Answer:
    oracles = Oracles(instance.graph, instance.terminals, count, with_scans, by_contraction)
    return cut_answer(instance, barahona.pack(instance.capacities, oracles))


def _from_scratch(digraph: Digraph, capacities: Sequence[Number], count: Counters) -> Packing:
    """Start Frank's algorithm anew each time, and find each dicut by separate maximum flows."""

    def cheapest(costs: Sequence[int]) -> list[int]:
        return PrimalDual(digraph, spanning_tree(digraph, costs), count).cheapest(costs)

    def lightest(weights: Sequence[int]) -> Cover:
        shore = lightest_dicut(digraph, weights, count, sweeps.max_flows)[0]
        return Cover(digraph.dicut(shore), shore)

    return matsuoka.pack(capacities, Clutter(cheapest, lightest), count)


ONE_AT_A_TIME = Control(
    "matsuoka taking one copy a step", counting(using(_arborescences, _OneAtATime))
)
BISECTION = Control(
    "matsuoka with binary search for α", counting(using(_arborescences, _Bisecting))
)
PLAIN_ORACLES = Control("barahona on O(p⁴) joins and recursive T-cuts", counting(_on_plain_oracles))
FROM_SCRATCH = Control(
    "matsuoka with separate flows, restarting Frank's algorithm",
    counting(using(dijoins.solve, _from_scratch)),
)
