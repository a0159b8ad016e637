"""A problem that its user declares."""

import json
import pickle
import runpy
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import tightcut
from tightcut import Problem, Rejected
from tightcut._hunt.shrinking import shrink
from tightcut._judging import assess_here
from tightcut._outside.plain import plain_text
from tightcut._own import naming
from tightcut.fields import Amount, Edges, ListOf, Numbers, Subset, VertexSet
from tightcut.testing import assert_solves

EXAMPLE = Path(__file__).parents[2] / "examples" / "own_problem.py"
OWN = runpy.run_path(str(EXAMPLE))
COVER = OWN["PROBLEM"]
STAR = {"edges": [[0, 1], [0, 2]], "weights": {0: 3, 1: 2, 2: 2}}
NAMED = "own_problem.py:PROBLEM"


@pytest.fixture
def example(cli):
    shutil.copy(EXAMPLE, "own_problem.py")
    return cli


def judged(problem, fields, reply):
    instance = tightcut.load(fields, problem)
    return assess_here(instance, tightcut.solve(instance, lambda _: reply))


def test_the_example_is_short():
    assert len(EXAMPLE.read_text(encoding="utf-8").splitlines()) <= 60


@pytest.mark.parametrize(
    ("reply", "outcome", "rests_on"),
    [
        (3, "verified", "reference"),
        ({"value": 3.0, "solution": {0}}, "verified", "reference"),
        ({"value": 4, "solution": {1, 2}}, "wrong", "reference"),
        (None, "wrong", "reference"),
        ({"value": 3, "solution": {1, 2}}, "wrong", None),
        ({"value": 2, "solution": {1}}, "wrong", None),
        ({"value": 3, "solution": {0}, "certificate": {"trust": "me"}}, "wrong", None),
    ],
)
def test_what_an_answer_rests_on(reply, outcome, rests_on):
    judgement = judged(COVER, STAR, reply)
    assert (judgement.outcome, judgement.rests_on) == (outcome, rests_on)
    assert not judgement.to_record()["certified"]


def test_not_even_the_references_answer_is_proved():
    instance = tightcut.load(STAR, COVER)
    assert tightcut.check(instance, tightcut.solve(instance)).kind == "unproved"


def test_a_solver_that_beats_the_reference_is_not_blamed():
    judgement = judged(replace(COVER, reference=OWN["greedy"]), STAR, {"value": 3, "solution": {0}})
    assert judgement.outcome == "unchecked"
    assert "the problem's reference solver gives optimal with value 4" in judgement.our_fault


@pytest.mark.parametrize("test", [lambda *_: None, lambda *_: True, lambda *_: 1 / 0])
def test_a_broken_test_passes_nothing_and_blames_no_solver(test):
    judgement = judged(replace(COVER, test=test), STAR, {"value": 3, "solution": {0}})
    assert judgement.outcome == "unchecked"
    assert judgement.our_fault


def disjoint_edges_bound_a_cover(instance, answer):
    ends = [end for edge in answer["certificate"] for end in instance["edges"][edge]]
    return len(set(ends)) == len(ends) == 2 * answer["value"]


@pytest.mark.parametrize(
    ("checker", "certificate", "kind"),
    [
        (disjoint_edges_bound_a_cover, [0], "verified"),
        (disjoint_edges_bound_a_cover, [0, 1], "wrong"),
        (disjoint_edges_bound_a_cover, None, "unproved"),
        (lambda *_: None, [0], "error"),
        (lambda *_: "no", [0], "error"),
    ],
)
def test_a_checker_proves_only_by_saying_true(checker, certificate, kind):
    problem = replace(COVER, checker=checker, reference=None)
    answer = {"status": "optimal", "value": 1, "solution": {"vertices": [0]}}
    instance = STAR | {"problem": problem, "weights": 1}
    assert tightcut.check(instance, answer | {"certificate": certificate}).kind == kind


def test_a_matrix_of_whole_costs_is_generated_printed_and_shrunk_as_numbers():
    problem = Problem(
        "cheapest-entry",
        "the least entry of a matrix",
        sense="min",
        fields={"costs": ListOf(ListOf(Amount("cost")))},
        solution={"entry": Amount()},
        test=lambda instance, solution: solution["entry"],
        reference=lambda instance: min(min(row) for row in instance["costs"]),
        valid=lambda instance: bool(instance["costs"]) and all(instance["costs"]),
    )
    assert tightcut.generate(problem, "random", 5).amounts()
    instance = tightcut.load({"costs": [[70, 9], [30, 2]]}, problem)
    assert plain_text(instance) == "costs 2 2 70 9 2 30 2\n"
    small, _ = shrink(instance, lambda each: max(each.amounts()) > 20, 60)
    assert small.to_fields() == {"costs": [[21]]}


