"""Matsuoka, "Fractional packing in ideal clutters", section 3. Here n counts the elements."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from tightcut._api import generate
from tightcut._claims.claim import CountedBound, GrowthRate, counter
from tightcut._claims.controls.packing import BISECTION, ONE_AT_A_TIME
from tightcut._claims.sweeps import with_bits
from tightcut.generators.rng import Rng
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance
from tightcut.problems.kinds._packing import PackingInstance
from tightcut.problems.kinds.clutter_packing import ClutterPacking
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.answers import cover_answer
from tightcut.solvers.packing.clutter import Clutter, Member
from tightcut.solvers.packing.explicit.oracles import lightest_cover
from tightcut.solvers.packing.matsuoka import pack

PAPER = "Matsuoka"

_HARD_FAMILIES = (
    ("t-join-packing", "two-factor-sums"),
    ("t-join-packing", "nested-odd-sets"),
    ("arborescence-packing", "clusters"),
    ("path-packing", "layered"),
    ("clutter-packing", "k4-triangles"),
    ("clutter-packing", "bipartite-edges"),
)


def hard_instances(is_full: bool) -> Iterator[Instance]:
    for seed in range(150 if is_full else 12):
        for problem, family in _HARD_FAMILIES:
            yield generate(problem, family, 4 + seed % (16 if is_full else 11), seed)


def joins_of_k4(is_full: bool) -> Iterator[Instance]:
    """The minimal T-joins of K₄ with T = V: four stars and three perfect matchings."""
    members = [[0, 1, 2], [0, 3, 4], [1, 3, 5], [2, 4, 5], [0, 5], [1, 4], [2, 3]]
    fields = {"name": "joins-of-k4", "weights": [1] * 6, "members": members}
    yield read_instance(fields, "clutter-packing")


def listed_clutters(is_full: bool) -> Iterator[Instance]:
    yield from joins_of_k4(is_full)
    yield from (i for i in hard_instances(is_full) if isinstance(i, ClutterPacking))


def largest_members_first(instance: Instance) -> Answer:
    """Run the scheme with an oracle that breaks ties towards larger members, as it is free to."""
    assert isinstance(instance, ClutterPacking)
    members, count = instance.members, Counters()

    def cheapest(costs: Sequence[int]) -> Member:
        return min(members, key=lambda member: (sum(costs[e] for e in member), -len(member)))

    clutter = Clutter(cheapest, partial(lightest_cover, members, count))
    answer = cover_answer(pack(instance.weights, clutter, count), len(instance.weights))
    return replace(answer, counters=dict(count))


def of_elements(bound: Callable[[int], int]) -> Callable[[Instance, Answer], int]:
    def allowed(instance: Instance, _: Answer) -> int:
        assert isinstance(instance, PackingInstance)
        return bound(len(instance.stated_capacities))

    return allowed


def clusters_with_bits(bits: int, seed: int) -> Instance:
    return with_bits(generate("arborescence-packing", "clusters", 8, seed, "huge"), bits, Rng(seed))


_counted = partial(CountedBound, paper=PAPER, solver="matsuoka", instances=hard_instances)
_member_calls = partial(_counted, observed=counter("member_calls"))
_rate = partial(
    GrowthRate, paper=PAPER, solver="matsuoka", parameter="bits", instance=clusters_with_bits
)

CLAIMS = [
    _member_calls(
        id="matsuoka-member-calls-as-printed",
        statement="Theorem 3.8 as printed: at most n calls for a cheapest member",
        solver=largest_members_first,
        instances=joins_of_k4,
        allowed=of_elements(lambda n: n),
        misprinted=True,
    ),
    _member_calls(
        id="matsuoka-member-calls-corrected",
        statement="corrected: at most n + 1 such calls, under the same unlucky ties",
        solver=largest_members_first,
        instances=listed_clutters,
        allowed=of_elements(lambda n: n + 1),
    ),
    _member_calls(
        id="matsuoka-member-calls",
        statement="at most n + 1 calls for a cheapest T-join, arborescence, path or listed member",
        allowed=of_elements(lambda n: n + 1),
    ),
    _counted(
        id="matsuoka-cover-calls",
        statement="at most n² calls for a lightest cover, and one more for the first τ",
        observed=counter("cover_calls"),
        allowed=of_elements(lambda n: n * n + 1),
    ),
    _counted(
        id="matsuoka-newton-steps",
        statement="Lemma 3.2: one packing capacity takes at most n calls for a lightest cover",
        observed=counter("most_cover_calls"),
        allowed=of_elements(lambda n: n),
    ),
    _counted(
        id="matsuoka-support",
        statement="Corollary 3.9: the packing uses at most n members",
        observed=lambda _, answer: len((answer.solution or {})["packing"]),
        allowed=of_elements(lambda n: n),
    ),
    _rate(
        id="matsuoka-growth-of-member-calls",
        statement="O(n) calls for a cheapest member, however many bits the capacities have",
        values=(4, 5, 7, 9),
        control=ONE_AT_A_TIME,
        counter="member_calls",
        bound=lambda size: size["m"],
    ),
    _rate(
        id="matsuoka-growth-of-cover-calls",
        statement="O(n²) calls for a lightest cover, however many bits the capacities have",
        values=(8, 16, 32, 64),
        full_values=(8, 24, 72, 216),
        control=BISECTION,
        counter="cover_calls",
        bound=lambda size: size["m"] ** 2,
    ),
]
