"""A single solve waits for the compiler only if the interpreter would be slower still."""

import pytest

from tightcut.solvers.kernels import one_off
from tightcut.solvers.machine import choose_machine, kernel

pytestmark = pytest.mark.skipif(not one_off._can_be_interrupted(), reason="needs a CPU timer")


@kernel
def _steps_to_zero(number):
    steps = 0
    while number:
        number, steps = number - 1, steps + 1
    return steps


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_CACHE", str(tmp_path))
    monkeypatch.delenv("TIGHTCUT_KERNELS", raising=False)
    monkeypatch.setattr(one_off, "LOADING_SECONDS", 0.05)
    monkeypatch.setattr(one_off, "COMPILING_SECONDS", 0.1)


def modes_tried(number, edges):
    modes = []

    def solve():
        machine = choose_machine(is_large=True, largest_number=number)
        modes.append(machine.mode)
        return machine.run(_steps_to_zero, number)

    assert one_off.one_off(solve, edges) == number
    return modes


def test_a_short_solve_is_interpreted_and_a_long_one_compiled_once():
    assert modes_tried(100, edges=5) == ["interpreted"]
    assert modes_tried(10**9, edges=5) == ["interpreted", "int64", "interpreted", "int64"]
    assert modes_tried(10**9, edges=5) == ["interpreted", "int64"]
    assert modes_tried(100, edges=10**7) == ["int64"]
