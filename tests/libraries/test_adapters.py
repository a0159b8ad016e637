"""What holds of every library's adapter, whether or not the library has faults."""

import ast
import subprocess
import sys

import pytest

import tightcut
from support import thorough
from tightcut._audit.reproducing import demands
from tightcut._hunt.tiny import TinyDraws
from tightcut.solvers.libraries import library, library_names
from tightcut.solvers.libraries._mould.library import Test as Demand
from tightcut.solvers.libraries._mould.script import _demands

CALLS = [call for name in library_names() for call in library(name).calls]


def in_range(call, count):
    draws = TinyDraws(call.problem, 0, call.declaration)
    cases = (draws.draw() for _ in range(count))
    return [case.instance for case in cases if case and case.excess is None]


def plain_instances(call):
    """Such as no library should fail on, the largest first."""
    instances = in_range(call, 150)
    plain = [i for i in instances if all(x in range(1, 101) for x in i.amounts())] or instances
    return sorted(plain, key=lambda instance: -instance.dimensions()["m"])[:4]


def each_call(suffixes):
    chosen = [call for call in CALLS if library(call.library).suffix in suffixes]
    return pytest.mark.parametrize("call", chosen, ids=lambda call: f"{call.name}-{call.problem}")


def reproducers(call):
    home = library(call.library)
    if home.version() is None:
        pytest.skip(f"{call.library} is not installed")
    for instance in plain_instances(call):
        test = demands(call, instance, tightcut.solve(instance), ["a story"])
        yield home.reproducer(call, test, f"reproducer{home.suffix}")


def run_script(text, call):
    """One that can write out of bounds on a plain instance gets a process of its own."""
    if call.name == "networkit.distance.DynBFS":
        subprocess.run([sys.executable, "-c", text], timeout=600, check=True)
        return
    try:
        exec(text, {})
    except SystemExit as stop:
        status = stop.code
        assert not status


@each_call([".py", ".cpp", ".java"])
def test_tiny_instances_can_be_drawn_in_its_range(call):
    assert len(in_range(call, 20)) >= 10


@each_call([".py"])
def test_a_script_needs_no_tightcut_and_passes_where_the_library_is_right(call):
    failures = []
    for text in reproducers(call):
        assert "tightcut" not in text
        try:
            return run_script(text, call)
        except Exception as error:
            failures.append(repr(error))
            if f"has no attribute '{call.function.rpartition('.')[2]}'" in str(error):
                pytest.skip(f"this version of {call.library} has no {call.function}")
    pytest.fail(f"it fails on each plain instance: {failures}")


@pytest.mark.parametrize(("found", "status"), [(True, "feasible"), (False, "infeasible")])
def test_a_script_fails_on_a_wrong_status_that_a_condition_chooses(found, status):
    reply = ast.parse("{'status': 'feasible' if found else 'infeasible'}", mode="eval").body
    lines = _demands(reply, Demand(story=[], instance={}, status=status, value=None, is_exact=True))
    exec(lines, {"found": found})
    with pytest.raises(AssertionError):
        exec(lines, {"found": not found})


@thorough
@each_call([".cpp", ".java"])
def test_a_program_passes_where_the_library_is_right(call, tmp_path):
    home = library(call.library)
    file = tmp_path / f"reproducer{home.suffix}"
    for text in reproducers(call):
        file.write_text(text)
        if subprocess.run(home.command_for(file, ""), timeout=600).returncode == 0:
            return
    pytest.fail("it fails on each plain instance")
