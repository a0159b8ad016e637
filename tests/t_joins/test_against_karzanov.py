"""The tuned engine against Karzanov's, on 10 to 300 vertices."""

import random
from collections import Counter

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.t_joins.sparse import state

FAMILIES = families_of("t-join")
DENSE = ("complete", "near-uniform", "manhattan")
REGIMES = ("unit", "ties", "ties", "zeros", "uniform", "cyclically-even", "fractions", "2^53")
REGIMES += ("log-uniform", "log-uniform")


def instance_for(seed):
    rng = random.Random(seed)
    name = rng.choice(sorted(FAMILIES))
    size = round(10 * (8 if name in DENSE else 30) ** rng.random())
    weights = rng.choice(REGIMES) if FAMILIES[name].takes_weights else None
    options = {"terminals": rng.choice(["10%", "50%", "all"])} if FAMILIES[name].options else {}
    return tightcut.generate("t-join", name, size, seed, weights, **options)


def test_both_machines_give_one_answer_with_karzanovs_value(monkeypatch):
    monkeypatch.setattr(state, "FIRST_LARGEST_INNER", 4)  # small graphs have few larger regions
    total = Counter()
    for seed in range(many(120, 2000)):
        instance = instance_for(seed)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        compiled = proved(instance, "tuned")
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert tightcut.solve(instance, "tuned") == compiled, instance.name
        paper = tightcut.solve(instance, "karzanov-fast")
        assert (compiled.status, compiled.value) == (paper.status, paper.value), instance.name
        total.update(compiled.counters)
    assert min(total[name] for name in state.COUNTERS) >= 100, total


@pytest.mark.parametrize(
    "family", sorted(name for name in FAMILIES if FAMILIES[name].takes_weights)
)
def test_the_packing_is_whole_when_every_circuit_is_even(family, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    for seed in range(12):
        options = dict.fromkeys(FAMILIES[family].options, ("20%", "50%", "all")[seed % 3])
        instance = tightcut.generate("t-join", family, 60, seed, "cyclically-even", **options)
        answer = proved(instance, "tuned")
        if answer.status == "optimal":
            assert answer.certificate["denominator"] == 1
            assert min(answer.certificate["weights"], default=1) > 0


@pytest.mark.parametrize("problem", ["t-join", "postman", "perfect-matching", "matching"])
def test_trees_may_pause_at_any_region(problem, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    monkeypatch.setattr(state, "FIRST_LARGEST_INNER", 1)
    families, pauses = families_of(problem), 0
    for seed in range(many(150, 10_000)):
        rng = random.Random(seed)
        name = rng.choice(sorted(families))
        weights = rng.choice(REGIMES) if families[name].takes_weights else None
        size = 2 * rng.randint(5, 15 if name in DENSE else 60)
        answer = proved(tightcut.generate(problem, name, size, seed, weights), "tuned")
        pauses += answer.counters.get("pauses", 0)
        if (problem, weights, answer.status) == ("t-join", "cyclically-even", "optimal"):
            assert answer.certificate["denominator"] == 1
    assert pauses > 30


@pytest.mark.parametrize("family", ["cubic", "grid"])
def test_lengths_of_every_magnitude_cost_about_as_much_as_even_ones(family, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    even, spread = (
        proved(tightcut.generate("t-join", family, 6000, 0, weights), "tuned").counters
        for weights in ("uniform", "log-uniform")
    )
    assert spread["operations"] < 2 * even["operations"]


def test_the_packing_has_halves_when_it_must():
    answer = proved(tightcut.generate("t-join", "complete", 4, weights="unit", terminals="all"))
    assert (answer.solver, answer.value, answer.certificate["denominator"]) == ("tuned", 2, 2)
