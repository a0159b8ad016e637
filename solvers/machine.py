"""Run one kernel several ways: interpreted, or compiled for integers of 64 to 256 bits.

A kernel is a plain function over integers, arrays and named tuples of arrays; it allocates
nothing. Small inputs are interpreted, so they never wait for a compiler. Large ones get the
narrowest integers that cannot overflow, and the interpreter again if there are none. So a kernel
must not take a constant for infinity: it is given one that suits its input.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, TypeAlias

from tightcut.solvers.kernels.interpreter import Ints, Machine, inlined, kernel, modes_used

__all__ = [
    "INT64_MAX",
    "WIDTHS",
    "Ints",
    "Machine",
    "choose_machine",
    "compiled_machine",
    "inlined",
    "kernel",
    "kernels_are",
    "machines_from",
    "modes_used",
]

INT64_MAX = 2**63 - 1
WIDTHS = (64, 128, 192, 256)
"""The bits in a compiled integer, sign included."""

Choice: TypeAlias = Literal["compiled", "interpreted"]
_choice: ContextVar[Choice | None] = ContextVar("choice", default=None)
_supplier: ContextVar[Callable[[int], Machine] | None] = ContextVar("supplier", default=None)


def choose_machine(*, is_large: bool, largest_number: int) -> Machine:
    """Compile if the input `is_large`, given that no value can pass ±`largest_number`.

    `kernels_are` and TIGHTCUT_KERNELS override the size, but never the overflow bound.
    """
    choice = _choice.get() or os.environ.get("TIGHTCUT_KERNELS")
    if choice == "compiled" or (is_large and choice != "interpreted"):
        for bits in WIDTHS:
            if int(largest_number).bit_length() < bits:
                return (_supplier.get() or compiled_machine)(bits)
    return Machine()


def compiled_machine(bits: int = 64) -> Machine:
    """Return the one machine of this width. The first call imports Numba."""
    from tightcut.solvers.compiler import machine_of_width

    return machine_of_width(bits)


@contextmanager
def kernels_are(choice: Choice | None) -> Iterator[None]:
    """Within the block, compile or interpret at every size. None leaves the choice as it was."""
    token = _choice.set(choice or _choice.get())
    try:
        yield
    finally:
        _choice.reset(token)


@contextmanager
def machines_from(supplier: Callable[[int], Machine]) -> Iterator[None]:
    """Within the block, take `supplier(bits)` wherever a compiled machine would be chosen."""
    token = _supplier.set(supplier)
    try:
        yield
    finally:
        _supplier.reset(token)
