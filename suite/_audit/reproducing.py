"""Write a program that shows a fault with the library alone, and see that it does."""

import json
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tightcut._audit.faults import OUTCOMES, Fault
from tightcut._audit.subjects import OURS, Subject
from tightcut._hunt.cases import Probe
from tightcut._hunt.saving import pytest_case
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import jsonable, spell
from tightcut.solvers.libraries import library
from tightcut.solvers.libraries._mould.call import Call
from tightcut.solvers.libraries._mould.library import Test
from tightcut.solvers.ranges import fields_for

_WIDTH = 96
_MOST_LINES = 8
_LONGEST_RUN = 120
_BLUNDERS = ("NameError", "SyntaxError", "TypeError", "AttributeError", "ModuleNotFoundError")


def file_name(subject: Subject) -> str:
    return "reproducer" + (".py" if subject.library == OURS else library(subject.library).suffix)


def reproduce(fault: Fault, probe: Probe, version: str, python: str | None) -> str | None:
    """Give the fault the shortest reproducer that bears it out, or say why there is none."""
    why = None
    for text in dict.fromkeys(_reproducers(fault, probe, version)):
        fault.reproducer = text
        if (why := _doubt(fault, probe, python or sys.executable)) is None:
            break
    return why


def _reproducers(fault: Fault, probe: Probe, version: str) -> Iterator[str]:
    subject = fault.subject
    if subject.library == OURS:
        case = pytest_case(probe, subject.problem, subject.solver, seconds=5)
        yield f'{case}\n\nif __name__ == "__main__":\n    test_counterexample()\n'
        return
    assert fault.answer is not None
    call, home = call_of(subject), library(subject.library)
    opening = f"{subject.library} {version}: {subject.title} {OUTCOMES[fault.outcome]}."
    story = [opening, f"{fault.reason[:1].upper()}{fault.reason[1:]}", call.note]
    lines = [line for part in story for line in textwrap.wrap(part, _WIDTH)]
    for line in _right_answer(fault.instance, fault.answer):
        lines += textwrap.wrap(line, _WIDTH, subsequent_indent="    ", max_lines=3)
    test = replace(
        demands(call, fault.instance, fault.answer, lines),
        may_hang=fault.outcome == "hang",
        wrong_output=probe.output if probe.has_right_claim else None,
    )
    if fault.outcome in ("crash", "hang"):
        yield home.reproducer(call, replace(test, only_ends=True), file_name(subject))
    yield home.reproducer(call, test, file_name(subject))


def demands(call: Call, instance: Instance, answer: Answer, story: list[str]) -> Test:
    """Return the test that the library passes if it agrees with the proved answer."""
    is_whole = all(x.denominator == 1 for x in [*instance.amounts(), answer.value or 0])
    return Test(
        story=story,
        instance=fields_for(call.declaration, instance),
        status=answer.status,
        value=answer.value,
        is_exact=is_whole,
    )


def call_of(subject: Subject) -> Call:
    calls = library(subject.library).calls
    return next(c for c in calls if (c.name, c.problem) == (subject.solver, subject.problem))


def _doubt(fault: Fault, probe: Probe, python: str) -> str | None:
    """Run the reproducer, and say why it does not bear the fault out, if it does not."""
    subject = fault.subject
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, file_name(subject))
        file.write_text(fault.reproducer, "utf-8")
        try:
            is_ours = subject.library == OURS
            words = (
                [python, str(file)]
                if is_ours
                else library(subject.library).command_for(file, python)
            )
            done = subprocess.run(
                words, capture_output=True, text=True, errors="replace", timeout=_LONGEST_RUN
            )
        except (InputError, subprocess.TimeoutExpired) as error:
            return f"its reproducer could not be run: {error}"
    if done.returncode == 0:
        return "its reproducer passes"
    if file.suffix == ".py" and not _fails_alike(fault, probe, done):
        return f"its reproducer fails in another way: {''.join(done.stderr.splitlines()[-1:])}"
    return None


def _fails_alike(fault: Fault, probe: Probe, done: "subprocess.CompletedProcess[str]") -> bool:
    """Whether a Python script failed as the fault would make it, and not by a mistake in it."""
    if fault.subject.library == OURS or fault.outcome in ("wrong", "rounding"):
        is_raised = isinstance(probe.output, dict) and "value" not in probe.output
        is_sound = done.returncode == 1 and not any(name in done.stderr for name in _BLUNDERS)
        return "AssertionError" in done.stderr or (is_raised and is_sound)
    if fault.outcome == "hang":
        return "Timeout (" in done.stderr or "MemoryError" in done.stderr or done.returncode < 0
    return fault.manner in done.stderr if fault.manner.isidentifier() else done.returncode != 1


def _right_answer(instance: Instance, answer: Answer) -> Iterator[str]:
    problem = instance.declaration
    right = answer.status if answer.value is None else spell(answer.value)
    yield f"The task: {problem.meaning}."
    yield f"The right answer is {right}:"
    shown = list(instance.describe(answer))
    yield from (f"  {line}" for line in shown[:_MOST_LINES])
    if answer.certificate and answer.status == "optimal":
        yield f"  none is better, by the dual solution {json.dumps(jsonable(answer.certificate))}"
