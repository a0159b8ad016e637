"""Fractional packings of dijoins: Matsuoka's scheme with the oracles of his section 4."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.dijoin_packing import DijoinPacking
from tightcut.problems.numbers import Number
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins import sweeps
from tightcut.solvers.dijoins.dicut import lightest_dicut
from tightcut.solvers.dijoins.digraph import Digraph, Shore
from tightcut.solvers.dijoins.frank import PrimalDual, spanning_tree
from tightcut.solvers.dijoins.integral import search
from tightcut.solvers.packing.answers import UNBOUNDED, cut_answer, searched_answer
from tightcut.solvers.packing.clutter import Clutter, Cover, Member, Packing
from tightcut.solvers.packing.integral import EFFORT, round_and_search
from tightcut.solvers.packing.matsuoka import pack

Packer: TypeAlias = Callable[[Digraph, Sequence[Number], Counters], Packing]
"""Returns a maximum fractional packing in a digraph that has a dicut."""


def solve(instance: DijoinPacking, count: Counters, packer: Packer) -> Answer:
    digraph = Digraph.of(instance.graph)
    if digraph.is_strong:
        return UNBOUNDED
    return cut_answer(instance, packer(digraph, instance.capacities, count))


def solve_either_kind(instance: DijoinPacking, count: Counters, packer: Packer) -> Answer:
    """The same, but an integral instance gets CP-SAT's help with what rounding down leaves."""
    if not instance.integral or Digraph.of(instance.graph).is_strong:
        return solve(instance, count, packer)
    packing, finished = integral_packing(instance, count, packer)
    return searched_answer(instance, packing, finished=finished)


def integral_packing(
    instance: DijoinPacking, count: Counters, packer: Packer, effort: float = EFFORT
) -> tuple[Packing, bool]:
    """Return a packing of a digraph that has a dicut, and whether it is known to be largest."""
    digraph, capacities = Digraph.of(instance.graph), list(map(int, instance.capacities))
    fractional = packer(digraph, capacities, count)
    return round_and_search(capacities, fractional, partial(search, digraph, count, effort), count)


def plain(digraph: Digraph, capacities: Sequence[Number], count: Counters) -> Packing:
    return pack(capacities, oracles(digraph, count), count)


def cross_free(digraph: Digraph, capacities: Sequence[Number], count: Counters) -> Packing:
    clutter = replace(oracles(digraph, count), uncross=partial(uncross, digraph, count))
    return pack(capacities, clutter, count)


def oracles(digraph: Digraph, count: Counters) -> Clutter:
    """Frank's algorithm and Hao and Orlin's. The scheme's costs only rise, so Frank's resumes."""

    frank = PrimalDual(digraph, spanning_tree(digraph, [0] * digraph.m), count)

    def lightest_cover(capacities: Sequence[int]) -> Cover:
        return _cover(digraph, lightest_dicut(digraph, capacities, count, sweeps.hao_orlin)[0])

    return Clutter(frank.cheapest, lightest_cover)


def uncross(
    digraph: Digraph, count: Counters, new: Cover, member: Member, stored: Sequence[Cover]
) -> Cover:
    """Return a tight dicut that `member` meets more than once and that crosses none of `stored`.

    The paper gives no rule. The meet and the join of two crossing tight shores are tight, and
    the member meets them three times or more together. Either crosses fewer stored shores.
    """
    while crossed := next((c for c in stored if crosses(new.shore, c.shore, digraph.n)), None):
        count["uncrossings"] += 1
        halves = (new.shore & crossed.shore, new.shore | crossed.shore)
        new = max(
            (_cover(digraph, half) for half in halves), key=lambda c: len(c.elements & member)
        )
    return new


def crosses(a: Shore, b: Shore, n: int) -> bool:
    return bool(a & b and a - b and b - a) and len(a | b) < n


def _cover(digraph: Digraph, shore: Shore) -> Cover:
    return Cover(digraph.dicut(shore), shore)
