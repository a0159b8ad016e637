"""Barahona's algorithm step by step, and every T-join packer against the others."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import pytest

import tightcut
from support import edges, proved
from tightcut.certificates.lp._estimate import estimate
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.clutter import cross
from tightcut.solvers.packing.residual import Residual
from tightcut.solvers.packing.t_joins import levelling
from tightcut.solvers.packing.t_joins.barahona import find_join
from tightcut.solvers.packing.t_joins.oracles import Oracles
from tightcut.solvers.packing.t_joins.tight_sets import TightSets

FRACTIONAL = ["tuned", "barahona", "matsuoka"]
HARD = ["two-factor-sums", "nested-odd-sets", "matching-sums", "path-sums", "cubic", "regular"]
TWELVE = edges(
    "0-3:2 0-11:2 1-2:2 1-5:2 2-5:2 3-7:2 4-8:2 4-9:2 6-8:2 6-10:2 7-11:2 9-10:2"
    " 0-2 0-7 1-3 1-9 2-7 3-9 4-6 4-11 5-8 5-10 6-11 8-10"
)


def generate(*args, **options):
    return tightcut.generate("t-join-packing", *args, **options)


def load(rows, terminals, n=0):
    fields = {"vertices": list(range(n)), "edges": rows, "terminals": list(terminals)}
    return tightcut.load({"problem": "t-join-packing", **fields})


def oracles_of(instance):
    return Oracles(instance.graph, instance.terminals, Counters())


def named(rows, text):
    return frozenset([row[:2] for row in rows].index(row[:2]) for row in edges(text))


def is_forest(graph, member):
    piece = list(range(graph.n))
    for edge in member:
        a, b = piece[graph.tails[edge]], piece[graph.heads[edge]]
        piece = [a if name == b else name for name in piece]
    return len(set(piece)) + len(member) == graph.n


@pytest.mark.parametrize("solver", FRACTIONAL)
def test_petersen_packs_three_as_six_halves(solver):
    answer = proved(generate("petersen", 10), solver)
    assert answer.value == 3
    assert [entry["weight"] for entry in answer.solution["packing"]] == [Fraction(1, 2)] * 6


@pytest.mark.parametrize("solver", FRACTIONAL)
def test_hard_families_reach_tight_cuts_and_keep_the_bounds(solver):
    total, denominators = Counter(), set()
    for seed in range(36):
        instance = generate(HARD[seed % 6], 30 if solver == "tuned" else 14, seed)
        answer = proved(instance, solver)
        packing = answer.solution["packing"]
        assert len(packing) <= instance.graph.m
        assert all(e["weight"] > 0 and is_forest(instance.graph, e["members"]) for e in packing)
        total.update(answer.counters)
        denominators |= {entry["weight"].denominator for entry in packing}
    assert max(denominators) > 1
    hard = ["undone_steps"] if solver == "tuned" else ["tightening_steps", "zero_steps"]
    assert all(total[name] >= 5 for name in hard), total


def test_the_family_grows_where_the_printed_uncrossing_would_stall():
    instance = load(TWELVE, range(12), n=12)
    oracles = oracles_of(instance)
    residual = Residual(instance.capacities, oracles.lightest_cut, oracles.count)
    for text in (
        "7-11 0-2 3-9 1-5 4-8 6-10",
        "1-3 6-11 0-7 2-5 8-10 4-9",
        "4-11 0-3 2-7 1-5 9-10 6-8",
    ):
        assert residual.pack(named(TWELVE, text)) == (1, None)
    join = named(TWELVE, "3-7 5-8 0-11 1-2 6-10 4-9")
    assert residual.pack(join)[0] == 0
    old, new = [frozenset({4, 6, 8, 9, 10}), frozenset({1, 2, 5})], frozenset({1, 2, 5, 9, 10})
    family = TightSets(oracles, list(old))
    # Replacing both crossing sets by their halves would leave two sets, as before.
    assert set(family.halves(new, old[0])) == {old[1], frozenset({4, 6, 8})}
    family.add(new, join)
    assert family.sets == [*old, {4, 6, 8}]
    assert all(oracles.cut_around(s).weight(residual.left) == residual.tau for s in family.sets)
    following = find_join(family, [edge for edge, left in enumerate(residual.left) if left])
    assert [family.meets(shore, following) for shore in family.sets] == [1, 1, 1]


def test_the_halves_of_crossing_minimum_cuts_are_minimum_t_cuts():
    instance = load(edges("0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-0"), range(8), n=8)
    family = TightSets(oracles_of(instance))
    arcs = [frozenset((i + j) % 8 for j in range(size)) for i in range(8) for size in (3, 5)]
    parities = set()
    for a, b in combinations(arcs, 2):
        if cross(a, b):
            parities.add(len(a & b) % 2)
            for half in family.halves(a, b):
                assert (len(half) % 2, family.meets(half, frozenset(range(8)))) == (1, 2)
    assert parities == {0, 1}


def test_a_join_goes_round_a_tight_set_even_if_through_it_is_shorter():
    rows = edges("0-1 1-2 1-3 0-4 4-5 5-6 6-2")
    instance = load(rows, [0, 1, 2, 3], n=7)
    family = TightSets(oracles_of(instance))
    assert find_join(family, list(range(7))) == named(rows, "0-1 1-2 1-3")
    family.sets.append(frozenset({1}))
    assert find_join(family, list(range(7))) == named(rows, "1-3 0-4 4-5 5-6 6-2")


@pytest.mark.parametrize("steps", [2, 3, 5, 7])
def test_newton_steps_end_with_a_cut_that_the_join_meets_again(steps):
    instance = generate("newton-ladder", 4 * steps + 2)
    oracles, chords = oracles_of(instance), frozenset(range(2 * steps + 1))
    residual = Residual(instance.capacities, oracles.lightest_cut, oracles.count)
    tau = residual.tau
    amount, cut = residual.pack(chords)
    assert oracles.count["newton_steps"] == steps
    assert len(cut.elements & chords) == 3
    assert cut.weight(residual.left) == residual.tau
    assert steps != 3 or (tau, amount) == (88, Fraction(65, 2))


@pytest.mark.parametrize("solver", FRACTIONAL)
@pytest.mark.parametrize(
    ("text", "terminals", "outcome"),
    [
        ("a-b", "", ("unbounded", None)),
        ("a-b b-c", "abc", ("optimal", 0)),
        ("a-b c-d", "ac", ("optimal", 0)),
        ("a-b:0", "ab", ("optimal", 0)),
        ("a-a:9 a-b:0.1 b-a:0.2", "ab", ("optimal", Fraction(3, 10))),
    ],
)
def test_degenerate_instances(solver, text, terminals, outcome):
    answer = proved(load(edges(text), terminals), solver)
    assert (answer.status, answer.value) == outcome


def test_tuned_proves_many_middling_instances_and_meets_odd_denominators():
    families = [*HARD, "balanced-cubic", "star", "path", "circular-ladder", "multigraph", "grid"]
    denominators = set()
    for seed in range(144):
        family = families[seed % len(families)]
        weights = None if family in ("regular", "balanced-cubic") else (None, "ties")[seed % 5 % 2]
        answer = proved(generate(family, 10 + seed % 37, seed, weights))
        denominators |= {entry["weight"].denominator for entry in answer.solution["packing"]}
    assert any(denominator % 3 == 0 for denominator in denominators)


@pytest.mark.parametrize("capacity", [1, Fraction(2, 7), 2**70])
def test_equal_capacities_are_levelled_with_few_joins(capacity):
    snark = generate("flower-snark", 100)
    rows = [[u, v, capacity] for u, v in zip(snark.graph.tails, snark.graph.heads, strict=True)]
    answer = proved(load([*rows, [0, 50, 0]], range(100)))
    assert answer.value == 3 * capacity
    assert answer.counters["cover_calls"] == 1
    assert answer.counters["member_calls"] <= levelling.MOST_ROUNDS


def test_peeling_takes_over_when_levelling_runs_out_of_rounds(monkeypatch):
    monkeypatch.setattr(levelling, "MOST_ROUNDS", 5)  # a snark needs six joins
    answer = proved(generate("flower-snark", 100))
    assert answer.value == 3
    assert answer.counters["cover_calls"] > 1


@pytest.mark.parametrize("rounds", [0, levelling.MOST_ROUNDS])
def test_compiled_kernels_agree_up_to_and_past_their_overflow_bound(monkeypatch, rounds):
    monkeypatch.setattr(levelling, "MOST_ROUNDS", rounds)
    instance = generate("flower-snark", 20)
    largest = (2**63 - 1) // (2 * instance.graph.m)
    for capacity in (1, largest // 2, largest, largest + 1, 2**63 - 1, 2**64):
        scaled = replace(instance, graph=replace(instance.graph, weights=(capacity,) * 30))
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        compiled = proved(scaled)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert compiled.value == 3 * capacity
        assert compiled.solution == proved(scaled).solution


@pytest.mark.parametrize("family", [*HARD, "balanced-cubic", "flower-snark"])
def test_large_instances_are_packed_and_proved(family):
    assert proved(generate(family, 200, 3)).value > 0


@pytest.mark.parametrize("family", ["two-factor-sums", "path-sums", "multigraph", "grid-dual"])
def test_the_lp_agrees_beyond_brute_force(family):
    pytest.importorskip("pymatching")
    for seed, weights in enumerate([None, "zeros"]):
        instance = generate(family, 36, seed, weights)
        found, answer = estimate(instance), proved(instance)
        assert found.agrees("optimal", answer.value)
        assert not found.agrees("optimal", answer.value + 1)
