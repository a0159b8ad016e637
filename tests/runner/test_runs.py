"""Folders, records, resuming and exit statuses."""

import json
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

import tightcut
from tightcut._runner.folder import new_folder
from tightcut._runner.journal import Journal
from tightcut._runner.pool import stream
from tightcut._runner.trial import Trial
from tightcut.certificates.lp._estimate import Estimate


def keys(records):
    return [(record["instance"], record["solver"]) for record in records]


def test_a_run_writes_its_records_and_says_how(cli, campaign, records):
    code = "def rough(i): return {'value': float(right(i)), 'counters': {'noise': time.time_ns()}}"
    words = "--solver", "mine.py:rough", "--solver", "karzanov", "--repeats", 3, "--jobs", 2
    assert cli("run", campaign(code, lp=True), *words, "--out", "out")[0] == 0
    assert len(set(keys(records()))) == len(records()) == 6
    for record in records():
        is_ours = record["solver"] == "karzanov"
        assert (record["format"], record["outcome"], record["lp"]) == (1, "verified", "agrees")
        assert len(record["times"]) == len(record["efforts"]) == 3
        assert record["seconds"] == pytest.approx(sorted(record["times"])[1], rel=1e-3)
        assert record["certified"] == is_ours
        assert record.get("tolerance") == (None if is_ours else 1e-9)
        assert record.get("unsteady_counters") == (None if is_ours else ["noise"])
    run = json.loads(Path("out/run.json").read_text())
    assert (run["campaign"], run["repeats"], run["jobs"]) == ("small.toml", 3, 2)
    status, _, err = cli("run", "small.toml", "--out", "out")
    assert (status, "--resume" in err, len(records())) == (2, True, 6)


def test_every_repeat_is_checked(cli, campaign, records):
    code = "calls = []\ndef tires(i): calls.append(i); return right(i) + (len(calls) == 2)"
    words = "--solver", "mine.py:tires", "--repeats", 3, "--out", "out"
    assert cli("run", campaign(code, cases=2), *words)[0] == 1
    assert [record["outcome"] for record in records()] == ["wrong", "verified"]


def test_each_run_gets_a_new_folder_and_resume_takes_the_last(cli, campaign, records):
    assert cli("run", "--resume")[0] == 2
    for cases in (1, 2):
        assert cli("run", campaign(cases=cases), "--solver", "karzanov")[0] == 0
    campaign(cases=3)
    assert cli("run", "--resume")[0] == 0
    assert [len(records(run)) for run in sorted(Path("tightcut-runs").iterdir())] == [1, 3]
    assert len({new_folder() for _ in range(5)}) == 5


def test_resume_mends_a_half_written_line_and_keeps_earlier_failures(cli, campaign, records):
    code = "def solve(i): return right(i) * (len(i['edges']) > 1)"
    words = "--solver", "mine.py:solve", "--repeats", 2, "--out", "out"
    assert cli("run", campaign(code), *words)[0] == 1
    before, file = records(), Path("out/records.jsonl")
    first, second, _ = file.read_text().splitlines(keepends=True)
    file.write_text(first + second[:70])
    status, _, err = cli("run", "--resume", "--out", "out")
    assert (status, "half written" in err) == (1, True)
    assert keys(records()) == keys(before)
    assert records()[0] == before[0]
    assert len(records()[2]["times"]) == 2

    file.write_text(first[:70] + "\n" + second)
    assert cli("run", "--resume", "--out", "out")[0] == 2
    Path("out/run.json").write_text('{"solvers": 3}')
    assert "damaged" in cli("run", "--resume", "--out", "out")[2]


@pytest.mark.skipif(sys.platform == "win32", reason="journals are not locked there")
def test_a_killed_run_resumes_with_nothing_lost_or_repeated(
    cli, campaign, records, start, wait_until
):
    code = """
def solve(instance):
    while len(instance["edges"]) > int(Path("gate").read_text()): time.sleep(0.05)
    return right(instance)
"""
    words = campaign(code, cases=12), "--solver", "mine.py:solve", "--solver", "karzanov"
    for gate, written in ((3, 7), (8, 17)):
        Path("gate").write_text(str(gate))
        runner = start("tightcut", "run", *words, "--jobs", 2, "--out", "out", "--resume")
        wait_until(lambda written=written: len(records()) >= written)
        assert (
            "another run"
            in cli("run", "small.toml", "--resume", "--solver", "karzanov", "--out", "out")[2]
        )
        runner.kill()
        runner.wait()
    survivors = records()
    assert len(survivors) < 24
    Path("gate").write_text("99")
    assert cli("run", "--resume", "--out", "out")[0] == 0
    assert records()[: len(survivors)] == survivors
    assert len(set(keys(records()))) == len(records()) == 24
    assert {record["outcome"] for record in records()} == {"verified"}


def test_resume_notices_an_edited_file(cli):
    Path("files").mkdir()
    Path("files/a.json").write_text('{"problem": "postman", "edges": [[0, 1, 1]]}')
    assert cli("run", "files", "--solver", "karzanov", "--out", "out")[0] == 0
    Path("files/a.json").write_text('{"problem": "postman", "edges": [[0, 1, 2]]}')
    status, _, err = cli("run", "--resume", "--out", "out")
    assert (status, "has changed" in err) == (2, True)


