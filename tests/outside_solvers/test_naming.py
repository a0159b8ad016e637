"""The ways to name a solver, through the command line."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import tightcut

PATH = {"problem": "t-join", "edges": [["a", "c", 3], ["c", "b", 4]], "terminals": ["a", "b"]}
NOISY = """
import atexit, ctypes, os, subprocess, sys
import tightcut
print("importing")
atexit.register(os.write, 1, b"leaving")

def solve(instance):
    print("python", file=sys.__stdout__)
    ctypes.CDLL(None).puts(b"buffered in C")
    subprocess.run(["echo", "a child"])
    assert sys.stdin.read() == ""
    return {"value": tightcut.solve(instance).value, "counters": {"steps": len(instance["edges"])}}
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("path.json").write_text(json.dumps(PATH))


def command(*words, **environment):
    return subprocess.run(
        [sys.executable, "-m", "tightcut", *words],
        capture_output=True,
        text=True,
        timeout=600,
        env=os.environ | environment,
    )


def test_a_file_may_import_its_neighbours_and_have_a_taken_name(cli):
    Path("my code").mkdir()
    Path("my code/neighbour.py").write_text("SEVEN = 7")
    Path("my code/json.py").write_text(
        "import json, neighbour\nclass Mine:\n    solve = lambda _: json.dumps(neighbour.SEVEN)"
    )
    assert cli("solve", "path.json", "--solver", "my code/json.py:Mine.solve")[0] == 0


def test_a_module_is_found_in_the_current_folder_and_may_start_processes(cli):
    Path("solvers").mkdir()
    Path("solvers/__init__.py").touch()
    Path("solvers/mine.py").write_text(
        "import multiprocessing\n"
        "def solve(instance):\n"
        "    with multiprocessing.Pool(1) as pool:\n"
        "        return pool.apply(abs, [-7])\n"
    )
    assert cli("solve", "path.json", "--solver", "solvers.mine:solve")[0] == 0


def test_entry_points():
    site = Path("site").resolve()
    (site / "mylib-1.0.dist-info").mkdir(parents=True)
    (site / "mylib.py").write_text("def seven(instance): return 7\ndef eight(instance): return 8")
    (site / "mylib-1.0.dist-info/METADATA").write_text("Name: mylib\nVersion: 1.0\n")
    (site / "mylib-1.0.dist-info/entry_points.txt").write_text(
        "[tightcut.solvers]\nt-join.mylib = mylib:seven\nanywhere = mylib:eight\n"
        "t-join.karzanov = mylib:eight\n"
    )
    assert "mylib" in command("list", "t-join", PYTHONPATH=str(site)).stdout
    statuses = [
        command("solve", "path.json", "--solver", name, PYTHONPATH=str(site)).returncode
        for name in ("mylib", "anywhere", "karzanov")
    ]
    assert statuses == [0, 1, 0]


@pytest.mark.skipif(sys.platform == "win32", reason="it prints through the C library")
def test_prints_never_reach_stdout():
    Path("noisy.py").write_text(NOISY)
    solved = command("solve", "path.json", "--json", "--solver", "noisy.py:solve")
    assert (solved.returncode, json.loads(solved.stdout)["value"]) == (0, 7)
    assert "a child" in solved.stderr
    claimed = command(
        *("claims", "--json", "--problem", "t-join", "--solver", "noisy.py:solve"),
        *("--bound", "m", "--counter", "steps", "--sizes", "8,16,24,32"),
    )
    assert [claim["verdict"] for claim in json.loads(claimed.stdout)] == ["consistent"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("karzanof", "did you mean 'karzanov'"),
        ("mine.py", "file.py:function"),
        ("absent.py:solve", "no file absent.py"),
        ("absent_module:solve", "No module named"),
        ("mine.py:slove", "did you mean 'solve'"),
        ("mine.py:LIMIT", "not a function"),
        ("mine.py:boastful", "did you mean 'integers'"),
        ("broken.py:solve", "SyntaxError"),
        ("script.py:solve", "SystemExit"),
        ("exec:", "empty"),
        ("exec:./absent", "not a program"),
        ("exec:echo 'open", "cannot be split"),
        ("exec[integer]:echo", "did you mean 'integers'"),
        ("exec[largest=big]:echo", "not a number"),
    ],
)
def test_a_bad_name_is_one_line_before_any_work(cli, name, message):
    Path("mine.py").write_text(
        "LIMIT = 3\ndef solve(i): pass\n"
        "def boastful(i): pass\nboastful.tightcut = {'integer': True}"
    )
    Path("broken.py").write_text("def solve(")
    Path("script.py").write_text("print('usage: ...')\nraise SystemExit(0)")
    words = "--problem", "postman", "--solver", "karzanov", "--solver", name, "--timeout", 600
    status, out, err = cli("run", *words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert not Path("tightcut-runs").exists()


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("return 8", 1, "the proved answer is optimal with value 7"),
        ("return [7]", 1, "the adapter's mistake: an answer is a number"),
        ("return 7.0", 0, "tolerance 1e-09"),
        ("raise tightcut.InputError('mine')", 1, "crash: ValueError: mine"),
        ("raise tightcut.Unsupported('too hard')", 2, "unsupported: too hard"),
    ],
)
def test_solve_words_each_outcome(cli, body, status, message):
    Path("mine.py").write_text(f"import tightcut\ndef solve(instance): {body}")
    found, out, err = cli("solve", "path.json", "--solver", "mine.py:solve")
    assert found == status
    assert message in out + err


@pytest.mark.parametrize("problem", ["t-join", "perfect-matching"])
@pytest.mark.parametrize(
    ("peer", "inside", "outside"), [("pymatching", 2**22, 2**24), ("rustworkx", 2**50, 2**126)]
)
def test_a_peer_is_exact_in_its_range_and_refuses_the_rest(problem, peer, inside, outside):
    pytest.importorskip(peer)

    def square(weight):
        rows = [[0, 1, weight + 1], [1, 2, weight], [2, 3, 1], [3, 0, 1], [0, 0, 0]]
        return {"problem": problem, "edges": rows} | extra

    extra = {"terminals": [0, 1, 2, 3]} if problem == "t-join" else {}
    assert tightcut.solve(square(inside), peer).value == inside + 1
    with pytest.raises(tightcut.Unsupported):
        tightcut.solve(square(outside), peer)


def test_a_peer_that_is_not_installed_is_listed_as_such(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "rustworkx", None)
    assert "rustworkx (not installed)" in cli("list", "t-join")[1]
    status, _, err = cli("run", "--problem", "t-join", "--solver", "rustworkx")
    assert status == 2
    assert "not installed" in err
