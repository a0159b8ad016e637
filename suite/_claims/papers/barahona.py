"""Barahona, "Fractional packing of T-joins"."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tightcut._api import generate
from tightcut._claims.claim import CountedBound, GrowthRate, Sizes, counter, of_sizes
from tightcut._claims.controls.packing import PLAIN_ORACLES
from tightcut._claims.papers._capacities import unmoved_by_capacities
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.problems.kinds.t_join_packing import TJoinPacking
from tightcut.problems.numbers import ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.answers import cut_answer
from tightcut.solvers.packing.residual import Residual
from tightcut.solvers.packing.t_joins.barahona import pack
from tightcut.solvers.packing.t_joins.oracles import Oracles

PAPER = "Barahona"
_packing = partial(generate, "t-join-packing")


def hard_instances(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 10):
        size = 8 + 2 * (seed % (9 if is_full else 5))
        for family in ("matching-sums", "two-factor-sums", "nested-odd-sets", "path-sums", "cubic"):
            yield _packing(family, size, seed)
        yield _packing("petersen", 10, seed, "ties")


def ladders(is_full: bool) -> Iterator[Instance]:
    return (_packing("newton-ladder", 4 * steps + 2) for steps in range(1, 13 if is_full else 6))


def chords_first(instance: Instance) -> Answer:
    """Start with the ladder's chords, as Step 1 is free to. No random family is as hard."""
    assert isinstance(instance, TJoinPacking)
    count, chords = Counters(), frozenset(range(instance.graph.n // 2))
    oracles = Oracles(instance.graph, instance.terminals, count)
    residual = Residual(instance.capacities, oracles.lightest_cut, count)
    amount, _ = residual.pack(chords)
    packing = pack([ratio(left, residual.scale) for left in residual.left], oracles)
    packing.add(chords, amount)
    packing.cover = residual.lightest_cover
    return replace(cut_answer(instance, packing), counters=dict(count))


def family_size(answer: Answer) -> int:
    return answer.counters.get("family_size", 0)


def flow_bound(size: Sizes) -> int:
    """Section 6's count, and n − 1 more for the first λ, which it leaves out."""
    n, m = size["n"], size["m"]
    return (m + 1) * (n - 1) + (2 * n - 1) * (n - 1) ** 2


_counted = partial(CountedBound, paper=PAPER, solver="barahona", instances=hard_instances)
_rate = partial(
    GrowthRate,
    paper=PAPER,
    solver="barahona",
    parameter="n",
    values=(6, 8, 12, 16),
    full_values=(8, 12, 16, 24, 32),
    instance=lambda n, seed: _packing("matching-sums", n, seed, summands=n // 2),
    control=PLAIN_ORACLES,
)

CLAIMS = [
    _counted(
        id="barahona-iterations",
        statement="there are at most 2n − 1 + m iterations",
        observed=counter("iterations"),
        allowed=of_sizes(lambda size: 2 * size["n"] - 1 + size["m"]),
    ),
    _counted(
        id="barahona-family",
        statement="the laminar family Φ has at most 2n − 1 tight sets",
        observed=counter("family_size"),
        allowed=of_sizes(lambda size: 2 * size["n"] - 1),
    ),
    _counted(
        id="barahona-join-size",
        statement="each join of Step 1 has at most n − 1 edges",
        observed=counter("largest_member"),
        allowed=of_sizes(lambda size: size["n"] - 1),
    ),
    _counted(
        id="barahona-newton-steps",
        statement="finding one α takes at most n − 1 minimum T-cuts",
        observed=counter("most_cover_calls"),
        allowed=of_sizes(lambda size: size["n"] - 1),
    ),
    _counted(
        id="barahona-newton-ladder",
        statement="sharper: at most (n + 2)/4 when the join is a perfect matching, as k is odd",
        solver=chords_first,
        instances=ladders,
        observed=counter("most_cover_calls"),
        allowed=of_sizes(lambda size: (size["n"] + 2) // 4),
    ),
    _counted(
        id="barahona-flows",
        statement="there are at most (m + 1)(n − 1) + (2n − 1)(n − 1)² minimum st-cuts",
        observed=counter("max_flows"),
        allowed=of_sizes(flow_bound),
    ),
    _counted(
        id="barahona-step-1-matchings",
        statement="Step 1 solves one matching for the graph, and at most one for each set of Φ",
        observed=counter("most_step1_matchings"),
        allowed=lambda _, answer: 1 + family_size(answer),
    ),
    _counted(
        id="barahona-step-1-nodes",
        statement="those have n + 2|Φ| + 1 nodes together, which is why Step 1 takes O(n³)",
        observed=counter("most_step1_matching_nodes"),
        allowed=lambda instance, answer: instance.dimensions()["n"] + 2 * family_size(answer) + 1,
    ),
    _rate(
        id="barahona-growth-of-step-1",
        statement="O(n³) operations for one Step 1, on sums of n/2 perfect matchings",
        bound=lambda size: size["n"] ** 3,
        counter="most_step1_operations",
    ),
    _rate(
        id="barahona-growth-in-n",
        statement="O(n⁶) operations, on sums of n/2 perfect matchings",
        bound=lambda size: size["n"] ** 6,
    ),
    *unmoved_by_capacities(
        ("barahona-growth-in-capacities", "barahona-growth-in-long-capacities"),
        PAPER,
        "t-join-packing",
        "barahona",
        lambda seed: _packing("two-factor-sums", 8, seed),
    ),
]
