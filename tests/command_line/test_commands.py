"""`solve`, `check`, `generate` and `list`, as a user meets them."""

import json
import re
from pathlib import Path

import pytest

import tightcut

TRAILS = (
    "from,to,name,miles\nelm,oak,ridge,1.5\noak,ash,brook,2\nash,elm,lane,0.25\nash,fir,spur,1\n"
)
JOIN = {"problem": "t-join", "edges": [["a", "b", 3], ["b", "c", "7/2"]], "terminals": ["a", "c"]}


def saved(name, content):
    Path(name).write_text(content if isinstance(content, str) else json.dumps(content))
    return name


def test_a_route_reads_as_a_route(cli):
    status, out, err = cli("solve", saved("trails.csv", TRAILS), "--problem", "postman")
    lines = out.splitlines()
    assert status == 0
    assert lines[0].startswith("postman: optimal, value 5.75")
    assert lines[1] == "route from elm and back: 5 steps, 1 repeat"
    assert "ash → fir" in out
    assert "total 5.75" in lines[-2]
    assert lines[-1].startswith("verified")
    assert "miles" in err
    assert "name" in err


def test_the_json_answer_passes_check_and_a_changed_one_does_not(cli):
    status, out, _ = cli("solve", saved("join.json", JOIN), "--json")
    answer = json.loads(out)
    assert (status, answer["value"]) == (0, "13/2")
    assert cli("check", "join.json", saved("answer.json", answer))[0] == 0
    status, out, _ = cli("check", "join.json", saved("answer.json", answer | {"value": 6}))
    assert (status, out) == (1, "rejected: the join has length 13/2, not the claimed 6\n")


def test_an_answer_without_a_certificate_needs_a_proved_one_beside_it(cli):
    status, out, _ = cli("solve", saved("join.json", JOIN), "--solver", "networkx", "--json")
    assert (status, json.loads(out)["certificate"]) == (0, None)
    assert cli("check", "join.json", saved("answer.json", out))[0] == 1
    assert cli("check", "join.json", "answer.json", "--solve")[0] == 0
    saved("answer.json", {"status": "optimal", "value": 6})
    assert cli("check", "join.json", "answer.json", "--solve")[0] == 1


def test_a_proved_infeasible_is_not_a_failure(cli):
    status, out, _ = cli("solve", saved("odd.json", JOIN | {"terminals": ["a"]}))
    assert status == 0
    assert "no edge leaves {a, b, c}, which holds an odd number of terminals" in out


def test_generate_prints_the_instance_of_the_api(cli):
    words = ("--family", "grid", "--size", 16, "--seed", 3, "--option", "terminals=4")
    status, out, _ = cli("generate", "t-join", *words, "--weights", "fractions")
    expected = tightcut.generate("t-join", "grid", 16, 3, "fractions", terminals=4)
    assert (status, tightcut.load(json.loads(out))) == (0, expected)
    assert expected != tightcut.generate("t-join", "grid", 16, 4, "fractions", terminals=4)


def test_list_names_every_problem_and_solver(cli):
    status, out, _ = cli("list")
    assert status == 0
    for problem in tightcut.list_problems():
        assert f"\n{problem} " in f"\n{out}"
        detail = cli("list", problem)[1]
        assert all(solver.summary in detail for solver in tightcut.list_solvers(problem))
        example = json.loads(detail.partition("\nexample\n")[2].splitlines()[0])
        assert tightcut.load(example).problem == problem
    assert len(out.splitlines()) <= 40


@pytest.mark.parametrize(
    "command",
    [
        "run",
        "solve",
        "check",
        "generate",
        "list",
        "hunt",
        "compare",
        "report",
        "claims",
        "stress",
        "conjecture",
    ],
)
def test_help_shows_an_example(cli, command):
    status, out, _ = cli(command, "--help")
    assert status == 0
    assert re.search(f"^ *tightcut {command}", out, re.MULTILINE)
    assert command in cli("--help")[1]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"problem": "t-join",\n "edges": [[1, 2 3]]}', "line 2"),
        (JOIN | {"edges": [["a", "c", "far"]]}, "edges[0]: 'far' is not a number"),
        (JOIN | {"edges": [["a", "c", True]]}, "edges[0]"),
        (JOIN | {"edges": [["a", "c", 1], ["a"]]}, "edges[1]"),
        (JOIN | {"terminals": ["a", "a"]}, "terminals: a is listed twice"),
        (JOIN | {"terminals": ["a", "C"]}, "did you mean 'c'?"),
        (JOIN | {"problem": "tjoin"}, "did you mean 't-join'?"),
        (JOIN | {"terminal": []}, "did you mean 'terminals'?"),
        (JOIN | {"format": 2}, "format"),
        ({"problem": "postman", "edges": [[1, 2, -1]]}, "edges[0]: the length -1 is negative"),
    ],
)
def test_a_bad_file_gets_one_line(cli, content, cause):
    status, out, err = cli("solve", saved("bad.json", content))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "bad.json" in err
    assert cause in err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("slove x", "did you mean 'solve'?"),
        ("solve absent.json", "absent.json"),
        ("solve join.json --solver karzanow", "did you mean 'karzanov'?"),
        ("generate t-join --family cubc", "did you mean 'cubic'?"),
        ("generate t-join --size 0", "positive"),
        ("generate t-join --option terminals=many", "terminals"),
        ("generate t-join --family odd-rings --weights unit", "its own weights"),
        ("run quik", "did you mean 'quick'?"),
        ("report nowhere", "nowhere"),
    ],
)
def test_bad_usage_gets_one_line(cli, words, cause):
    saved("join.json", JOIN)
    status, out, err = cli(*words.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
