"""The tuned engine against Karzanov's, on 10 to 300 vertices."""

import random
from collections import Counter

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.t_joins.sparse.state import COUNTERS

FAMILIES = families_of("t-join")
DENSE = ("complete", "near-uniform", "manhattan")
REGIMES = ("unit", "ties", "ties", "zeros", "uniform", "cyclically-even", "fractions", "2^53")


def instance_for(seed):
    rng = random.Random(seed)
    name = rng.choice(sorted(FAMILIES))
    size = round(10 * (8 if name in DENSE else 30) ** rng.random())
    weights = rng.choice(REGIMES) if FAMILIES[name].takes_weights else None
    options = {"terminals": rng.choice(["10%", "50%", "all"])} if FAMILIES[name].options else {}
    return tightcut.generate("t-join", name, size, seed, weights, **options)


def test_both_machines_give_one_answer_with_karzanovs_value(monkeypatch):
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
    assert min(total[name] for name in COUNTERS) >= 100, total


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


def test_the_packing_has_halves_when_it_must():
    answer = proved(tightcut.generate("t-join", "complete", 4, weights="unit", terminals="all"))
    assert (answer.solver, answer.value, answer.certificate["denominator"]) == ("tuned", 2, 2)
