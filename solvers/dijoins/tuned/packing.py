"""Matsuoka's scheme on the tuned kernels, choosing dijoins that allow long steps."""

from collections.abc import Collection, Sequence
from math import isqrt

from tightcut.problems.kinds.dijoin_packing import DijoinPacking
from tightcut.problems.numbers import Number, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.tuned import dicut, dijoin
from tightcut.solvers.machine import choose_machine
from tightcut.solvers.packing import integral
from tightcut.solvers.packing.clutter import Cover, Member, Packing
from tightcut.solvers.packing.residual import Residual

_LARGE = 200
"""Arcs."""
_DEAREST = 2**16
"""The most that an arc costs for being nearly used up."""


def pack(digraph: Digraph, capacities: Sequence[Number], count: Counters) -> Packing:
    """Each step still lowers the dimension of the face, so there are at most m + 1.

    The dicuts around sources and sinks are looked at directly, which saves a step of length zero
    for each one that is tight.
    """
    residual = Residual(capacities, _Covers(digraph, count), count)
    found = Packing(residual.lightest_cover)
    loose = digraph.extreme_dicuts()
    tight: list[Collection[int]] = [residual.lightest_cover.elements]
    tolls = [0] * digraph.m
    while residual.tau > 0:
        is_tight = [sum(map(residual.left.__getitem__, cut)) == residual.tau for cut in loose]
        tight += [cut for cut, flag in zip(loose, is_tight, strict=True) if flag]
        loose = [cut for cut, flag in zip(loose, is_tight, strict=True) if not flag]
        while tight:
            for arc in tight.pop():
                tolls[arc] += 1
        member = _roomy_dijoin(digraph, residual, tolls, count)
        amount, cover = residual.pack(member)
        found.add(member, amount)
        if cover is not None:
            tight.append(cover.elements)
    count["members"] += len(found.weights)
    return found


def _roomy_dijoin(
    digraph: Digraph, residual: Residual, tolls: Sequence[int], count: Counters
) -> Member:
    """Return a dijoin on the face. `tolls` says how many tight dicuts hold each arc.

    Among those, an arc costs the inverse square of what it has left, in all less than one toll.
    """
    toll, top = digraph.n * _DEAREST, 4 * min(residual.tau, max(residual.left)) ** 2
    scarce = isqrt(top // _DEAREST)
    costs = [
        toll * cuts + (top // left**2 + 1 if left > scarce else _DEAREST if left else toll)
        for cuts, left in zip(tolls, residual.left, strict=True)
    ]
    count["member_calls"] += 1
    return frozenset(dijoin.cheapest_arcs(digraph, costs, count, is_large=digraph.m >= _LARGE))


def warm_up(instance: DijoinPacking) -> None:
    is_large = instance.graph.m >= _LARGE
    dicut.warm_up_on(dicut.machine_for(to_integers(instance.capacities)[0], is_large=is_large))
    dijoin.warm_up_on(choose_machine(is_large=is_large, largest_number=0))
    integral.warm_up(instance)


class _Covers:
    """Fractional steps scale the capacities up, so each call chooses its machine anew."""

    def __init__(self, digraph: Digraph, count: Counters) -> None:
        self.digraph, self.count = digraph, count
        self.sweepers: dict[str, list[dicut.Sweeper]] = {}

    def __call__(self, capacities: Sequence[int]) -> Cover:
        digraph = self.digraph
        machine = dicut.machine_for(capacities, is_large=digraph.m >= _LARGE)
        if machine.mode not in self.sweepers:
            self.sweepers[machine.mode] = [
                dicut.Sweeper(machine, side, self.count) for side in (digraph, digraph.reverse)
            ]
        outward, inward = self.sweepers[machine.mode]
        array = machine.array(capacities)
        into = outward.sweep(array, sum(capacities) + 1)
        out_of = inward.sweep(array, into.capacity)
        if out_of.shore is not None:
            return Cover(digraph.reverse.dicut(out_of.shore), digraph.complement(out_of.shore))
        assert into.shore is not None
        return Cover(digraph.dicut(into.shore), into.shore)
