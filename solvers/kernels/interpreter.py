"""The marks of a kernel, and the machine that runs kernels as the Python they are."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, ParamSpec, TypeAlias, TypeVar

P = ParamSpec("P")
R = TypeVar("R")

Ints: TypeAlias = Any
"""An array that a machine has made. Python may take its length, an entry or a slice."""

KERNELS: dict[Callable[..., Any], bool] = {}
"""Every kernel, and whether it is to be inlined."""

_modes_used: ContextVar[set[str] | None] = ContextVar("modes_used", default=None)


def kernel(function: Callable[P, R]) -> Callable[P, R]:
    """Let compiled code call `function`. It stays an ordinary Python function."""
    KERNELS[function] = False
    return function


def inlined(function: Callable[P, R]) -> Callable[P, R]:
    """The same for a small kernel on a hot path."""
    KERNELS[function] = True
    return function


class Machine:
    """The interpreter: lists, and integers of any size."""

    is_compiled = False
    mode = "interpreted"
    """How it runs kernels: this, or the integers they are compiled for, such as "int128"."""
    bits: int | None = None
    """The width of its integers, sign included. None if they have no limit."""

    def holds(self, number: int) -> bool:
        return self.bits is None or abs(number).bit_length() < self.bits

    def full(self, length: int, value: int = 0) -> Ints:
        return [value] * length

    def array(self, values: Sequence[int]) -> Ints:
        return list(values)

    def small_full(self, length: int, value: int = 0) -> Ints:
        """Like `full`, for vertices, edges, counts and flags: 64 bits on any compiled machine."""
        return self.full(length, value)

    def small_array(self, values: Sequence[int]) -> Ints:
        return self.array(values)

    def to_list(self, values: Ints) -> list[int]:
        return list(values)

    def run(self, entry: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        self._note_use()
        return entry(*args, **kwargs)

    def _note_use(self) -> None:
        if (modes := _modes_used.get()) is not None:
            modes.add(self.mode)


@contextmanager
def modes_used() -> Iterator[set[str]]:
    """Collect the `mode` of every machine that runs a kernel within the block."""
    modes: set[str] = set()
    token = _modes_used.set(modes)
    try:
        yield modes
    finally:
        _modes_used.reset(token)
