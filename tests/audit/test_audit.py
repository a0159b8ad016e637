"""The audit, of a library with planted faults."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import tightcut
from support import many

HERE = Path(__file__).parent
MENDED = {"PLANTLIB_IS_MENDED": "1"}
BRIEFLY = "--seconds", 0.001, "--jobs", 1
"""Each function then gets just the least number of instances, on any machine."""
REVIEWS = """
by = "model-labelled"
[[review]]
functions = ["fragile"]
verdict = "fault"
cause = "no-checks"
text = "Nothing <b>excludes</b> these."
[[review]]
functions = ["unsigned_again"]
needs = "negative number"
verdict = "documented"
text = "Weights are lengths."
"""

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the planted abort is a signal")


def python(*words, **variables):
    planted = {"TIGHTCUT_LIBRARIES": str(HERE / "adapters"), "PYTHONPATH": str(HERE / "site")}
    command, environment = [sys.executable, *map(str, words)], os.environ | planted | variables
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=900)


def audit(*words, **variables):
    return python("-m", "tightcut", "audit", *words, **variables)


def findings_in(folder):
    return list(map(json.loads, (folder / "findings.jsonl").read_text().splitlines()))


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    folder = tmp_path_factory.mktemp("audit")
    return folder, audit("plantlib", *BRIEFLY, "--out", folder)


def test_each_fault_is_reported_once_as_what_it_is_and_nothing_else_is(found):
    folder, done = found
    assert done.returncode == 1, done.stderr
    summary = [(f["function"], f["outcome"], f["also"]) for f in findings_in(folder)]
    assert sorted(summary) == [
        ("fragile", "crash", []),
        ("fragile", "crash", []),
        ("spinning", "hang", []),
        ("trusting", "rounding", []),
        ("unsigned", "wrong", ["unsigned_again"]),
    ], done.stdout
    assert done.stdout.splitlines()[-1].split()[:3] == ["plantlib", "1.2", "8"]
    assert "of_a_later_version on spanning-tree, which this version lacks" in done.stdout
    assert "[9/9]" in done.stderr


def test_a_finding_has_a_tiny_instance_and_its_proved_answer(found):
    for finding in findings_in(folder := found[0]):
        instance = tightcut.load(folder / finding["instance"])
        assert instance.graph.m <= 3
        assert tightcut.check(instance, json.loads((folder / finding["answer"]).read_text()))


def test_a_reproducer_is_a_few_lines_that_fail_until_the_fault_is_mended(found):
    for finding in findings_in(folder := found[0]):
        text = (file := folder / finding["reproducer"]).read_text("utf-8")
        assert text.startswith(f"# plantlib 1.2: {finding['function']}")
        assert "The right answer is" in text
        assert "tightcut" not in text
        assert len([line for line in text.splitlines() if line and line[0] != "#"]) <= 7, text
        assert python("-S", file, **MENDED).returncode == 0, text
        assert finding["outcome"] == "hang" or python("-S", file).returncode != 0, text


def test_only_a_new_finding_fails_and_is_found_under_another_python(found, tmp_path):
    (bare := tmp_path / "python").write_text(f'#!/bin/sh\nexec "{sys.executable}" -S "$@"\n')
    bare.chmod(0o755)
    known = shutil.copytree(found[0], tmp_path / "known")
    words = "plantlib", "--function", "FRAG", *BRIEFLY, "--python", bare, "--known", known
    done = audit(*words, "--seed", 5, "--out", tmp_path / "same")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "2 (2 crash; 2 known)" in done.stdout
    kept = [f for f in findings_in(known) if "KeyError" not in f["reason"]]
    (known / "findings.jsonl").write_text("".join(f"{json.dumps(each)}\n" for each in kept))
    done = audit(*words, "--out", tmp_path / "new")
    assert done.returncode == 1
    assert "KeyError" in done.stdout
    assert "signal 6" not in done.stdout


def test_a_mended_library_passes(tmp_path):
    done = audit("plantlib", *BRIEFLY, "--out", tmp_path, **MENDED)
    assert (done.returncode, findings_in(tmp_path)) == (0, []), done.stdout


def test_a_missing_library_is_skipped_with_its_command_and_is_no_pass(tmp_path):
    done = audit("plantlib", "--out", tmp_path, PYTHONPATH="")
    assert done.returncode == 2
    assert "skipped plantlib, which is not installed: pip install plantlib" in done.stdout


def test_reviews_are_attached_and_counted_by_cause(found, cli):
    folder = shutil.copytree(found[0], Path("audit"))
    (folder / "reviews").mkdir()
    (folder / "reviews" / "plantlib.toml").write_text(REVIEWS)
    status, out, _ = cli("audit", "--review", folder)
    assert (status, out.strip()) == (
        0,
        "review (model-labelled): 1 of 5 are distinct faults, 1 with a cause already counted,"
        " 1 allowed by the manual, 2 not reviewed",
    )
    assert sum("review" in finding for finding in findings_in(folder)) == 3
    page = (folder / "index.html").read_text("utf-8")
    for words in ("model-labelled", "&lt;b&gt;excludes", "plantlib.spinning(", "a heuristic"):
        assert words in page
    assert "http" not in page.replace("http-equiv", "")
    (folder / "reviews" / "plantlib.toml").write_text(REVIEWS.replace('"fault"', '"falt"'))
    status, _, err = cli("audit", "--review", folder)
    assert status == 2
    assert "review 1" in err
    assert "did you mean 'fault'" in err


def test_our_own_solvers_pass(cli):
    chosen = many(["--function", "max-flow.tuned", *BRIEFLY], ["--seconds", 0.5])
    status, out, _ = cli("audit", "tightcut", *chosen, "--out", "ours")
    assert status == 0, out


def test_the_list_names_solvers_and_what_is_left_out():
    out = audit("plantlib", "--list").stdout
    assert "spanning-tree  plantlib.forest" in out
    assert "left out: guess: a heuristic" in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("netwokx", "did you mean 'networkx'"),
        ("scipy --function nothing_so", "no function of scipy"),
        ("scipy --known .", "not the folder of an audit"),
        ("--review .", "not the folder of an audit"),
        ("scipy --python absent", "not a Python"),
        (f"lemon --python {sys.executable}", "no Python library"),
    ],
)
def test_a_bad_audit_is_one_line(cli, words, message):
    status, out, err = cli("audit", *words.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
