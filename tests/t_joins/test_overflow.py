"""At the edge of 64 bits the compiled kernels are exact, and past it the interpreter takes over."""

import random
import subprocess
import sys

import pytest

import tightcut
from support import proved
from tightcut.solvers.t_joins.sparse import solver

LONGEST = solver.COMPILED_HORIZON // 2


@pytest.fixture
def machines(monkeypatch):
    """Whether each run of the engine was compiled, warm-ups aside."""
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    monkeypatch.setattr(solver, "warm_up_on", lambda machine: None)
    runs, solve = [], solver._solve

    def noting(machine, *arguments, **named):
        runs.append(machine.is_compiled)
        return solve(machine, *arguments, **named)

    monkeypatch.setattr(solver, "_solve", noting)
    return runs


def path(*lengths):
    rows = [[v, v + 1, length] for v, length in enumerate(lengths)]
    return {"problem": "t-join", "edges": rows, "terminals": [0, len(rows)]}


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        ([LONGEST], [True]),
        ([LONGEST + 1], [False]),
        ([2**63, 2**64], [False]),
        ([0, LONGEST, LONGEST - 2, 0], [True]),
        ([0, LONGEST, LONGEST, 2, 0], [True, False]),
        ([LONGEST] * 20, [True, False]),
    ],
)
def test_the_machine_changes_at_the_horizon(lengths, expected, machines):
    assert proved(path(*lengths), "tuned").value == sum(lengths)
    assert machines == expected


def test_near_ties_at_the_horizon_give_the_interpreters_answer(machines, monkeypatch):
    stayed_compiled = 0
    for seed in range(150):
        rng = random.Random(seed)
        data = tightcut.generate(
            "t-join", "sparse", 30, seed, terminals="all" if seed % 2 else "30%"
        ).to_dict()
        for row in data["edges"]:
            row[2] = LONGEST // rng.choice([1, 1, 2, 3]) - rng.randint(0, 3)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        answer = proved(data, "tuned")
        stayed_compiled += machines[-1]
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert tightcut.solve(data, "tuned") == answer
    assert 50 < stayed_compiled < 150


def test_a_small_input_never_imports_numba(monkeypatch):
    monkeypatch.delenv("TIGHTCUT_KERNELS", raising=False)
    script = (
        "import sys, tightcut\n"
        "for problem in ('t-join', 'postman', 'perfect-matching', 'negative-circuit'):\n"
        "    assert tightcut.solve(tightcut.generate(problem, 'grid', 400)).solver == 'tuned'\n"
        "assert 'numba' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
