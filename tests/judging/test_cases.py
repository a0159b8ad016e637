"""Answers that are easy to misjudge, through `solve` and `check`."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import tightcut
import tightcut.testing
from support import edges
from tightcut import _lookup
from tightcut._judging import second_opinion
from tightcut.certificates.lp._estimate import Estimate

CASES = Path(__file__).parent / "cases"


def case(name):
    return CASES / f"{name}.json"


def saved(name, content):
    Path(name).write_text(json.dumps(content))
    return name


def replying(reply):
    """Save a solver that always gives this reply, and return its name."""
    Path("fixed.py").write_text(f"def solve(instance):\n    return {reply!r}\n")
    return "fixed.py:solve"


def lazy(*shore):
    parts = {"solution": {"packing": []}, "certificate": {"vertices": list(shore)}}
    return {"status": "feasible", "value": 0} | parts


LAZY_PATHS = lazy(json.loads(case("integral-paths").read_text())["source"])
LAZY_JOINS = lazy(json.loads(case("petersen-integral").read_text())["terminals"][0])
BROKEN_WALK = {"paths": [{"ends": ["s", "t"], "edges": [], "amount": 0.9999999999876543}]}


@pytest.mark.parametrize(
    ("name", "reply", "words"),
    [
        ("integral-paths", LAZY_PATHS, "paths always fill their cut"),
        ("petersen-integral", LAZY_JOINS, "a checked solution has value 1"),
        ("petersen-integral", 1000, "a checked cut allows at most 3"),
        ("petersen-integral", 3, "an exhaustive search by CP-SAT found no more than 1"),
        ("frac-multiflow", {"value": 1, "solution": BROKEN_WALK}, "path 0"),
        ("tiny-float", 0.0, "it claims optimal with value 0.0,"),
        ("tiny-float", -5e-10, "it claims optimal with value -5e-10,"),
    ],
)
def test_wrong_answers_fail(cli, name, reply, words):
    status, out, _ = cli("solve", case(name), "--solver", replying(reply))
    assert status == 1
    assert out.splitlines()[-1].startswith("rejected: ")
    assert words in out


@pytest.mark.parametrize(
    ("name", "reply"), [("integral-paths", LAZY_PATHS), ("petersen-integral", LAZY_JOINS)]
)
def test_a_lazy_packing_fails_a_run_and_a_hunt(cli, name, reply):
    Path("one").mkdir()
    Path("one/case.json").write_text(case(name).read_text())
    assert cli("run", "one", "--solver", replying(reply), "--out", "run")[0] == 1
    assert json.loads(Path("run/records.jsonl").read_text())["outcome"] == "wrong"
    problem = tightcut.load(case(name)).problem
    with pytest.raises(AssertionError, match="wrong"):
        tightcut.testing.assert_solves(problem, packing_nothing_if_integral)


def packing_nothing_if_integral(data):
    answer = tightcut.solve(data)
    if not data.get("integral") or not answer.value:
        return answer
    return replace(answer, status="feasible", value=0, solution={"packing": []})


@pytest.mark.parametrize("name", ["frac-multiflow", "node-demand-star", "redundant-flow"])
def test_right_answers_pass(cli, name):
    status, out, _ = cli("check", case(name), case(f"{name}.answer"), "--lp", "--strict")
    assert status == 0
    assert "verified: the proof holds in exact arithmetic\nthe LP agrees" in out


@pytest.mark.parametrize("name", ["frac-multiflow", "node-demand-star"])
def test_fractions_are_wrong_only_where_whole_amounts_are_asked_for(name):
    data, answer = (json.loads(case(each).read_text()) for each in (name, f"{name}.answer"))
    assert tightcut.check(data | {"edges": [*data["edges"], ["x", "y", "1/2"]]}, answer)
    assert tightcut.check(data | {"integral": True}, answer).condition == "path-integral"


def test_the_odd_star_is_locked_by_halves(cli):
    status, out, _ = cli("solve", case("locking-star"), "--json")
    assert status == 0
    assert [path["amount"] for path in json.loads(out)["solution"]["paths"]] == ["1/2"] * 3


def test_solve_prints_the_solvers_own_value_and_the_size_read(cli):
    status, out, _ = cli("solve", case("tiny-float"), "--solver", replying(1.0000000000000002e-10))
    assert status == 0
    assert "value 1.0000000000000002e-10 (by fixed.py:solve) on 3 vertices and 3 edges" in out
    assert "with the value 0.0000000001" in out.splitlines()[-1]


@pytest.mark.parametrize(("chosen", "status"), [([0], 0), ([1], 1), ([], 1)])
def test_a_solution_alone_must_be_worth_the_proved_value(cli, chosen, status):
    solver = replying({"solution": {"edges": chosen}})
    assert cli("solve", case("tiny-float"), "--solver", solver)[0] == status


def test_a_packing_that_nothing_proves_best_is_not_called_proved(cli):
    _, answer, err = cli("solve", case("petersen-integral"), "--json", "--strict")
    assert "exhaustive search" in err
    checking = ("check", case("petersen-integral"), saved("answer.json", json.loads(answer)))
    status, out, _ = cli(*checking)
    assert (status, "not proved to be the largest" in out) == (0, True)
    assert cli(*checking, "--strict")[0] == 1
    assert cli(*checking, "--strict", "--solve")[0] == 0


def test_the_failure_of_our_own_solver_is_named_and_blames_nobody(cli, monkeypatch):
    def broken(*_):
        raise RuntimeError("out of order")

    default = replace(_lookup.find_solver("t-join"), function=broken)
    monkeypatch.setattr(_lookup, "find_solver", lambda *_: default)
    answer = saved("answer.json", {"status": "optimal", "value": 5})
    status, out, _ = cli("check", case("tiny-float"), answer, "--solve")
    assert status == 2
    assert out.startswith("unchecked: tightcut's own solver tuned failed")
    assert "RuntimeError: out of order" in out


def test_an_lp_that_disagrees_fails_and_one_that_is_skipped_fails_if_strict(cli, monkeypatch):
    join = saved(
        "join.json", {"problem": "t-join", "edges": edges("a-b:3"), "terminals": ["a", "b"]}
    )
    monkeypatch.setattr(second_opinion, "estimate", lambda _: Estimate("optimal", 4.0))
    status, out, _ = cli("solve", join, "--lp")
    assert (status, out.splitlines()[-1]) == (1, "the LP disagrees: it finds optimal with value 4")
    monkeypatch.setattr(second_opinion, "MOST_EDGES", 0)
    status, out, _ = cli("solve", join, "--lp")
    assert (status, "the LP is skipped: the instance is too large" in out) == (0, True)
    assert cli("solve", join, "--lp", "--strict")[0] == 1


def test_a_problem_of_ones_own_is_never_called_proved(cli):
    example = Path(__file__).parents[2] / "examples" / "own_problem.py"
    saved("path.json", {"edges": [["a", "b"], ["b", "c"]], "weights": {"a": 1, "b": 1, "c": 1}})
    status, out, _ = cli("solve", "path.json", "--problem", f"{example}:PROBLEM")
    assert status == 0
    assert out.endswith("verified: it matches the problem's reference solver, which is no proof\n")
