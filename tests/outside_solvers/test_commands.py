"""Solvers that are programs, in both formats."""

import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import tightcut
from support import edges
from tightcut._judging import assess_here
from tightcut._outside.errors import CommandFailed
from tightcut._outside.plain import plain_text, read_plain
from tightcut._outside.reply import read_reply
from tightcut.generators.family import families_of
from tightcut.testing import assert_solves

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the commands are for sh")

PATH = tightcut.load({"edges": edges("a-c:0.5 c-b:3 a-b:9"), "terminals": ["a", "b"]}, "t-join")


def script(text, options=""):
    return f"exec[{options}]:sh -c {shlex.quote(text)}"


def outcome_of_printing(text, options=""):
    answer = tightcut.solve(PATH, script(f"printf %s {shlex.quote(text)}", options))
    return assess_here(PATH, answer).outcome


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3.5", "verified"),
        ('"7/2"\r\n', "verified"),
        ("\ufeff7/2", "verified"),
        ("3.50000000000001", "verified"),
        ("starting\n12\n3.5\ndone in 2 rounds\n", "verified"),
        (
            '{"round": 1}\nok {\n "value": 3.5,\n "solution": {"edges": [\n0,\n1\n]}}\n9\n',
            "verified",
        ),
        ('{"value": 9}\n3.5\n', "wrong"),
        ('{"value": 3.5, "solution": {"edges": [2]}}', "wrong"),
        ('{"value": 9, "solution": {"edges": [\n3.5\n', "wrong"),
        ('{"value": 9, "value": 3.5}', "wrong"),
        ("null", "wrong"),
        ("1e999999999", "wrong"),
        ("the answer is 3.5", "wrong"),
    ],
)
def test_answers_in_json_among_prints(text, expected):
    assert outcome_of_printing(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3.5", "verified"),
        ("optimal 7/2\nedges 1 0\n", "verified"),
        ("edges are read\nvalue 3.5\n17\nedges 0 1\ncounter steps 4\nseconds 0\nbye", "verified"),
        ("value 3.5\nedges 2", "wrong"),
        ("value 9\nvalue 3.5", "wrong"),
        ("value 3.5\nedges 0 1\nvertices 7", "wrong"),
        ("infeasible\n3.5", "wrong"),
        ("value nan", "wrong"),
        ("hello", "wrong"),
    ],
)
def test_plain_answers_among_prints(text, expected):
    assert outcome_of_printing(text, "plain") == expected


def test_the_plain_instance_numbers_vertices_from_zero():
    assert plain_text(PATH) == "3 3\n0 1 0.5\n1 2 3\n0 2 9\nterminals 2 0 2\n"
    fields = {"edges": edges("x-y:1/3"), "terminals": ["y", "x"], "family": [["y"]]}
    locking = tightcut.load(fields | {"limits": {"y": 0.25}}, "locking")
    assert plain_text(locking) == "2 1\n0 1 1/3\nterminals 2 1 0\nfamily 1 1 1\nlimits 1 1 0.25\n"
    clutter = tightcut.load({"weights": [4, 5], "members": [[0, 1], [1]]}, "clutter-packing")
    assert plain_text(clutter) == "weights 2 4 5\nmembers 2 2 0 1 1 1\n"


def plain_lines(solution):
    """Write a solution as the manual says, for an instance whose labels are 0 to n − 1."""
    for name, part in solution.items():
        if name in ("edges", "arcs", "vertices", "flow"):
            yield [name, *part]
        elif name in ("distances", "predecessors"):
            missing = "inf" if name == "distances" else -1
            yield from ([name, *(missing if x is None else x for x in row)] for row in part)
        elif name == "start":
            yield [name, part]
        else:
            for entry in part:
                yield {
                    "tree": lambda e: ["tree", *e],
                    "homes": lambda e: ["home", *e],
                    "paths": lambda e: ["path", *e["ends"], e["amount"], *e["edges"]],
                    "packing": lambda e: ["member", e["weight"], *e["members"]],
                    "violated": lambda e: ["violated", *e["vertices"], ";", *e["edges"]],
                }[name](entry)


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_every_problem_has_plain_solutions(problem):
    with_solution = 0
    for seed, family in enumerate(families_of(problem)):
        instance = tightcut.generate(problem, family, 8, seed)
        answer = tightcut.solve(instance)
        lines = [[answer.status, *[answer.value] * (answer.value is not None)]]
        lines += plain_lines(answer.solution or {})
        text = "\n".join(" ".join(map(str, line)) for line in lines)
        raw, chatter = read_plain(text, instance)
        read = read_reply(raw, instance, 0, is_text=True)
        assert not chatter
        assert "@" not in plain_text(instance)
        assert assess_here(instance, read).outcome == "verified"
        with_solution += read.solution is not None
    assert with_solution


def test_a_command_reads_json_and_is_told_the_problem(tmp_path):
    file = shlex.quote(str(tmp_path / "seen.json"))
    answer = tightcut.solve(
        PATH, script(f'cat > {file}; test "$TIGHTCUT_PROBLEM" = t-join && echo 1')
    )
    assert answer.value == 1
    assert tightcut.load(tmp_path / "seen.json") == PATH


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("echo 3.5; echo oops >&2; exit 3", "exit status 3: oops"),
        ("kill -SEGV $$", "signal 11"),
        ("true", "printed no answer"),
    ],
)
def test_a_command_that_fails(text, message):
    with pytest.raises(CommandFailed, match=message):
        tightcut.solve(PATH, script(text))


def test_a_command_may_decline_or_be_spared():
    for solver in (
        script("echo unsupported too hard", "plain"),
        script("""echo '{"status": "unsupported"}'"""),
        script("exit 1", "integers"),
        script("exit 1", "plain, largest=2^3-1"),
        script("exit 1", "problems=postman+cut-tree"),
    ):
        with pytest.raises(tightcut.Unsupported):
            tightcut.solve(PATH, solver)


def test_a_command_need_not_read_a_large_input_and_may_print_much():
    instance = tightcut.generate("postman", "path", 20_000)
    solver = script("yes chatter | head -n 30000 | tee /dev/fd/2; echo 5")
    assert tightcut.solve(instance, solver).value == 5


@pytest.fixture(scope="module")
def lemon(tmp_path_factory):
    if shutil.which("g++") is None:
        pytest.skip("g++ is not installed")
    probe = ["g++", "-E", "-x", "c++", "-"]
    if subprocess.run(probe, input=b"#include <lemon/config.h>", capture_output=True).returncode:
        pytest.skip("LEMON is not installed")
    source = Path(__file__).parents[2] / "examples" / "lemon_driver.cpp"
    driver = tmp_path_factory.mktemp("lemon") / "driver"
    subprocess.run(["g++", "-std=c++17", "-w", source, "-o", driver, "-llemon"], check=True)
    return shlex.quote(str(driver))


@pytest.mark.parametrize("problem", ["perfect-matching", "cut-tree"])
def test_lemon_is_right_within_its_range(lemon, problem):
    assert_solves(problem, f"exec[plain,integers,largest=2^40]:{lemon}", cases=150, timeout=60)
