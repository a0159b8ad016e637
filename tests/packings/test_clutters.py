"""Matsuoka's scheme on listed clutters and on a user's oracles, and the exact simplex."""

import random
from fractions import Fraction
from functools import partial

import pytest

import tightcut
from by_problem._brute_force.graphs import subsets
from support import proved
from tightcut import clutters
from tightcut.certificates.lp._estimate import estimate
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.explicit import oracles
from tightcut.solvers.packing.residual import Residual

TRIANGLE = [[0, 1], [0, 2], [1, 2]]
K4_JOINS = [[0, 1, 2], [0, 3, 4], [1, 3, 5], [2, 4, 5], [0, 5], [1, 4], [2, 3]]


def listed(weights, members):
    return {"problem": "clutter-packing", "weights": weights, "members": members}


def covers_of(members, n):
    return [cover for cover in subsets(range(n)) if all(set(cover) & set(m) for m in members)]


def least_of(sets):
    return lambda costs: min(sets, key=lambda chosen: sum(costs[e] for e in chosen), default=None)


def test_one_newton_step_is_not_enough():
    members = list(map(frozenset, [{0, 6}, {2, 5}, {1, 3}, {3, 4, 5, 6}]))
    count = Counters()
    residual = Residual(
        [5, 1, 5, 4, 4, 4, 5], partial(oracles.lightest_cover, members, count), count
    )
    amount, cover = residual.pack(members[3])
    assert (amount, count["newton_steps"]) == (0, 2)
    assert len(cover.elements & members[3]) > 1


def test_the_triangle_gives_a_witness_to_one_solver_and_halves_to_the_other():
    with pytest.raises(tightcut.Unsupported, match="not ideal") as refusal:
        tightcut.solve(listed([1, 1, 1], TRIANGLE), "matsuoka")
    assert refusal.value.witness["widths"] == [1, 1, 1]
    answer = proved(listed([1, 1, 1], TRIANGLE))
    assert (answer.value, answer.certificate) == (Fraction(3, 2), {"cover": [Fraction(1, 2)] * 3})


def test_any_clutter_is_either_packed_or_shown_not_to_be_ideal():
    outcomes = []
    for seed in range(300):
        rng = random.Random(seed)
        n = rng.randint(3, 7)
        members = [rng.sample(range(n), rng.choice([2, 2, 3])) for _ in range(rng.randint(3, 9))]
        instance = listed([rng.randint(1, 4) for _ in range(n)], members)
        best = proved(instance, "simplex").value
        try:
            assert proved(instance, "matsuoka").value == best
            outcomes.append("packed")
        except tightcut.Unsupported as refusal:
            witness = refusal.witness
            lengths, widths = witness["lengths"], witness["widths"]
            length = min(sum(lengths[e] for e in member) for member in members)
            width = min(sum(widths[e] for e in cover) for cover in covers_of(members, n))
            assert min(lengths + widths) >= 0
            assert length * width > sum(a * b for a, b in zip(lengths, widths, strict=True))
            assert length == sum(lengths[e] for e in witness["member"])
            assert width == sum(widths[e] for e in witness["cover"])
            outcomes.append("witness")
    assert min(outcomes.count("packed"), outcomes.count("witness")) > 30


def test_a_clutter_that_is_not_ideal_may_still_have_a_whole_cover():
    members = [[0, 1], [0, 2], [1, 3], [0, 3, 4], [2, 3, 4]]
    assert proved(listed([3, 1, 1, 4, 2], members)).value == 4


def test_the_search_for_a_cover_gives_up_rather_than_spin(monkeypatch):
    monkeypatch.setattr(oracles, "SEARCH_LIMIT", 1000)
    with pytest.raises(tightcut.Unsupported, match="too long"):
        tightcut.solve(tightcut.generate("clutter-packing", "triples", 40), "matsuoka")


@pytest.mark.parametrize("weights", ["unit", "zeros", "uniform"])
def test_the_simplex_survives_degeneracy_and_agrees_with_glop(weights):
    instance = tightcut.generate("clutter-packing", "triples", 40, 1, weights)
    answer = proved(instance)
    assert len(answer.solution["packing"]) <= 40
    assert estimate(instance).agrees("optimal", answer.value)


def test_a_user_gets_minimal_members_from_oracles_that_pad_theirs():
    padded = [[*member, extra] for member in K4_JOINS for extra in range(6) if extra not in member]
    weights = [3, "5/2", 2, 2, 0.5, 4]
    answer = clutters.pack(weights, least_of(padded + K4_JOINS), least_of(covers_of(K4_JOINS, 6)))
    assert tightcut.check(listed(weights, K4_JOINS), answer)
    assert answer.counters["member_calls"] <= 7


def test_a_users_degenerate_clutters():
    assert clutters.pack([1], least_of([[]]), least_of([])).status == "unbounded"
    assert clutters.pack([1], least_of([]), least_of([[]])).value == 0


@pytest.mark.parametrize(
    ("weights", "member", "cover", "message"),
    [
        ([1, -1], [0], [0], r"weights\[1\]: the weight -1 is negative"),
        ([1, 1], [2], [0], "cheapest_member: 2 is no position"),
        ([1, 1], None, [0], "cheapest_member: expected a list"),
        ([1, 1], [0], [0, 0], "lightest_cover: position 0 is listed twice"),
        ([1, 1], [1], [0], r"the cover \[0\] misses the member \[1\]"),
        ([1, 1], [], [0], "misses the member"),
    ],
)
def test_faulty_oracles_are_named(weights, member, cover, message):
    with pytest.raises(tightcut.InputError, match=message):
        clutters.pack(weights, lambda _: member, lambda _: cover)


def test_a_cover_oracle_that_contradicts_itself_is_caught():
    answers = iter([[1], [0]])
    with pytest.raises(tightcut.InputError, match="not a lightest one"):
        clutters.pack([1, 5], lambda _: [0, 1], lambda _: next(answers))


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"members": [[0, 3]]}, r"members\[0\]: 3 is no position among 3"),
        ({"members": [[0], [True]]}, r"members\[1\]: True is no position"),
        ({"members": [1]}, r"members\[0\]: expected a list"),
        ({"integral": "yes"}, "integral: expected true or false"),
    ],
)
def test_bad_instances(fields, message):
    with pytest.raises(tightcut.InputError, match=message):
        tightcut.load(listed([1, 1, 1], TRIANGLE) | fields)
