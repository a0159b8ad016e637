"""Benchmarks made from an adapter and a campaign, under asv and pytest-benchmark themselves."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import tightcut
from support import IS_THOROUGH
from tightcut.benchmarks import add_asv_benchmarks

EXAMPLE = Path(__file__).parents[2] / "examples" / "tracked_library"
CAMPAIGN = '[[instances]]\nproblem = "spanning-tree"\nfamilies = ["path"]\nsizes = [5]\n'
ADAPTERS = """
import time
from tightcut.testing import declare, untimed

calls = []

def right(instance):
    with untimed():
        time.sleep(0.5)
    return sum(weight for _, _, weight in instance["edges"])

def wrong_later(instance):
    calls.append(1)
    return sum(weight for _, _, weight in instance["edges"]) + (len(calls) > 1)

@declare(largest=1)
def narrow(instance):
    return 0
"""


def call(*words):
    identity = dict.fromkeys(
        (f"GIT_{who}_{what}" for who in ("AUTHOR", "COMMITTER") for what in ("NAME", "EMAIL")), "t"
    )
    own = {
        "HOME": str(Path.cwd()),
        "ASV_PYTHONPATH": str(Path.cwd()),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    done = subprocess.run(words, env=inherited | identity | own, capture_output=True, text=True)
    return done.stdout + done.stderr


def test_asv_flags_the_slow_commit_of_the_example(tmp_path, monkeypatch):
    pytest.importorskip("asv")
    monkeypatch.chdir(shutil.copytree(EXAMPLE, tmp_path / "forests"))
    asv, library, commits = (sys.executable, "-m", "asv"), Path("forests.py"), []
    with_counts = IS_THOROUGH and shutil.which("valgrind")
    call("git", "init", "-b", "main")
    call(*asv, "machine", "--yes")
    slow = "sum(range(200)) * 0 + sum(range(2000)) * 0 + edges[edge][2])"
    for text in (library.read_text(), library.read_text().replace("edges[edge][2])", slow)):
        library.write_text(text)
        call("git", "add", "forests.py")
        call("git", "commit", "-m", "Change the library")
        commits.append(call("git", "rev-parse", "HEAD").strip())
        chosen = ("-b", "_" if with_counts else "time_solve", "-a", "rounds=1", "-a", "repeat=7")
        output = call(*asv, "run", "-e", "--python=same", "--set-commit-hash", commits[-1], *chosen)
        assert "failed" not in output, output
    table = call(*asv, "compare", "--python=same", "--factor", "3", *commits)
    rows = [line for line in table.splitlines() if "adapter_py_solve" in line]
    assert [row.split("|")[1].strip() for row in rows] == ["+"] * (2 if with_counts else 1), table


def test_pytest_times_right_answers_without_their_conversions(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("speed").mkdir()
    Path("speed/paths.toml").write_text(CAMPAIGN)
    Path("speed/mine.py").write_text(ADAPTERS)
    Path("speed/test_speed.py").write_text(
        "from tightcut.benchmarks import add_pytest_benchmarks\n"
        "for name in ('right', 'wrong_later', 'narrow'):\n"
        "    add_pytest_benchmarks(globals(), 'paths.toml', f'mine.py:{name}', rounds=2)\n"
    )
    output = call(sys.executable, "-m", "pytest", "--benchmark-json", "times.json")
    assert "1 failed, 1 passed, 1 skipped" in output, output
    assert "mine.py:wrong_later path-5-s0: wrong" in output
    timed = json.loads(Path("times.json").read_text())["benchmarks"][0]
    assert "mine.py:right" in timed["name"]
    assert 0 < timed["stats"]["min"] < 0.5


def test_each_measure_gets_a_class_that_asv_can_run(tmp_path):
    (tmp_path / "paths.toml").write_text(CAMPAIGN)
    module = {"__name__": "speed", "__file__": str(tmp_path / "speed.py")}
    add_asv_benchmarks(module, "paths.toml", "kruskal", measures=["memory", "counters"])
    memory, counters = (each() for each in module.values() if isinstance(each, type))
    counters.setup()
    assert counters.track_counters() > 0
    assert 2**20 < memory.track_memory() < 2**32
    with pytest.raises(tightcut.InputError, match="did you mean 'time'"):
        add_asv_benchmarks(module, "paths.toml", measures=["times"])
