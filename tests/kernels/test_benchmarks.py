"""The scaling benchmark tells linear from quadratic, and the manual has a place for each table."""

import re
import shutil
from importlib import import_module
from pathlib import Path

import pytest

import tightcut


@pytest.fixture
def benchmarks(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2])
    return lambda name: import_module(f"benchmarks.{name}")


@pytest.mark.parametrize(
    ("operations", "answer", "is_slow"),
    [(1900, 1000, False), (2100, 1000, True), (10_000, 1000, True), (10_000, 9000, False)],
)
def test_only_a_larger_answer_excuses_fast_growth(benchmarks, operations, answer, is_slow):
    growth = benchmarks("scaling.growth")
    efforts = growth.Effort(100, 100, 100), growth.Effort(1000, operations, answer)
    assert growth.Growth(None, *efforts).is_slow == is_slow


def test_every_tuned_solver_counts_its_work_on_the_added_shapes(benchmarks):
    inputs, work = benchmarks("scaling.inputs"), benchmarks("scaling.growth").WORK
    for problem in benchmarks("scaling.__main__").tuned_problems():
        counted = 0
        for family in ("wheel", "circular-ladder", "band", "circular-band", "power-law", "grid"):
            if family in inputs.families(problem):
                instance = inputs.build(problem, family, 16, "uniform")
                answer = tightcut.solve(instance)
                assert tightcut.check(instance, answer), (problem, family)
                counted += sum(answer.counters.get(name, 0) for name in work)
        assert counted, problem


def test_a_row_is_rewritten_in_place_and_the_others_stay(benchmarks, tmp_path):
    page, versus = benchmarks("page"), benchmarks("versus.__main__")
    copy = Path(shutil.copy(page.PAGE, tmp_path))
    head = page.head(["work"], ["s"])
    for mark in ("scaling", *versus.HEADS):
        for row in ("| b | 1 |", "| a | 2 |", "| b | 3 |"):
            page.update(mark, [*head, row], ["a", "b"], copy)
    table = "\n".join([*head, "| a | 2 |", "| b | 3 |", ""])
    expected = re.sub(r"(<!-- measured.*\n)(\|.*\n)*", rf"\1{table}", page.PAGE.read_text("utf-8"))
    assert copy.read_text("utf-8") == expected
    names = [row.work for row in versus.all_rows()]
    assert len(set(names)) == len(names)
