"""What makes a hunt's verdict believable: its instances, its batches, and what it leaves behind."""

import runpy
import shutil
import sys
from fractions import Fraction
from pathlib import Path

import pytest

import tightcut
from tightcut._hunt.cases import traits
from tightcut._hunt.hunt import Plan, hunt
from tightcut._hunt.tiny import TinyDraws
from tightcut._runner.attempt import Limits
from tightcut.solvers.declaration import Declaration
from tightcut.testing import assert_solves, declare

FORESTS = Path(__file__).with_name("forests.py")
right = runpy.run_path(str(FORESTS))["right"]
HUNT = "hunt", "--problem", "spanning-tree", "--seconds", 600, "--out", "found", "--solver"
STREAM = f"exec[stream]:{sys.executable} -S {FORESTS}"

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs signals")


def test_tiny_instances_have_the_edge_values():
    draws = TinyDraws("spanning-tree", 0, Declaration())
    instances = [draws.draw().instance for _ in range(2000)]
    numbers = {x for instance in instances for x in instance.amounts()}
    assert {0, 1, -1, Fraction(1, 10), Fraction(-3, 10)} <= numbers
    assert all({2**bits - 1, 2**bits} <= numbers for bits in (31, 32, 53, 63, 64))
    assert {0, 1, 2, 10} <= {instance.graph.n for instance in instances}
    assert {"loop", "parallel edges"} <= set().union(*map(traits, instances))


def test_instances_are_drawn_inside_a_narrow_range():
    narrow = declare(integers=True, positive=True, simple=True, bipartite=True, largest=9)
    report = hunt(Plan(problem="spanning-tree", solver=narrow(lambda i: right(i)), cases=150))
    assert report.outcomes["verified"] == 150
    assert report.outcomes.total() < 165


def test_a_solver_that_declines_most_is_inconclusive_and_its_reasons_are_counted():
    def shy(instance):
        if len(instance["vertices"]) != 1:
            raise tightcut.Unsupported(f"{len(instance['vertices'])} vertices are too many")
        return 0

    with pytest.raises(AssertionError, match=r"(?s)inconclusive: only.*\d+ outside.*too many"):
        assert_solves("spanning-tree", shy, cases=40)


@pytest.mark.parametrize(
    ("solver", "outcome"),
    [
        (f"{FORESTS}:hangs", "timeout"),
        (f"{FORESTS}:aborts", "crash"),
        (f"{STREAM} hangs", "timeout"),
        (f"{STREAM} aborts", "crash"),
    ],
    ids=["hang", "abort", "stream-hang", "stream-abort"],
)
def test_a_death_in_a_batch_is_pinned_and_shrunk(solver, outcome, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plan = Plan(problem="spanning-tree", solver=solver, cases=900, limits=Limits(0.3))
    report = hunt(plan)
    assert report.outcomes["verified"] > 3
    assert report.catch.first.outcome == outcome
    assert sum(x < 0 for x in report.catch.first.instance.amounts()) >= 3
    assert report.catch.smallest.instance.amounts() == [-1] * 3


def test_a_stream_is_started_once(cli):
    assert cli(*HUNT, f"{STREAM} right", "--cases", 100, "--timeout", 60)[0] == 0
    pids = Path("pids").read_text().split()
    assert len(pids) >= 100
    assert len(set(pids)) == 1


def test_a_program_gets_the_text_that_it_read(cli):
    program = "awk 'NR == 1 { print 0 }'"
    assert cli(*HUNT, f"exec[plain,integers,simple]:{program}", "--timeout", 60)[0] == 1
    assert Path("found/input.txt").read_text() in ("2 1\n0 1 1\n", "2 1\n1 0 1\n")


def test_keeping_going_finds_each_kind_and_leaves_a_test_for_each(cli):
    shutil.copy(FORESTS, "mine.py")
    words = "mine.py:has_three_faults", "--keep-going", "--cases", 500, "--timeout", 60
    status, out, _ = cli(*HUNT, *words)
    assert status == 1
    for words in ("3 kinds of failure", "KeyError", "signal 6", "4294967296"):
        assert words in out
    tests = [runpy.run_path(str(f))["test_counterexample"] for f in Path("found").rglob("test_*")]
    assert len(tests) == 3
    with pytest.raises(AssertionError):
        tests[0]()
    Path("mine.py").write_text(f"{FORESTS.read_text()}\nhas_three_faults = right\n")
    tests[0]()


def test_another_python_needs_nothing_of_ours(cli):
    Path("bare").write_text(f'#!/bin/sh\nexec "{sys.executable}" -S -E "$@"\n')
    Path("bare").chmod(0o755)
    words = f"{FORESTS}:knows_no_networkx", "--cases", 30, "--timeout", 60
    assert cli(*HUNT, *words, "--python", "./bare")[0] == 0
    assert cli(*HUNT, *words)[0] == 1


def test_a_panic_is_shrunk_in_pytest():
    class PanicException(BaseException):
        pass

    def panics(instance):
        if len(instance["edges"]) > 1:
            raise PanicException("index out of bounds")
        return right(instance)

    with pytest.raises(AssertionError, match=r"(?s)crash: PanicException.*and 2 edges"):
        assert_solves("spanning-tree", panics)


@pytest.mark.parametrize("problem", ["path-packing", "arborescence-packing", "t-join-packing"])
def test_a_lazy_packing_fails(problem):
    def lazy(instance):
        if not instance.get("integral"):
            return tightcut.solve(instance)
        answer = tightcut.solve(instance)
        idle = {"status": "feasible", "value": 0, "solution": {"packing": []}}
        return idle | {"certificate": answer.certificate} if answer.value else answer

    with pytest.raises(AssertionError, match="wrong"):
        assert_solves(problem, lazy, timeout=600)


def test_an_adapters_mistake_is_called_so_and_not_shrunk():
    calls = []

    def confused(instance):
        calls.append(instance)
        return {"value": 0, "solution": {"tree": []}}

    with pytest.raises(AssertionError, match=r"the adapter's mistake.*'edges', a list") as failure:
        assert_solves("spanning-tree", confused)
    assert "shrunk" not in str(failure.value)
    assert len(calls) == 1


def test_a_circuit_that_is_negative_only_in_doubles_may_be_called_so():
    @declare(numbers="floats")
    def exact_on_doubles(instance):
        arcs = [[u, v, Fraction(length)] for u, v, length in instance["arcs"]]
        return {"status": tightcut.solve(instance | {"arcs": arcs}).status}

    arcs = [[0, 1, "0.3"], [1, 2, "-0.1"], [2, 0, "-0.2"]]
    start = tightcut.load({"arcs": arcs}, "negative-circuit")
    report = hunt(Plan(problem="negative-circuit", solver=exact_on_doubles, start=start))
    assert not report.catches
    assert "right for the doubles" in report.reasons["unchecked"]
