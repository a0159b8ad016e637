"""Exact numbers, labels, and what the package loads."""

import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import tightcut
from support import proved
from tightcut.problems.numbers import read_number, spell


@pytest.mark.parametrize(
    ("raw", "number"),
    [
        (0.1, Fraction(1, 10)),
        (1e22, 10**22),
        (np.float32(0.1), Fraction(1, 10)),
        (np.int64(7), 7),
        ("-7/2", Fraction(-7, 2)),
        ("6/3", 2),
        ("3.0", 3),
        ("1e3", 1000),
        (Fraction(4, 2), 2),
    ],
)
def test_numbers_are_read_exactly(raw, number):
    assert read_number(raw) == number
    assert type(read_number(raw)) is type(number)


@pytest.mark.parametrize(
    "raw", [True, None, float("nan"), float("inf"), "1/0", "", ".", "1_0", "1e999999999", [1]]
)
def test_what_is_no_number_is_refused(raw):
    with pytest.raises(tightcut.InputError):
        read_number(raw)


def test_numbers_are_spelt_exactly():
    numbers = [3, Fraction(133, 4), Fraction(-1, 20), Fraction(1, 3), Fraction(1, 2**20)]
    assert list(map(spell, numbers)) == ["3", "33.25", "-0.05", "1/3", "1/1048576"]
    for double in ("1.3862943611198906", "-0.00012345678901234567"):
        assert spell(Fraction(double)) == double


def test_1_and_the_string_1_are_one_vertex_but_01_is_another():
    rows = [[1, "x", 1], ["1", "01", 2]]
    instance = tightcut.load({"problem": "t-join", "edges": rows, "terminals": ["x", "01"]})
    assert instance.to_dict()["vertices"] == [1, "x", "01"]
    assert proved(instance).value == 3


def test_checking_loads_no_solver_and_nothing_heavy():
    program = """
import sys, tightcut
instance = {"problem": "t-join", "edges": [[0, 1, 2]], "terminals": [0, 1]}
cuts = {"weights": [2], "parents": [None], "vertices": [0], "innermost": [0]}
answer = {"status": "optimal", "value": 2, "solution": {"edges": [0]}, "certificate": cuts}
assert tightcut.check(tightcut.load(instance), answer)
heavy = ("tightcut.solvers", "numba", "numpy", "ortools", "networkx", "igraph", "pandas")
assert not [name for name in heavy if name in sys.modules]
assert tightcut.solve(instance).value == 2 and "numba" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_every_public_name_exists():
    assert all(getattr(tightcut, name) for name in tightcut.__all__)
    assert not hasattr(tightcut, "karzanov")
