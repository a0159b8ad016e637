"""The manual's examples run, and its links lead somewhere.

A page's `python` and `console` blocks run in order in an empty folder. A block marked
`file=NAME` is saved first, and the lines under a `$` command must appear in its output. One
marked `needs=MODULE` runs if that is installed. The `sh`, `yaml` and `py` blocks need a network,
another machine or minutes, so they are only read: their commands must parse, and name what exists.
"""

import ast
import os
import re
import runpy
import shlex
import subprocess
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path

import pytest

import tightcut
from tightcut._cli.main import _parse
from tightcut.problems.catalogue import kind_of

ROOT = Path(__file__).parent.parent
TABLES = runpy.run_path(str(ROOT / "docs" / "tables.py"))
PAGES = TABLES["PAGES"]
FENCE = re.compile(r"^```(\w*)(?: (?:file|needs)=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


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
    for language, named, block in FENCE.findall(page.read_text(encoding="utf-8")):
        if language == "console":
            if not named or find_spec(named):
                run_console(block)
        elif named:
            Path(named).parent.mkdir(parents=True, exist_ok=True)
            Path(named).write_text(block, encoding="utf-8")
        elif language == "python":
            exec(compile(block, page.name, "exec"), names)


def unrun_blocks(*languages):
    found = (FENCE.findall(page.read_text(encoding="utf-8")) for page in PAGES)
    return [block for blocks in found for language, _, block in blocks if language in languages]


def test_commands_that_are_not_run_would_be_understood():
    script = "".join(unrun_blocks("sh", "yaml"))
    commands = [shlex.split(line) for line in re.findall(r"\btightcut ([^|>&#\n]+)", script)]
    for block in unrun_blocks("py"):
        lists = (node.elts for node in ast.walk(ast.parse(block)) if isinstance(node, ast.List))
        words = ([getattr(word, "value", None) for word in listed] for listed in lists)
        commands += [list(map(str, some[1:])) for some in words if some[0] == "tightcut"]
    assert len(commands) > 12
    for words in commands:
        assert _parse(words).run


def test_commands_that_are_not_run_name_what_exists():
    script = "".join(unrun_blocks("sh"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = ",".join(re.findall(r'"\.\[(.*?)\]"', script)).split(",")
    assert set(extras) <= set(project["optional-dependencies"])
    sections = re.findall(r"^\[testenv:(.*)\]", (ROOT / "tox.ini").read_text(), re.MULTILINE)
    assert set(re.findall(r"tox -e (\w+)", script)) <= set(re.findall(r"\w+", " ".join(sections)))
    for folder, name in re.findall(r"\b(benchmarks|examples)[./](\w+)", script):
        assert any((ROOT / folder).glob(f"{name}*")), name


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
