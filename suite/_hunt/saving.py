"""The files that a hunt leaves for each failure."""

import shlex
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from pprint import pformat

from tightcut._hunt.cases import Probe
from tightcut._hunt.hunt import Plan
from tightcut._hunt.pursuit import Catch
from tightcut._outside.commands import Command
from tightcut._outside.solver import is_command, relative_to
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.problems.graph import printable

_TEST = '''\
"""A failure that `tightcut hunt` found and shrank. The test passes once it is mended."""

from tightcut.testing import assert_solves

INSTANCE = {instance}


def test_counterexample():
    # {failure}
    assert_solves({problem!r}, {solver!r}, instance=INSTANCE, timeout={timeout:g})
'''


def save(catches: Sequence[Catch], plan: Plan, folder: Path) -> list[str]:
    """Write the first in `folder`, and the others in folders below it. Return what repeats each."""
    folders = [folder, *(folder / f"failure-{k}" for k in range(2, len(catches) + 1))]
    return [
        _save(catch, plan, place, k)
        for k, (catch, place) in enumerate(zip(catches, folders, strict=True), 1)
    ]


def pytest_case(probe: Probe, problem: str, solver: str, seconds: float) -> str:
    return _TEST.format(
        instance=pformat(probe.instance.to_dict(), width=88, compact=True, sort_dicts=False),
        failure=printable(f"{probe.outcome}: {probe.reason}")[:300],
        problem=relative_to(Path.cwd(), "".join(problem)),
        solver=relative_to(Path.cwd(), solver),
        timeout=seconds,
    )


def _save(catch: Catch, plan: Plan, folder: Path, number: int) -> str:
    instance, solver, file = (
        catch.smallest.instance,
        str(plan.solver),
        folder / "counterexample.json",
    )
    folder.mkdir(parents=True, exist_ok=True)
    write_whole(folder / "original.json", json_text(catch.first.instance.to_dict()))
    for name in ("answer.json", "input.txt"):
        (folder / name).unlink(missing_ok=True)
    write_whole(file, json_text(instance.to_dict()))
    if catch.answer is not None:
        answer = replace(catch.answer, problem=instance.problem)
        write_whole(folder / "answer.json", json_text(answer.to_dict()))
    if is_command(solver):
        (folder / "input.txt").write_bytes(Command.named(solver).convert(instance))
    own = getattr(plan.problem, "reference", None)
    test = pytest_case(catch.smallest, own or plan.problem, solver, plan.limits.seconds)
    # pytest refuses two test files of one name.
    write_whole(folder / f"test_counterexample{f'_{number}' * (number > 1)}.py", test)
    limit = {
        "timeout": ["--timeout", f"{plan.limits.seconds:g}"],
        "memory": ["--memory", str(plan.limits.megabytes)],
    }
    words = [
        "tightcut",
        "solve",
        str(file),
        *(["--problem", own] if own else []),
        "--solver",
        solver,
    ]
    return shlex.join(words + limit.get(catch.smallest.outcome, []))
