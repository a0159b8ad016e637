"""A run is green only if every answer was right, and red only if the solver is at fault."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tightcut._runner import examiner
from tightcut._runner.sandbox import Stopped

linux = pytest.mark.skipif(sys.platform != "linux", reason="it relies on fork, /proc or /dev/full")
MINE = "--solver", "mine.py:solve", "--out", "out"


def outcomes(records):
    return [record["outcome"] for record in records()]


@pytest.mark.parametrize("later", ["time.sleep(600)", "raise Unsupported('no')"])
def test_a_later_repeat_does_not_erase_a_wrong_answer(cli, campaign, records, later):
    code = f"""
from tightcut import Unsupported
calls = []
def solve(instance):
    calls.append(instance)
    if len(calls) > 1: {later}
    return right(instance) + 1
"""
    assert cli("run", campaign(code, cases=1), *MINE, "--repeats", 2, "--timeout", 1)[0] == 1
    assert outcomes(records) == ["wrong"]


def test_strict_fails_a_time_out_and_retry_makes_it_again(cli, campaign, records):
    code = """
from tightcut import Unsupported
def solve(instance):
    if len(instance["edges"]) == 1: raise Unsupported("too small")
    if len(instance["edges"]) == 2 and not Path("awake").exists(): time.sleep(600)
    return right(instance)
"""
    assert cli("run", campaign(code), *MINE, "--timeout", 1)[0] == 0
    first = records()
    status, out, _ = cli("run", "--resume", "--strict", "--out", "out")
    assert (status, "--strict fails 1" in out, records()) == (1, True, first)
    Path("awake").touch()
    assert cli("run", "--retry", "--strict", "--timeout", 60, "--out", "out")[0] == 0
    assert outcomes(records) == ["unsupported", "verified", "verified"]
    assert records()[1] == first[2]
    assert json.loads(Path("out/retried.jsonl").read_text()) == first[1]


def test_a_failure_of_our_prover_is_said_and_resume_mends_it(cli, campaign, records, monkeypatch):
    def broken(*_):
        raise Stopped("crash", "the kernel is damaged")

    with monkeypatch.context() as patch:
        patch.setattr(examiner, "attempt", broken)
        status, out, _ = cli("run", campaign("def solve(i): return -1", cases=1), *MINE)
    assert (status, "the kernel is damaged" in out, outcomes(records)) == (2, True, ["unchecked"])
    assert cli("run", "--resume", "--out", "out")[0] == 1
    assert outcomes(records) == ["wrong"]


@linux
def test_a_killed_checker_is_replaced(cli, campaign, records, monkeypatch):
    real, killed = examiner.Examiner.judge, []

    def judge_after_a_kill(self, answer):
        killed.append(self.lane.sandbox("checker").call(None, os.getpid))
        os.kill(killed[-1], 9)
        return real(self, answer)

    monkeypatch.setattr(examiner.Examiner, "judge", judge_after_a_kill)
    assert cli("run", campaign("solve = right", cases=2), *MINE)[0] == 0
    assert (outcomes(records), len(set(killed))) == (["verified"] * 2, 2)


@linux
def test_a_full_disk_under_stderr_is_nobodys_crash(campaign, records):
    code = "def solve(i): print('hello'); os.write(2, b'there'); return right(i)"
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "tightcut", "run", campaign(code, cases=1), *MINE]
        assert subprocess.run(command, stderr=full, stdout=subprocess.DEVNULL).returncode == 0
    assert outcomes(records) == ["verified"]


@linux
def test_a_solver_meets_the_process_that_a_script_would(cli, campaign, records):
    code = """
import multiprocessing as mp, signal
def state():
    handlers = [str(signal.getsignal(number)) for number in (signal.SIGTERM, signal.SIGINT)]
    return str([handlers, mp.get_start_method(allow_none=True), mp.current_process().name])
def solve(instance):
    return {"value": right(instance), "note": state()}
"""
    assert cli("run", campaign(code, cases=1), *MINE)[0] == 0
    script = [sys.executable, "-c", "import mine; print(mine.state(), end='')"]
    assert records()[0]["note"] == subprocess.check_output(script, text=True)


@linux
def test_pages_that_children_share_count_once(cli, campaign, records):
    code = """
import multiprocessing
def solve(instance):
    table = b"x" * 100_000_000
    with multiprocessing.get_context("fork").Pool(8) as pool:
        pool.map(time.sleep, [0.4] * 8)
    return right(instance)
"""
    assert cli("run", campaign(code, cases=2), *MINE, "--memory", 400)[0] == 0
    assert outcomes(records) == ["verified"] * 2
    assert all(100 < record["peak_megabytes"] < 400 for record in records())


def test_a_solver_may_change_folder(cli, campaign, records):
    Path("elsewhere").mkdir()
    code = "def solve(i): os.chdir('elsewhere'); return right(i)"
    assert cli("run", campaign(code), *MINE)[0] == 0
    assert outcomes(records) == ["verified"] * 3


def test_a_solver_that_timed_out_is_spared_larger_sizes(cli, campaign, records):
    code = "def solve(i): time.sleep(600 * (len(i['edges']) == 2)); return right(i)"
    for cases in (3, 4):
        file = Path(campaign(code, cases=cases))
        file.write_text("drop_after_timeout = true\n" + file.read_text())
        assert cli("run", file, *MINE, "--timeout", 1, "--resume")[0] == 0
    assert outcomes(records) == ["verified", "timeout", "timeout", "timeout"]
    assert [record.get("dropped") for record in records()] == [None, None, True, True]
