"""Each tuned solver's bound against overflow, tried with weights that only just respect it."""

from dataclasses import replace
from math import isqrt

import pytest

import tightcut
from support import IS_THOROUGH, many, proved
from tightcut.generators.family import Draw, families_of
from tightcut.generators.rng import Rng
from tightcut.generators.weights import independent
from tightcut.problems.catalogue import read_instance
from tightcut.solvers.machine import Machine, kernels_are, machines_from, modes_used

TUNED = [
    problem
    for problem in tightcut.list_problems()
    if tightcut.list_solvers(problem)[0].name == "tuned"
]
PROBLEMS = TUNED if IS_THOROUGH else ["spanning-tree"]


def weighted(problem, family, seed, heaviest):
    """Even seeds put all weights near the heaviest, and odd ones spread them below it."""
    unit = heaviest // (1000 if seed % 2 else 10**6)
    regime = independent(lambda rng: heaviest - rng.below(1000) * unit - rng.below(2))
    return read_instance(family.build(Draw(14, Rng(seed), regime, family.options)), problem)


def width_needed(instance):
    asked = [64]
    with kernels_are("compiled"), machines_from(lambda bits: asked.append(bits) or Machine()):
        tightcut.solve(instance)
    return max(asked)


def around_the_limit(problem, family, seed, bits):
    """Return instances that need `bits` and more, their weights within a thousandth."""
    low, high = 2 ** (bits - 50), 2 ** (bits + 10)
    while high - low > low // 1000:
        middle = isqrt(low * high)
        if width_needed(weighted(problem, family, seed, middle)) > bits:
            high = middle
        else:
            low = middle
    return [weighted(problem, family, seed, heaviest) for heaviest in (low, high)]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_compiled_answers_are_the_interpreters(problem):
    families = [family for family in families_of(problem).values() if family.takes_weights]
    modes = set()
    for seed, family in enumerate(families[:: many(8, 2)]):
        narrow, wide = around_the_limit(problem, family, seed, 64)
        widest, _ = around_the_limit(problem, family, seed, 128)
        for instance in (narrow, wide, widest):
            if width_needed(instance) <= 128:
                with kernels_are("interpreted"):
                    exact = tightcut.solve(instance)
                with kernels_are("compiled"), modes_used() as used:
                    compiled = proved(instance)
                assert replace(compiled, counters={}) == replace(exact, counters={})
                modes |= used
    assert modes >= {"int64", "int128"}  # a T-join whose clock runs out begins again, wider


@pytest.mark.parametrize("problem", TUNED)
def test_doubles_over_twenty_orders_of_magnitude_stay_compiled(problem):
    name = next(name for name, family in families_of(problem).items() if family.takes_weights)
    stand_in = Machine()
    stand_in.mode = "compiled"
    with kernels_are("compiled"), machines_from(lambda bits: stand_in), modes_used() as used:
        proved(tightcut.generate(problem, name, 30, weights="spread-doubles"))
    assert used == {"compiled"}
