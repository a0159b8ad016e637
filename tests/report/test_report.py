"""The report, the DataFrame and the CSV."""

import csv
import json
import re
import shlex
from pathlib import Path

import pytest

import tightcut
from report.records import HOSTILE, RECORDS, record
from tightcut._report.failures import reproduction
from tightcut._report.page import report_page


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "records.jsonl").write_text("".join(json.dumps(r) + "\n" for r in RECORDS))
    return tmp_path


def test_the_page_loads_nothing_and_labels_stay_text(cli, folder):
    assert cli("report", folder)[0] == 0
    page = (folder / "report.html").read_text(encoding="utf-8").partition("<script>")[0]
    parts = ["Who is wrong", "Who is fastest", "tightcut generate", "karzanov, claimed"]
    assert [page.index(part) for part in parts] == sorted(page.index(part) for part in parts)
    assert "<b>oak" not in page
    assert not re.search(r'(src|href)="[^#]', page)


@pytest.mark.parametrize(
    ("run", "warns"), [({"timing": True}, False), ({"timing": False}, True), ({}, True)]
)
def test_times_that_may_be_interpreted_are_called_no_ranking(run, warns):
    assert ("no ranking" in report_page(RECORDS[:1], run)) == warns


def test_the_page_says_what_the_reader_assumed():
    assert "line 1 is a title" in report_page(
        [record("a", 4, instance_notes=["line 1 is a title"])], {}
    )


def test_a_run_with_no_records_still_gets_a_report(cli, tmp_path):
    (tmp_path / "records.jsonl").touch()
    assert cli("report", tmp_path)[0] == 0
    assert "in 0 results" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_reproducing_command_rebuilds_the_instance(cli):
    generate, solve = reproduction(record("karzanov", 16, weights="2^64", seed=5)).split(" | ")
    rebuilt = tightcut.load(json.loads(cli(*shlex.split(generate)[1:])[1]))
    assert rebuilt == tightcut.generate("t-join", "grid", 16, 5, "2^64", terminals=4)
    assert solve == "tightcut solve - --solver karzanov"


def test_records_load_with_their_values_exact(folder):
    frame = tightcut.load_records(folder)
    assert list(frame["value"]) == [entry["value"] for entry in RECORDS]
    assert frame["counters.operations"].sum() == sum(entry["size"] for entry in RECORDS)


def test_the_csv_holds_no_formula(cli, folder):
    assert cli("report", folder, "--csv", "out.csv")[0] == 0
    rows = list(csv.DictReader(Path("out.csv").read_text(encoding="utf-8").splitlines()))
    assert rows[0]["value"] == str(2**70 + 16)
    assert (rows[-2]["solver"], rows[-2]["value"]) == (f"'{HOSTILE}", "'-7/2")


def test_a_folder_takes_file_options_and_its_records_reproduce(cli):
    Path("graphs").mkdir()
    rows = ["from,to,length,open,paved", "a,b,1,1,1", "b,c,2,1,1", "a,c,1,1,0", "a,c,1,0,1"]
    Path("graphs/roads.csv").write_text("\n".join(rows))
    run = "run graphs --problem t-join --solver karzanov --out o"
    options = "--terminals a,c --where open=1 --where paved=1 --weight length --header"
    assert cli(*run.split(), *options.split())[0] == 0
    assert cli("run", "--resume", "--out", "o")[0] == 0
    (made,) = map(json.loads, Path("o/records.jsonl").read_text().splitlines())
    assert made["value"] == 3
    assert "value 3 " in cli(*shlex.split(reproduction(made))[1:])[1]
    assert cli("run", "quick", "--terminals", "odd")[0] == 2


def test_a_comparison_gets_a_page(cli, folder):
    Path("new").mkdir()
    slower = [r | {"seconds": r["seconds"] and 9 * r["seconds"]} for r in RECORDS]
    Path("new/records.jsonl").write_text("".join(json.dumps(r) + "\n" for r in slower))
    assert cli("compare", folder, "new", "--out", "page")[0] == 1
    page = Path("page/compare.html").read_text(encoding="utf-8").partition("<script>")[0]
    assert "9.000×" in page
    assert "New time against old" in page
    assert HOSTILE not in page
