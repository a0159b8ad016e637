"""The machines that compile kernels with Numba, once, and keep them on disk."""

import hashlib
import inspect
import logging
import pickle
import struct
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import serialize, types
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.extending import register_jitable

from tightcut.solvers.kernels import cache as disk
from tightcut.solvers.kernels.interpreter import KERNELS, Ints, Machine, P, R
from tightcut.solvers.kernels.wide_arrays import WideArray, WideArrayType
from tightcut.solvers.kernels.wide_numbers import Wide
from tightcut.solvers.kernels.widening import widened
from tightcut.solvers.stopwatch import untimed

log = logging.getLogger(__name__)

# Kernels allocate nothing, so they can do without reference counts, which would otherwise be
# updated for every array of a named tuple at every call.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_SMALL_ARRAY = types.Array(types.int64, 1, "C")
_dispatchers: list[Any] = []
"""Numba frees machine code together with its dispatcher."""


class CompiledMachine(Machine):
    """NumPy's arrays, and int64."""

    is_compiled = True
    mode = "int64"
    bits: int = 64

    def full(self, length: int, value: int = 0) -> Ints:
        return self.small_full(length, value)

    def array(self, values: Sequence[int]) -> Ints:
        return self.small_array(values)

    def small_full(self, length: int, value: int = 0) -> Ints:
        return np.full(length, value, np.int64) if value else np.zeros(length, np.int64)

    def small_array(self, values: Sequence[int]) -> Ints:
        array = np.empty(len(values), np.int64)
        struct.pack_into(f"{len(values)}q", array.data, 0, *values)  # twice as fast as NumPy
        return array

    def to_list(self, values: Ints) -> list[int]:
        listed: list[int] = values.tolist()
        return listed

    def run(self, entry: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        self._note_use()
        values = inspect.signature(entry).bind(*args, **kwargs).args if kwargs else args
        result: R = _compiled(entry, self.bits, _layout(values))(*values)
        return result


class WideMachine(CompiledMachine):
    """Integers of several words, for numbers such as doubles on a common denominator."""

    def __init__(self, bits: int) -> None:
        self.bits = bits
        self.mode = f"int{bits}"

    def full(self, length: int, value: int = 0) -> Ints:
        return WideArray.full(self.bits, length, value)

    def array(self, values: Sequence[int]) -> Ints:
        return WideArray.of(self.bits, values)


@cache
def machine_of_width(bits: int) -> Machine:
    return CompiledMachine() if bits == 64 else WideMachine(bits)


def _layout(value: Any) -> Any:
    """Return the class of a value, and for a tuple those of its parts too."""
    if isinstance(value, tuple):
        return type(value), *[_layout(x) if isinstance(x, tuple) else type(x) for x in value]
    return type(value)


def _numba_type(layout: Any, bits: int) -> Any:
    if isinstance(layout, tuple):
        kind, *parts = layout
        return types.BaseTuple.from_types([_numba_type(part, bits) for part in parts], kind)
    if issubclass(layout, bool | np.bool_):
        return types.boolean
    if issubclass(layout, int | np.integer):
        return types.int64 if bits == 64 else Wide(bits)
    if layout is np.ndarray:
        return _SMALL_ARRAY
    if layout is WideArray and bits > 64:
        return WideArrayType(Wide(bits))
    raise TypeError(f"a kernel on {bits} bits cannot take a {layout.__name__}")


@cache
def _compiled(entry: Callable[..., Any], bits: int, layout: Any) -> Callable[..., Any]:
    """Return the machine code for `entry` on arguments of this layout, from disk if it is there."""
    with untimed(), global_compiler_lock:
        context = cpu_target.target_context
        made_by = numba.__version__, context.codegen().magic_tuple(), _own_fingerprint()
        source = Path(inspect.getfile(entry))
        file = disk.file_for(entry.__name__, source, bits, layout, made_by)
        if (stored := disk.read(file)) is not None:
            result = CompileResult._rebuild(context, *pickle.loads(stored))
        else:
            log.warning(
                "compiling the %s kernel for %d bits; this happens once, and is not timed",
                entry.__name__,
                bits,
            )
            result = _compile(entry, bits, layout)
            if not result.library.has_dynamic_globals:
                disk.write(file, serialize.dumps(result._reduce()))
    code: Callable[..., Any] = result.entry_point
    return code


@cache
def _own_fingerprint() -> str:
    """Hash the modules that shape the machine code without being imported by a kernel."""
    files = [
        Path(__file__),
        *map(Path, map(inspect.getfile, (Wide, WideArray, inspect.unwrap(widened)))),
    ]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


def _compile(entry: Callable[..., Any], bits: int, layout: Any) -> Any:
    function = entry if bits == 64 else widened(entry, bits)
    for callee in KERNELS:
        _register(callee)
    signature = tuple(_numba_type(part, bits) for part in layout[1:])
    dispatcher = numba.njit(**_OPTIONS)(function)
    _dispatchers.append(dispatcher)
    dispatcher.compile(signature)
    return dispatcher.overloads[signature]


@cache
def _register(function: Callable[..., Any]) -> None:
    register_jitable(forceinline=KERNELS[function], **_OPTIONS)(function)
