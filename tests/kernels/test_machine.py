"""Kernels are compiled once, and again when a callee changes."""

import os
import subprocess
import sys

from tightcut.solvers.kernels.cache import fingerprint
from tightcut.solvers.machine import INT64_MAX, choose_machine, kernels_are

KERNEL = """
from tightcut.solvers.machine import choose_machine, kernel

@kernel
def total(values):
    return values[0] + values[1]

machine = choose_machine(is_large=True, largest_number=5)
print(machine.run(total, machine.array([2, 3])))
"""


def test_compilation_is_announced_and_then_cached(tmp_path):
    (tmp_path / "tiny.py").write_text(KERNEL)
    environment = os.environ | {"TIGHTCUT_CACHE": str(tmp_path), "TIGHTCUT_KERNELS": ""}
    command = [sys.executable, "-c", "import tiny"]
    first, second = (
        subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        for _ in range(2)
    )
    assert first.stdout == second.stdout == "5\n"
    assert "compiling" in first.stderr
    assert second.stderr == ""


def test_editing_an_indirect_callee_changes_the_cache_folder(tmp_path):
    (tmp_path / "a").mkdir()
    entry, middle, leaf, other = (tmp_path / "a" / f"{n}.py" for n in ("e", "m", "leaf", "other"))
    entry.write_text("from tightcut.solvers.a.m import f")
    middle.write_text("from tightcut.solvers.a import leaf")
    leaf.write_text("LIMIT = 1")
    before = fingerprint(entry, tmp_path)
    other.write_text("LIMIT = 2")
    assert fingerprint(entry, tmp_path) == before
    leaf.write_text("LIMIT = 2")
    assert fingerprint(entry, tmp_path) != before


def test_the_narrowest_integers_that_hold_the_bound_are_chosen():
    bounds = INT64_MAX, INT64_MAX + 1, 2**127 - 1, 2**127, 2**191, 2**255 - 1, 2**255
    with kernels_are("compiled"):
        chosen = [choose_machine(is_large=False, largest_number=bound).bits for bound in bounds]
    assert chosen == [64, 128, 128, 192, 256, 256, None]
