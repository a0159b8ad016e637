"""What holds for every instance family of every problem."""

import pytest

import tightcut
from support import proved
from tightcut.generators.family import families_of
from tightcut.generators.weights import REGIMES


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_each_family_gives_provable_instances_at_any_small_size(problem):
    for name, family in families_of(problem).items():
        regimes = [None, *REGIMES] if family.takes_weights else [None] * 4
        for seed, weights in enumerate(regimes):
            size = (1, 2, 3, 12, 7)[seed % 5]
            instance = tightcut.generate(problem, name, size, seed, weights)
            assert instance == tightcut.generate(problem, name, size, seed, weights)
            proved(instance)
