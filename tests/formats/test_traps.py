"""Small instances, each standing for a kind of fault found in a public graph library."""

from pathlib import Path

import pytest

import tightcut
from support import certifying, proved

FOR_ARCS_ALONE = {"bellman-ford"}
RIGHT_VALUES = {
    "cut-tree-parallel": 12,
    "cut-tree-tenths": 4,
    "negative-circuit-one-edge": None,
    "postman-weighted": 70,
    "t-cut-above-2p53": 2**53,
    "t-cut-flow-tree": 6,
    "t-join-above-2p24": 17_000_000,
    "t-join-negative-parallels": -7,
    "t-join-sentinel": 2,
}


@pytest.mark.parametrize("name", RIGHT_VALUES)
def test_every_certifying_solver_proves_the_right_value(name):
    instance = tightcut.load(Path(__file__).parent / "traps" / f"{name}.json")
    value = RIGHT_VALUES[name]
    for solver in set(certifying(instance.problem)) - FOR_ARCS_ALONE:
        answer = proved(instance, solver)
        assert (answer.status, answer.value) == (
            "infeasible" if value is None else "optimal",
            value,
        )
