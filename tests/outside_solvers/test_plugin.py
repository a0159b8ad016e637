"""The pytest plugin, as another project's test suite meets it."""

import subprocess
import sys

import pytest

from tightcut.testing import assert_solves, declare

SUITE = """
import pytest
import tightcut
from tightcut.testing import declare, solves

@solves("postman", cases=40, timeout=600)
def test_right(instance):
    return tightcut.solve(instance).value

@declare(simple=True)
@solves("cut-tree", cases=40, timeout=600)
def test_spared(instance):
    assert all(u != v for u, v, _ in instance["edges"])
    return tightcut.solve(instance).value

@solves("cut-tree", timeout=600)
def test_wrong(instance):
    return tightcut.solve(instance | {"edges": [e for e in instance["edges"] if e[2] != 2]}).value

def test_fixture(assert_solves):
    seen = []
    assert_solves("t-join", lambda i: seen.append(i) or tightcut.solve(i), cases=1, timeout=600)
    assert len(seen) == 90
"""
BYSTANDER = """
import sys

def test_nothing_is_loaded():
    ours = {name for name in sys.modules if name.partition(".")[0] in ("tightcut", "networkx")}
    assert ours == {"tightcut", "tightcut._pytest_plugin"}
"""


def run_suite(folder, text, *options):
    (folder / "test_library.py").write_text(text)
    command = [sys.executable, "-m", "pytest", "-q", "-W", "error", *options]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600).stdout


def test_a_decorator_or_a_fixture_gives_a_suite_the_shrunk_case(tmp_path):
    output = run_suite(tmp_path, SUITE, "--tightcut-cases", "90")
    assert "1 failed, 3 passed" in output
    assert '{"problem": "cut-tree", "vertices": [0, 1], "edges": [[' in output
    assert "shrunk to 2 vertices and 1 edge" in output
    assert "the proved answer: optimal, value 2" in output


def test_it_costs_nothing_in_a_suite_that_does_not_use_it(tmp_path):
    assert "1 passed" in run_suite(tmp_path, BYSTANDER)


def test_a_solver_that_is_spared_everything_does_not_pass():
    with pytest.raises(AssertionError, match="no answer was verified"):
        assert_solves("t-join", declare(where=lambda _: False)(lambda _: 0), cases=9)


@pytest.mark.skipif(sys.platform == "win32", reason="it needs an alarm signal")
def test_a_function_that_hangs_is_interrupted():
    def hangs(instance):
        while True:
            pass

    with pytest.raises(AssertionError, match="timeout"):
        assert_solves("postman", hangs, timeout=0.05)
