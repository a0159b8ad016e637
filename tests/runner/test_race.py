"""Races, with slowdowns so gross that no load can hide them, and scoring on drawn heats."""

import json
import math
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import thorough
from tightcut._instructions.tools import Callgrind
from tightcut._race import race as racing
from tightcut._race.scoring import from_heats

git = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
SOLVERS = """
from tightcut import Unsupported
calls = []
def slow(i): sum(range(1_000_000)); return right(i)
def late_liar(i): calls.append(i); return right(i) + (len(calls) == 3)
def hog(i): table = b"x" * 60_000_000; return right(i)
def sleeper(i): time.sleep(600)
def picky(i): raise Unsupported("never")
"""


@pytest.fixture
def race(cli, campaign, monkeypatch):
    monkeypatch.setattr(racing, "_HEAT_SECONDS", 0)
    file = campaign(SOLVERS, cases=1)

    def run(old, new, *options, seconds=0.001):
        names = (name if ":" in name else f"mine.py:{name}" for name in (old, new))
        words = "--old", next(names), "--new", next(names), "--seconds", seconds, "--json"
        status, out, err = cli("race", file, *words, *options)
        return status, json.loads(out) if out else err

    return run


def test_a_slowdown_is_caught_in_new_pinned_workers(race):
    with Path("mine.py").open("a") as file:
        file.write("cores = getattr(os, 'sched_getaffinity', lambda _: [0])(0)\n")
        file.write("with open('workers', 'a') as log: print(len(cores), file=log)\n")
    found = race("right", "slow", "--out", "out", seconds=15)[1]
    assert found == json.loads(Path("out/race.json").read_text())
    assert found["ratio"] > 5
    workers = Path("workers").read_text().split()
    assert (set(workers), len(workers) >= 2 * found["heats"]) == ({"1"}, True)
    if found["heats"] >= 5:  # a loaded machine may not get so far
        assert (found["verdict"], found["passed"]) == ("slower", False)


def test_one_heat_is_inconclusive(race):
    status, found = race("right", "slow")
    assert (status, found["verdict"], found["interval"]) == (0, "inconclusive", None)
    assert "--seconds" in found["warnings"][0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("right", "late_liar", "the new solver, mine.py:late_liar"),
        ("late_liar", "right", "the old solver, mine.py:late_liar"),
        ("right", "sleeper", "timeout, was verified"),
        pytest.param(
            *("right", "hog", "memory rose"),
            marks=pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells the peak"),
        ),
    ],
)
def test_what_fails_a_race(race, old, new, words):
    status, found = race(old, new, "--timeout", 1 if new == "sleeper" else 60)
    assert (status, found["passed"]) == (1, False)
    assert words in found["regressions"][0]


@pytest.mark.parametrize(("new", "words"), [("picky", "never"), ("absent", "unknown function")])
def test_a_race_of_nothing_does_not_pass(race, new, words):
    status, err = race("right", new)
    assert (status, words in err) == (2, True)


@pytest.fixture
def history(race):
    """The library is right in the last commit, and wrong in the working tree."""
    Path("src").mkdir()
    Path("src/library.py").write_text("FACTOR = 2")
    Path("build.sh").write_text("echo 'echo 0' > built.sh")
    identity = "-c", "user.name=test", "-c", "user.email=test@example.org"
    for words in (["init"], ["add", "src", "build.sh"], [*identity, "commit", "-m", "Begin"]):
        subprocess.run(["git", *words], check=True, capture_output=True)
    Path("src/library.py").write_text("FACTOR = 3")
    Path("adapter.py").write_text(
        "import library\ndef solve(i): return library.FACTOR * sum(row[2] for row in i['edges'])"
    )


@git
@pytest.mark.parametrize("under", ["", f"python[{sys.executable}]:"])
def test_a_revision_runs_its_own_code(race, history, monkeypatch, under):
    monkeypatch.syspath_prepend(Path("src").resolve())  # as an editable install does
    monkeypatch.setenv("PYTHONPATH", str(Path("src").resolve()))
    status, found = race(f"git[HEAD]:{under}adapter.py:solve", f"{under}adapter.py:solve")
    assert status == 1
    assert [line.split(",")[0] for line in found["regressions"]] == ["the new solver"]


@git
def test_a_revision_is_built(race, history):
    program = "git[HEAD]:exec:sh built.sh"
    assert "--build" in race(program, "right")[1]
    found = race(program, "right", "--build", "sh build.sh")[1]
    assert "value 0" in found["regressions"][0]
    assert not Path("built.sh").exists()


@git
def test_a_revision_never_borrows_the_working_tree(race, history, monkeypatch):
    monkeypatch.syspath_prepend(Path("src").resolve())
    Path("src/extension.py").touch()
    Path("adapter.py").write_text("import extension\nsolve = len")
    for old, words in [
        ("git[HEAD]:adapter.py:solve", "from the working tree"),
        ("git[HEAD]:karzanov", "a solver of yours"),
        ("git[--all]:adapter.py:solve", "no revision"),
    ]:
        status, err = race(old, "right")
        assert (status, words in err) == (2, True)


@thorough
@pytest.mark.skipif(bool(Callgrind().obstacle()), reason="Valgrind is not installed")
def test_a_race_by_instructions(race):
    status, found = race("right", "slow", "--instructions")
    assert (status, found["measure"], found["verdict"]) == (1, "instructions", "slower")


@pytest.mark.parametrize(("truth", "verdict"), [(1, "same"), (1.1, "slower"), (0.9, "faster")])
def test_heats_decide_rightly_though_they_are_looked_at_in_turn(truth, verdict):
    rng, verdicts, covered = random.Random(0), [], 0
    for _ in range(200):
        heats = [rng.gauss(math.log(truth), 0.03) for _ in range(60)]
        estimates = (from_heats([heats[:count]]) for count in range(5, 61))
        first = next(each for each in estimates if each.is_decided(1.05))
        verdicts.append(first.verdict(1.05))
        covered += first.interval[0] < truth < first.interval[1]
    assert (set(verdicts), covered >= 190) == ({verdict}, True)
