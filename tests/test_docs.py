"""The manual's examples run, and its links lead somewhere.

A page's `python` and `console` blocks run in order in the folder of a reader's project. A block
marked `file=NAME` is saved first, and the lines under a `$` command must appear in its output. One
marked `needs=A,B` runs if it has those modules, programs or paths; only the thorough run has
`minutes`. The `sh` and `py` blocks install, test or benchmark tightcut, or need a cluster, so they
are only read: their commands must parse, and name what exists.
"""

import ast
import os
import re
import runpy
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import tomllib
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

import pytest

import tightcut
from support import IS_THOROUGH, many
from tightcut._cli.main import _parse
from tightcut.problems.catalogue import kind_of

ROOT = Path(__file__).parent.parent
TABLES = runpy.run_path(str(ROOT / "docs" / "tables.py"))
PAGES = TABLES["PAGES"]
FENCE = re.compile(r"^```(\w*)(?: (?:file|needs)=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
DASK_PORT = "8786"
CLONE = (
    "git init -q -b main && git remote add origin . && git -c user.name=test -c user.email=test "
    "-c commit.gpgsign=false commit -q --allow-empty -m start"
)


def is_met(need):
    if need == "minutes":
        return IS_THOROUGH
    return Path(need).exists() if "/" in need else shutil.which(need) or find_spec(need)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return str(server.getsockname()[1])


@pytest.fixture
def shell(tmp_path, monkeypatch):
    """Give a function that runs commands in a clone. At the end, stop what they left running."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    Path("examples").symlink_to(ROOT / "examples")
    Path("dev").symlink_to(sys.prefix)
    port, groups = free_port(), []

    def run(command):
        with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
            streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
            command = command.replace(DASK_PORT, port)
            process = subprocess.Popen(command, shell=True, start_new_session=True, **streams)
            groups.append(process.pid)
            status = process.wait(many(300, 1200))
            output.seek(0)
            return status, output.read()

    if is_met("git"):
        assert run(CLONE)[0] == 0
    yield run
    for group in groups:
        with suppress(ProcessLookupError):
            os.killpg(group, signal.SIGKILL)


def run_console(block, shell):
    for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, expected = example.partition("\n")
        status, output = shell(command)
        assert "Traceback" not in output, output
        assert status == 0 or expected.strip(), (command, output)
        for piece in re.split(r"\.\.\.|\n", expected):
            assert " ".join(piece.split()) in " ".join(output.split()), (command, output)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, shell):
    names = {"__name__": "manual"}
    for language, named, block in FENCE.findall(page.read_text(encoding="utf-8")):
        if language == "console":
            if not named or all(map(is_met, named.split(","))):
                run_console(block, shell)
        elif named:
            Path(named).parent.mkdir(parents=True, exist_ok=True)
            Path(named).write_text(block, encoding="utf-8")
        elif language == "python":
            exec(compile(block, page.name, "exec"), names)


def unrun_blocks(*languages):
    found = (FENCE.findall(page.read_text(encoding="utf-8")) for page in PAGES)
    return [block for blocks in found for language, _, block in blocks if language in languages]


def test_commands_that_are_not_run_would_be_understood():
    script = "".join(unrun_blocks("sh"))
    commands = [shlex.split(line) for line in re.findall(r"\btightcut ([^|>&#\n]+)", script)]
    for block in unrun_blocks("py"):
        lists = (node.elts for node in ast.walk(ast.parse(block)) if isinstance(node, ast.List))
        words = ([getattr(word, "value", None) for word in listed] for listed in lists)
        commands += [list(map(str, some[1:])) for some in words if some[0] == "tightcut"]
    assert commands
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
