"""The LP confirms weights of any size, and still tells the optimum from its neighbours."""

import random
from pathlib import Path

import pytest

import tightcut
from support import IS_THOROUGH, many
from tightcut._judging import examine
from tightcut._judging.second_opinion import ask_lp, lp_fields
from tightcut.generators.family import families_of
from tightcut.generators.weights import REGIMES

HARDEST = ("2^24", "2^64", "log-uniform", "doubles", "spread-doubles")


def require_agreement(instance):
    answer, found = tightcut.solve(instance), ask_lp(instance)
    fields = lp_fields(found, examine(instance, answer))
    assert fields["lp"] == "agrees", (fields, instance.to_dict())
    assert float(fields["lp_precision"]) == pytest.approx(float(found.margin), rel=0.06)
    if answer.value is not None and not found.is_relaxation:
        assert not found.agrees(answer.status, answer.value + 1)


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_every_regime_is_confirmed(problem):
    confirmed = set()
    for regime in REGIMES if IS_THOROUGH else HARDEST:
        families = list(families_of(problem))
        random.Random(regime).shuffle(families)
        for seed, family in enumerate(families):
            try:
                require_agreement(tightcut.generate(problem, family, many(9, 14), seed, regime))
            except (tightcut.InputError, tightcut.Unsupported):
                continue
            confirmed.add(regime)
            break
    assert confirmed >= set(HARDEST)


def test_small_weights_among_weights_near_24_bits():
    require_agreement(tightcut.load(Path(__file__).parent / "cases" / "lpskip-dicut.json"))
    for seed in range(many(15, 150)):
        rng, data = random.Random(seed), tightcut.generate("dicut", "acyclic", 12, seed).to_dict()
        for arc in data["arcs"]:
            arc[2] = rng.randint(1, 6) if rng.random() < 0.5 else 2**24 - rng.randrange(8)
        require_agreement(tightcut.load(data))