def test_an_answer_that_nothing_proves_is_unchecked(cli, records):
    ring = [[v, (v + 1) % 6, 2] for v in range(6)]
    triangles = [[0, 2], [2, 4], [0, 4], [1, 3], [3, 5], [1, 5]]
    fields = {"edges": ring, "terminals": list(range(6)), "demand_edges": triangles}
    Path("files").mkdir()
    Path("files/a.json").write_text(json.dumps({"problem": "multiflow"} | fields))
    Path("six.py").write_text("def solve(instance): return 6")
    assert cli("run", "files", "--solver", "six.py:solve", "--out", "out")[0] == 0
    assert [record["outcome"] for record in records()] == ["unchecked"]


def test_an_lp_that_disagrees_fails_the_run(cli, campaign, records, monkeypatch):
    monkeypatch.setattr(Trial, "_estimate", Estimate("optimal", 0.5))
    status, out, _ = cli("run", campaign(cases=1), "--solver", "karzanov", "--out", "out")
    assert (status, "the LP disagrees" in out) == (1, True)
    assert [(record["outcome"], record["lp"]) for record in records()] == [
        ("verified", "disagrees")
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="the program is a script for sh")
def test_a_campaigns_solvers_are_found_beside_it_and_get_only_their_problems(cli, records):
    Path("my bench").mkdir()
    Path("my bench/mine.py").write_text(
        "def zero(i): return 0\nzero.tightcut = {'problems': 'postman'}"
    )
    Path("my bench/zero").write_text("#!/bin/sh\necho 0\n")
    Path("my bench/zero").chmod(0o755)
    entry = '[[instances]]\nproblem = "{}"\nfamilies = "path"\nsizes = 1\nlp = false\n'
    solvers = 'solvers = ["mine.py:zero", "exec[plain]:./zero"]\n'
    Path("my bench/c.toml").write_text(solvers + entry.format("postman") + entry.format("cut-tree"))
    cli("run", "my bench/c.toml", "--out", "out")
    assert [record["problem"] for record in records()] == ["postman", "postman", "cut-tree"]
    assert all(record["value"] == 0 for record in records())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[instances]", "line 1"),
        ("format = 2", "format"),
        ("# \xb9\xeb\x81\x8d x", "save the campaign as UTF-8"),
        ("solver = 'karzanov'", "did you mean 'solvers'"),
        ("", "no instances"),
        ("[[instances]]\nproblem = 'postman'\nfamilies = 'grid'", "'sizes' is missing"),
        ("[[instances]]\nproblem = 'postman'\nfamilies = 'grid'\nsizes = [1.5]", "whole numbers"),
        ("[[instances]]\nproblem = 'postman'\nfamilies = 'gird'\nsizes = 4", "did you mean"),
        ("[[instances]]\nfiles = ['absent.json']", "absent.json"),
    ],
)
def test_a_bad_campaign_is_one_line(cli, text, message):
    Path("bad.toml").write_text(text, encoding="latin-1")
    status, out, err = cli("run", "bad.toml")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_a_journal_keeps_a_whole_last_line_that_lacks_its_newline(tmp_path):
    (file := tmp_path / "journal").write_text('{"a": 1}')
    with Journal(file) as journal:
        journal.append({"a": 2})
    assert file.read_text() == '{"a": 1}\n{"a": 2}\n'


def test_an_error_in_one_lane_ends_the_stream():
    with pytest.raises(ZeroDivisionError):
        list(stream(lambda task, lane: [1 // task], [3, 2, 0, 1], jobs=2))


def test_two_environments_run_side_by_side(cli, campaign, records):
    for name, factor in (("old", 3), ("new", 2)):
        venv.create(name, symlinks=sys.platform != "win32")
        packages = sysconfig.get_path("purelib", "venv", {"base": name})
        Path(packages, "library.py").write_text(f"FACTOR = {factor}")
    file = campaign("import library\ndef solve(i): return right(i) // 2 * library.FACTOR", cases=1)
    words = "run", file, "--python", "old", "--python", "new", "--out", "out"
    assert "--solver" in cli(*words)[2]
    assert cli(*words, "--solver", "mine.py:solve")[0] == 1
    assert cli("run", "--resume", "--out", "out")[0] == 1
    assert {record["solver"]: record["outcome"] for record in records()} == {
        "python[old]:mine.py:solve": "wrong",
        "python[new]:mine.py:solve": "verified",
    }
    assert set(json.loads(Path("out/run.json").read_text())["other_versions"]) == {"old", "new"}


def test_a_record_says_what_the_reader_assumed(cli, records):
    Path("graphs").mkdir()
    Path("graphs/path.csv").write_text("from,to,length\na,b,2\nb,c,3\n")
    words = "--problem", "postman", "--solver", "karzanov", "--out", "out"
    assert cli("run", "graphs", *words)[0] == 0
    notes = tightcut.load("graphs/path.csv", "postman").notes
    assert records()[0]["instance_notes"] == list(notes) != []


def test_a_campaign_for_timing_compiles_at_every_size(cli, records):
    entry = '[[instances]]\nproblem = "spanning-tree"\nfamilies = "grid"\nlp = false\nsizes = '
    Path("c.toml").write_text(f"{entry}4\n{entry}9\ntiming = false")
    assert cli("run", "c.toml", "--solver", "tuned", "--out", "out")[0] == 0
    assert [record["kernels"] for record in records()] == ["compiled", "interpreted"]
    assert all(record["cpu_seconds"] > 0 for record in records())


def test_an_instance_file_in_place_of_a_campaign_gets_advice(cli, tmp_path):
    instance = tmp_path / "pipes.json"
    instance.write_text('{"problem": "t-join", "edges": [[0, 1, 2]], "terminals": [0, 1]}')
    status, _, err = cli("run", instance, "--out", tmp_path / "out")
    assert status == 2
    assert "name their folder" in err
