"""The manual's examples run, and its links lead somewhere.

A page's `python` and `console` blocks run in order in an empty folder. A block marked
`file=NAME` is saved first, and the lines under a `$` command must appear in its output.
"""

import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

import tightcut
from tightcut.problems.catalogue import kind_of

ROOT = Path(__file__).parent.parent
TABLES = runpy.run_path(str(ROOT / "docs" / "tables.py"))
PAGES = TABLES["PAGES"]
FENCE = re.compile(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def run_console(block):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, expected = example.partition("\n")
        done = subprocess.run(
            command,
            shell=True,
            env=os.environ | {"PATH": path},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=300,
        )
        assert "Traceback" not in done.stdout, done.stdout
        assert done.returncode == 0 or expected.strip(), (command, done.stdout)
        output = " ".join(done.stdout.split())
        for piece in re.split(r"\.\.\.|\n", expected):
            assert " ".join(piece.split()) in output, (command, done.stdout)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "manual"}
    for language, file, block in FENCE.findall(page.read_text(encoding="utf-8")):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(block, encoding="utf-8")
        elif language == "python":
            exec(compile(block, page.name, "exec"), names)
        elif language == "console":
            run_console(block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", page.read_text(encoding="utf-8")))
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose):
        assert (page.parent / target).exists(), target


@pytest.mark.parametrize("page", ["README.md", "docs/audit.md"])
def test_a_reproducer_that_is_shown_is_one_that_the_audit_wrote(page):
    written = {path.read_text(encoding="utf-8") for path in ROOT.glob("results/audit/*/*/*.py")}
    blocks = FENCE.findall((ROOT / page).read_text(encoding="utf-8"))
    assert next(block for language, _, block in blocks if language == "text") in written


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_derived_tables_are_current(page):
    text = page.read_text(encoding="utf-8")
    assert text == TABLES["current"](text), "run python docs/tables.py"


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_each_problem_has_its_tables_in_order(problem):
    page = (ROOT / "docs" / f"{kind_of(problem).declaration.topic}.md").read_text(encoding="utf-8")
    tables = [table for table, name in TABLES["MARK"].findall(page) if name == problem]
    assert tables == ["fields", "solution", "solvers"]
    assert all(solver.cost for solver in tightcut.list_solvers(problem) if solver.certifying)
