"""At the edge of 64 bits the compiled kernels are exact, and past it wider integers take over."""

import random
import subprocess
import sys

import pytest

import tightcut
from support import proved
from tightcut.solvers.t_joins.sparse import solver

LONGEST = 2**60 - 1


@pytest.fixture
def machines(monkeypatch):
    """The bits of each run of the engine, warm-ups aside."""
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    monkeypatch.setattr(solver, "warm_up_on", lambda machine: None)
    runs, solve = [], solver._solve

    def noting(task, count, machine, horizon):
        runs.append(machine.bits)
        return solve(task, count, machine, horizon)

    monkeypatch.setattr(solver, "_solve", noting)
    return runs


def path(*lengths):
    rows = [[v, v + 1, length] for v, length in enumerate(lengths)]
    return {"problem": "t-join", "edges": rows, "terminals": [0, len(rows)]}


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        ([LONGEST], [64]),
        ([LONGEST + 1], [128]),
        ([2**63, 2**64], [128]),
        ([0, LONGEST, LONGEST - 2, 0], [64]),
        ([0, LONGEST, LONGEST, 2, 0], [64, 128]),
        ([LONGEST] * 20, [64, 128]),
        ([0, 2**124 - 1, 2**124 - 3, 0], [128]),
        ([2**252], [None]),
    ],
)
def test_the_machine_changes_at_the_horizon(lengths, expected, machines):
    assert proved(path(*lengths), "tuned").value == sum(lengths)
    assert machines == expected


def test_near_ties_at_the_horizon_give_the_interpreters_answer(machines, monkeypatch):
    stayed_narrow = 0
    for seed in range(150):
        rng = random.Random(seed)
        data = tightcut.generate(
            "t-join", "sparse", 30, seed, terminals="all" if seed % 2 else "30%"
        ).to_dict()
        for row in data["edges"]:
            row[2] = LONGEST // rng.choice([1, 1, 2, 3]) - rng.randint(0, 3)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        answer = proved(data, "tuned")
        stayed_narrow += machines[-1] == 64
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert tightcut.solve(data, "tuned") == answer
    assert 50 < stayed_narrow < 150


def test_a_small_input_never_imports_numba(monkeypatch):
    monkeypatch.delenv("TIGHTCUT_KERNELS", raising=False)
    script = (
        "import sys, tightcut\n"
        "for problem in 't-join postman perfect-matching negative-circuit matching'.split():\n"
        "    assert tightcut.solve(tightcut.generate(problem, 'grid', 400)).solver == 'tuned'\n"
        "assert 'numba' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
