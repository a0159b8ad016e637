"""Arrays of wide integers: rows of 64-bit words, lowest first, in two's complement."""

import operator
from collections.abc import Iterator, Sequence
from typing import Any, Self

import numpy as np
from llvmlite import ir
from numba.core import cgutils, types
from numba.core.imputils import RefType, iternext_impl
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.cpython import slicing
from numba.extending import NativeValue, lower_builtin, models, register_model, unbox
from numpy.typing import NDArray

from tightcut.solvers.kernels.wide_numbers import WORD, Wide, narrowed


class WideArray:
    """Python's view of one. As in NumPy, a slice shares its memory."""

    __slots__ = ("words",)

    def __init__(self, words: NDArray[np.int64]) -> None:
        self.words = words

    @classmethod
    def full(cls, bits: int, length: int, value: int) -> Self:
        array = cls(np.zeros((length, bits // 64), np.int64))
        if value:
            array.words[:] = cls.of(bits, [value]).words
        return array

    @classmethod
    def of(cls, bits: int, values: Sequence[int]) -> Self:
        """Raises OverflowError if a value does not fit."""
        try:
            low = np.fromiter(values, np.int64, len(values))
        except OverflowError:
            size = bits // 8
            data = bytearray().join([int(v).to_bytes(size, "little", signed=True) for v in values])
            return cls(np.frombuffer(data, np.int64).reshape(-1, bits // 64))
        return cls(np.column_stack([low, *[low >> 63] * (bits // 64 - 1)]))

    def tolist(self) -> list[int]:
        columns = list(self.words.T)
        while len(columns) > 1 and np.array_equal(columns[-1], columns[-2] >> 63):
            columns.pop()
        values: list[int] = columns.pop().tolist()
        for column in reversed(columns):
            lows = column.view(np.uint64).tolist()
            values = [high << 64 | low for high, low in zip(values, lows, strict=True)]
        return values

    def __len__(self) -> int:
        return len(self.words)

    def __iter__(self) -> Iterator[int]:
        return iter(self.tolist())

    def __getitem__(self, index: int | slice) -> Any:
        if not isinstance(index, slice):
            return int.from_bytes(self.words[index].tobytes(), "little", signed=True)
        return WideArray(self.words[index])

    def __setitem__(self, index: int | slice, value: Any) -> None:
        if not isinstance(value, WideArray):
            values = value if isinstance(index, slice) else [value]
            value = WideArray.of(64 * self.words.shape[1], values)
        self.words[index] = value.words


class WideArrayType(types.IterableType):
    def __init__(self, wide: Wide) -> None:
        self.wide = wide
        super().__init__(f"array({wide})")

    @property
    def iterator_type(self) -> "_IteratorType":
        return _IteratorType(self)


class _IteratorType(types.SimpleIteratorType):
    def __init__(self, array: WideArrayType) -> None:
        self.array = array
        super().__init__(f"iter({array})", array.wide)


@register_model(WideArrayType)
class _ArrayModel(models.StructModel):
    def __init__(self, manager: Any, kind: WideArrayType) -> None:
        members = [("words", types.CPointer(types.int64)), ("length", types.int64)]
        super().__init__(manager, kind, members)


@register_model(_IteratorType)
class _IteratorModel(models.StructModel):
    def __init__(self, manager: Any, kind: _IteratorType) -> None:
        members = [("array", kind.array), ("next", types.EphemeralPointer(types.int64))]
        super().__init__(manager, kind, members)


@unbox(WideArrayType)
def _from_python(kind: WideArrayType, array: Any, c: Any) -> Any:
    """The caller's reference keeps the memory alive."""
    matrix, words = types.Array(types.int64, 2, "C"), c.pyapi.object_getattr_string(array, "words")
    with cgutils.if_unlikely(c.builder, cgutils.is_null(c.builder, words)):
        c.builder.ret(c.pyapi.get_null_object())
    native = c.unbox(matrix, words)
    c.pyapi.decref(words)
    rows = c.context.make_array(matrix)(c.context, c.builder, native.value)
    fields = [rows.data, c.builder.extract_value(rows.shape, 0)]
    return NativeValue(cgutils.make_anonymous_struct(c.builder, fields), is_error=native.is_error)


@infer_global(len)
class _Length(AbstractTemplate):
    def generic(self, args: Any, keywords: Any) -> Any:
        return types.int64(*args) if isinstance(args[0], WideArrayType) else None


@infer_global(operator.getitem)
class _Get(AbstractTemplate):
    def generic(self, args: Any, keywords: Any) -> Any:
        array, index = args
        if isinstance(array, WideArrayType):
            if isinstance(index, types.SliceType):
                return None if index.has_step else array(array, index)
            return array.wide(array, array.wide)
        if isinstance(array, types.Array | types.UniTuple) and isinstance(index, Wide):
            return array.dtype(array, index)
        return None


@infer_global(operator.setitem)
class _Set(AbstractTemplate):
    def generic(self, args: Any, keywords: Any) -> Any:
        array, index, value = args
        if isinstance(array, WideArrayType):
            return types.none(array, array.wide, array.wide)
        wide = index if isinstance(index, Wide) else value
        if isinstance(array, types.Array) and isinstance(wide, Wide):
            return types.none(array, wide, wide)
        return None


def _words_at(builder: Any, kind: WideArrayType, array: Any, index: Any) -> Any:
    offset = builder.mul(index, WORD(kind.wide.bits // 64))
    return builder.gep(builder.extract_value(array, 0), [offset], inbounds=True)


def _entry(builder: Any, kind: WideArrayType, array: Any, index: Any) -> Any:
    """Emit the address of an entry. A negative index counts from the end."""
    index = builder.trunc(index, WORD)
    index = slicing.fix_index(builder, index, builder.extract_value(array, 1))
    address = _words_at(builder, kind, array, index)
    return builder.bitcast(address, ir.IntType(kind.wide.bits).as_pointer())


@lower_builtin(len, WideArrayType)
def _length(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    return builder.extract_value(args[0], 1)


@lower_builtin(operator.getitem, WideArrayType, Wide)
def _get(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    return builder.load(_entry(builder, signature.args[0], *args), align=8)


@lower_builtin(operator.setitem, WideArrayType, Wide, Wide)
def _set(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    builder.store(args[2], _entry(builder, signature.args[0], *args[:2]), align=8)
    return context.get_dummy_value()


@lower_builtin(operator.getitem, types.Array, Wide)
@lower_builtin(operator.getitem, types.UniTuple, Wide)
def _get_small(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    plain = signature.return_type(signature.args[0], types.int64)
    get = context.get_function(operator.getitem, plain)
    return get(builder, [args[0], builder.trunc(args[1], WORD)])


@lower_builtin(operator.setitem, types.Array, Wide, Wide)
def _set_small(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    plain = types.none(signature.args[0], types.int64, types.int64)
    index, value = builder.trunc(args[1], WORD), narrowed(context, builder, args[2])
    return context.get_function(operator.setitem, plain)(builder, [args[0], index, value])


@lower_builtin(operator.getitem, WideArrayType, types.SliceType)
def _slice(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    bounds = context.make_helper(builder, signature.args[1], args[1])
    slicing.fix_slice(builder, bounds, builder.extract_value(args[0], 1))
    words = _words_at(builder, signature.args[0], args[0], bounds.start)
    return cgutils.make_anonymous_struct(
        builder, [words, slicing.get_slice_length(builder, bounds)]
    )


@lower_builtin("getiter", WideArrayType)
def _start(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    position = cgutils.alloca_once_value(builder, WORD(0))
    return cgutils.make_anonymous_struct(builder, [args[0], position])


@lower_builtin("iternext", _IteratorType)
@iternext_impl(RefType.UNTRACKED)
def _step(context: Any, builder: Any, signature: Any, args: Any, result: Any) -> None:
    iterator = context.make_helper(builder, signature.args[0], args[0])
    index = builder.load(iterator.next)
    has_more = builder.icmp_signed("<", index, builder.extract_value(iterator.array, 1))
    result.set_valid(has_more)
    with builder.if_then(has_more):
        entry = _entry(builder, signature.args[0].array, iterator.array, index)
        result.yield_(builder.load(entry, align=8))
        builder.store(builder.add(index, WORD(1)), iterator.next)
