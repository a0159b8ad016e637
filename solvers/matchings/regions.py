"""A heaviest matching as a shortest T-join with a boundary, on the tuned T-join engine.

Let the *fee* C exceed every weight. Each vertex is a terminal, with an edge of length C to the
boundary, and an edge of weight w gets the length 2C − w. Two edges at one vertex then cost more
than sending their far ends to the boundary, so the join is a matching plus the edges of the
unmatched vertices, and its length is nC less the matching's weight.

In the cover a vertex weighs C less all the T-cuts around it, and a larger set twice its T-cut.

The engine is given twice these lengths. Equal weights then give all vertices the same first radius,
where odd lengths would round some down and leave many blossoms to be formed and opened again.
"""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from tightcut.problems.kinds.matching import Matching
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.matchings.matching import CoveredMatching, MatchingTask
from tightcut.solvers.t_joins.engine import NO_SET, CutPacking
from tightcut.solvers.t_joins.notes import extremes_in
from tightcut.solvers.t_joins.perfect_matching import decisive_toll
from tightcut.solvers.t_joins.sparse import solver as joins
from tightcut.solvers.t_joins.sparse.layout import Source, lay_out
from tightcut.solvers.t_joins.sparse.unfolding import Unfolded


class _Cover(NamedTuple):
    """The arrays of a `CutPacking`: first the vertices that weigh anything, then larger sets."""

    innermost: Ints
    weights_2x: Ints
    parents: Ints


class _Sets(NamedTuple):
    """For each set of the engine's packing, and in the last entry for NO_SET."""

    size: Ints  # size[set]: how many vertices it holds.
    depth_2x: Ints  # depth_2x[set]: its weight, and that of all the sets around it.
    kept_as: Ints  # kept_as[set]: the smallest set of the cover, of several vertices, around it.


def heaviest_matching(task: MatchingTask, count: Counters) -> CoveredMatching:
    fee, longest = _fee_and_longest(task.weights)

    def work(machine: Machine, horizon: int) -> CoveredMatching:
        return _solve(machine, horizon, task, fee, count)

    machine = joins.machine_for(len(task.tails), longest)
    return joins.within_horizon(machine, longest, farthest=2 * fee, work=work)


def _fee_and_longest(weights: Sequence[int]) -> tuple[int, int]:
    fee = max(0, max(weights, default=0)) + 1
    return fee, 2 * (2 * fee - min(0, min(weights, default=0)))


def warm_up(instance: Matching) -> None:
    graph = instance.graph
    extremes = extremes_in(graph)
    bonus = decisive_toll(extremes, graph.n // 2) if instance.max_cardinality else 0
    warm_up_for(graph.m, [weight + bonus for weight in extremes])


def warm_up_for(m: int, extremes: Sequence[int]) -> None:
    """Load the kernels for m edges whose least and greatest weights are `extremes`."""
    _, longest = _fee_and_longest(extremes)
    _warm_up_on(joins.machine_for(m, longest))


@cache
def _warm_up_on(machine: Machine) -> None:
    joins.warm_up_on(machine)
    if machine.is_compiled:
        _solve(machine, 100, MatchingTask(2, [0], [1], [1]), 2, Counters())


def _solve(
    machine: Machine, horizon: int, task: MatchingTask, fee: int, count: Counters
) -> CoveredMatching:
    n, m, small = task.n, len(task.tails), machine.small_full
    source = Source(n + 1, small(m + n), small(m + n), machine.full(m + n), boundary=n)
    source.tails[:m] = machine.small_array(task.tails)
    source.heads[:m] = machine.small_array(task.heads)
    source.lengths[:m] = machine.array(task.weights)
    machine.run(charge_fees, source, fee)
    found = joins.grow_regions(
        machine, lay_out(machine, source), m + n, source.tails[m:], horizon, count
    )
    assert found is not None, "every vertex has an edge to the boundary"

    sets = len(found.parents) + 1
    cover = _Cover(small(n), machine.full(n + sets), small(n + sets))
    size = machine.run(
        cover_from_cuts, found, fee, _Sets(small(sets), machine.full(sets), small(sets)), cover
    )
    edges = machine.to_list(found.edges[: bisect_left(found.edges, m)])
    parts = cover.innermost, cover.weights_2x[:size], cover.parents[:size]
    return CoveredMatching(edges, CutPacking(*map(machine.to_list, parts)))


@kernel
def charge_fees(source: Source, fee: int) -> None:
    """Turn the weights into lengths, and give the last edges to the boundary."""
    m = len(source.tails) - source.boundary
    for edge in range(m):
        source.lengths[edge] = 2 * (2 * fee - source.lengths[edge])
    for vertex in range(source.boundary):
        source.tails[m + vertex] = vertex
        source.heads[m + vertex] = source.boundary
        source.lengths[m + vertex] = 2 * fee


@kernel
def cover_from_cuts(cuts: Unfolded, fee: int, sets: _Sets, cover: _Cover) -> int:
    """Fill in `cover`, and return how many sets it has."""
    n, count = len(cover.innermost), len(cuts.parents)
    for vertex in range(n):
        sets.size[cuts.innermost[vertex]] += 1
    total = 0
    for index in range(count):
        sets.size[cuts.parents[index]] += sets.size[index]
        total += sets.size[index] > 1
    for index in range(count - 1, -1, -1):
        cuts.weights_2x[index] >>= 1  # even, since all the lengths were
        sets.depth_2x[index] = cuts.weights_2x[index] + sets.depth_2x[cuts.parents[index]]
    for vertex in range(n):
        total += sets.depth_2x[cuts.innermost[vertex]] < 2 * fee

    place = total
    sets.kept_as[NO_SET] = NO_SET
    for index in range(count - 1, -1, -1):
        sets.kept_as[index] = sets.kept_as[cuts.parents[index]]
        if sets.size[index] > 1:
            place -= 1
            cover.weights_2x[place] = 2 * cuts.weights_2x[index]
            cover.parents[place] = sets.kept_as[index]
            sets.kept_as[index] = place
    for vertex in range(n - 1, -1, -1):
        home = cuts.innermost[vertex]
        cover.innermost[vertex] = sets.kept_as[home]
        if sets.depth_2x[home] < 2 * fee:
            place -= 1
            cover.weights_2x[place] = 2 * fee - sets.depth_2x[home]
            cover.parents[place] = sets.kept_as[home]
            cover.innermost[vertex] = place
    return total
