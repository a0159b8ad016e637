"""Instruction counts are of the solve alone, wherever it runs."""

import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

import tightcut
from support import thorough
from tightcut._instructions.counting import Counting
from tightcut._instructions.tools import Callgrind, Hardware
from tightcut._runner.lane import Lane

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="counting needs Linux")
valgrind = pytest.mark.skipif(bool(Callgrind().obstacle()), reason="Valgrind is not installed")

PAGE_FAULTS = Hardware((1, 2))
"""An event of the kernel's, which takes the same path where the processor has no counters."""

FUNCTION = """
import mmap, subprocess
from tightcut.testing import untimed
def work(units):
    with mmap.mmap(-1, 4096 * units) as pages:
        pages.madvise(mmap.MADV_NOHUGEPAGE)
        for page in range(units): pages[4096 * page] = 1
def solve(instance):
    units = instance["edges"][0][2]
    with untimed():
        with untimed(): work(5000)
        work(5000)
    work(units)
    return 2 * units
def delegate(instance):
    units = instance["edges"][0][2]
    return int(subprocess.check_output(["./program", str(units)]))
"""
PROGRAM = r"""
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
void work(long units) {
    volatile char *pages = mmap(0, 4096 * units, 3, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    madvise((void *)pages, 4096 * units, MADV_NOHUGEPAGE);
    for (long step = 0; step < 1000 * units; step++) pages[step / 1000 * 4096] = 1;
    printf("%ld\n", 2 * units);
    fflush(stdout);
}
int main(int count, char **words) {
    char line[999];
    if (count > 1) work(atol(words[1]));
    else while (fgets(line, sizeof line, stdin)) work(atol(strstr(line, "[0, 1, ") + 7));
}
"""
HOSTED = f"python[{sys.executable}]:mine.py:"
SOLVERS = [
    "mine.py:solve",
    HOSTED + "solve",
    "exec:./program",
    "exec[stream]:./program",
    "mine.py:delegate",
    HOSTED + "delegate",
]


def cases():
    for number, solver in enumerate(SOLVERS):
        slow = [valgrind] if number == 2 else [valgrind, thorough]
        yield pytest.param(Callgrind(), solver, marks=slow, id=f"valgrind-{number}")
        lacking = pytest.mark.skipif(bool(PAGE_FAULTS.obstacle()), reason="no perf_event_open")
        marks = [lacking] if number < 4 else [lacking, thorough]
        yield pytest.param(PAGE_FAULTS, solver, marks=marks, id=f"events-{number}")


@pytest.mark.parametrize(("tool", "solver"), list(cases()))
def test_twice_the_work_counts_twice(campaign, tool, solver):
    campaign(FUNCTION)
    if not solver.endswith("solve"):
        if not shutil.which("cc"):
            pytest.skip("there is no C compiler")
        subprocess.run(["cc", "-xc", "-", "-o", "program"], input=PROGRAM, text=True, check=True)
    with closing(Counting(tool, Lane())) as counting:
        once, twice = (
            counting.count(tightcut.load({"edges": [[0, 1, units]]}, "postman"), solver)
            for units in (4000, 8000)
        )
    assert [made.answer.value for made in once.attempts] == [8000] * 3
    assert 1.85 < twice.instructions / once.instructions < 2.01
    assert max(once.counts) < 1.01 * min(once.counts)


@valgrind
def test_compare_catches_two_per_cent(cli, campaign, records, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_COUNTER", "valgrind")
    code = "def solve(i): sum(number % 7 for number in range({})); return right(i)"
    for name, steps in (("old", 20_000), ("new", 20_400)):
        words = "--solver", "mine.py:solve", "--instructions", "--out", name
        assert cli("run", campaign(code.format(steps), cases=1), *words)[0] == 0
    (old,), (new,) = records("old"), records("new")
    assert new["instructions"] / old["instructions"] == pytest.approx(1.02, abs=0.002)
    assert new["counted_by"] == "valgrind"
    status, out, _ = cli("compare", "old", "new")
    assert (status, "instructions" in out) == (1, True)
    assert cli("compare", "new", "old")[0] == 0


@valgrind
@thorough
def test_a_compiled_kernel_is_counted_compiled():
    with closing(Counting(Callgrind(), Lane())) as counting:
        count = counting.count(tightcut.generate("spanning-tree", "grid", 400), "tuned")
    assert {made.kernels for made in count.attempts} == {"compiled"}
    assert max(count.counts) < 1.01 * min(count.counts)


def test_without_a_tool_it_says_what_to_install(cli, campaign, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(Hardware, "obstacle", lambda _: "there are none")
    status, _, err = cli("run", campaign(), "--instructions")
    assert (status, "apt install valgrind" in err) == (2, True)
    assert not Path("tightcut-runs").exists()