def is_half(instance, solution):
    if 2 * sum(instance["sizes"][item] for item in solution["items"]) != sum(instance["sizes"]):
        raise Rejected("that is not half")
    return True


def test_a_decision_problem_without_a_graph():
    problem = Problem(
        "partition",
        "items that make up half of the total",
        sense="decide",
        fields={"sizes": Numbers("size")},
        solution={"items": Subset(of="sizes")},
        test=is_half,
        reference=lambda _: {"solution": [2]},
    )
    fields = {"sizes": [1, 2, 3]}
    assert judged(problem, fields, {"solution": [0, 1]}).rests_on is None
    assert judged(problem, fields, {"solution": [0]}).reason == "that is not half"
    assert judged(problem, fields, False).outcome == "wrong"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"name": "t-join"}, "built-in"),
        ({"name": "a b"}, "name is like"),
        ({"sense": "least"}, "sense"),
        ({"test": None}, "needs a `test`"),
        ({"reference": None}, "a `checker` or a `reference`"),
        ({"fields": {"links": Edges()}}, "is called 'edges'"),
        ({"fields": {"edges": Edges(), "describe": VertexSet()}}, "cannot be the name"),
        ({"solution": {"vertices": VertexSet}}, "expected a type"),
    ],
)
def test_a_bad_declaration_is_named(change, message):
    with pytest.raises(tightcut.InputError, match=message):
        tightcut.list_solvers(replace(COVER, **change))


def test_an_entry_point_names_it(monkeypatch):
    monkeypatch.setattr(naming, "installed_problems", lambda: {"cover": f"{EXAMPLE}:PROBLEM"})
    assert tightcut.generate("cover", "grid", 4).problem == "vertex-cover"


def test_an_instance_brings_its_problem_to_another_process():
    sent = pickle.dumps(tightcut.load(STAR, f"{EXAMPLE}:PROBLEM"))
    script = (
        "import pickle, sys, tightcut; print(tightcut.solve(pickle.load(sys.stdin.buffer)).value)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], input=sent).strip() == b"3"


def test_no_file_can_name_code_to_load(cli):
    Path("trap.py").write_text("open('loaded', 'w')")
    Path("instance.json").write_text(json.dumps(STAR | {"problem": "trap.py:P"}))
    Path("c.toml").write_text('[[instances]]\nproblem = "trap.py:P"\nfamilies = "grid"\nsizes = 4')
    for command in (("solve", "instance.json"), ("run", "c.toml"), ("run", ".")):
        status, _, errors = cli(*command)
        assert status == 2, errors
    with pytest.raises(tightcut.InputError, match="cannot name code"):
        tightcut.solve(STAR | {"problem": "trap.py:P"})
    assert not Path("loaded").exists()


def test_the_hunt_shrinks_the_greedy_cover_to_a_few_edges(example):
    words = ("--problem", NAMED, "--solver", "own_problem.py:greedy", "--out", "found")
    assert example("hunt", *words)[0] == 1
    found = [json.loads(file.read_text()) for file in Path("found").glob("*.json")]
    assert min(len(data["edges"]) for data in found if "edges" in data) <= 3


def test_pytest_takes_the_object():
    assert_solves(COVER, OWN["brute_force"], cases=40)
    with pytest.raises(AssertionError, match="reference"):
        assert_solves(COVER, OWN["greedy"])


def test_a_run_says_what_it_rests_on_and_is_compared_and_reported(example):
    words = ("--problem", NAMED, "--solver", "own_problem.py:brute_force")
    status, out, _ = example("run", *words, "--out", "one")
    assert status == 0
    assert "reference" in out
    assert set(tightcut.load_records("one")["rests_on"]) == {"reference"}
    assert example("compare", "one", "one")[0] == 0
    assert "reference" in Path("one/report.html").read_text(encoding="utf-8")
    assert example("run", "--problem", NAMED, "--solver", "own_problem.py:greedy")[0] == 1
