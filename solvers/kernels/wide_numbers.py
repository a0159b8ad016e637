"""Signed integers of 128 bits or more for Numba, with Python's operators and Python's rounding.

They wrap round on overflow, as int64 does: it is `choose_machine` that keeps numbers in range.
An int64 or a bool turns into one wherever they meet. Nothing turns back without `narrow`.
"""

import operator
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

from llvmlite import ir
from numba.core import cgutils, types
from numba.core.typeconv import Conversion
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import (
    NativeValue,
    box,
    intrinsic,
    lower_builtin,
    lower_cast,
    models,
    overload,
    register_model,
    unbox,
)

WORD = ir.IntType(64)
_NARROW = (types.Integer, types.Boolean)


class Wide(types.Type):
    def __init__(self, bits: int) -> None:
        self.bits = bits
        super().__init__(f"int{bits}")

    def can_convert_from(self, context: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, _NARROW) else None

    def unify(self, context: Any, other: Any) -> Any:
        return self if isinstance(other, _NARROW) else None


@register_model(Wide)
class _WideModel(models.PrimitiveModel):
    def __init__(self, manager: Any, wide: Wide) -> None:
        super().__init__(manager, wide, ir.IntType(wide.bits))


@lower_cast(types.Integer, Wide)
@lower_cast(types.Boolean, Wide)
def _extend(context: Any, builder: Any, narrow: Any, wide: Wide, value: Any) -> Any:
    extend = builder.sext if getattr(narrow, "signed", False) else builder.zext
    return extend(value, ir.IntType(wide.bits))


@lower_cast(types.IntegerLiteral, Wide)
@lower_cast(types.BooleanLiteral, Wide)
def _constant(context: Any, builder: Any, literal: Any, wide: Wide, value: Any) -> Any:
    return ir.IntType(wide.bits)(int(literal.literal_value))


@cache
def widener(bits: int) -> Any:
    """Return the intrinsic that widens an integer, and lets anything else pass."""

    def widen(typing: Any, value: Any) -> Any:
        kind = Wide(bits) if isinstance(value, types.Integer) else value
        return kind(kind), lambda context, builder, signature, args: args[0]

    return intrinsic(widen)


def narrowed(context: Any, builder: Any, value: Any) -> Any:
    """Emit the conversion to int64 of a value that should fit, and an error if it does not."""
    low = builder.trunc(value, WORD)
    with cgutils.if_unlikely(
        builder, builder.icmp_signed("!=", builder.sext(low, value.type), value)
    ):
        context.call_conv.return_user_exc(builder, OverflowError, ("a count passed 64 bits",))
    return low


@intrinsic
def narrow(typing: Any, value: Any) -> Any:
    """Make a wide integer an int64, and let anything else pass."""
    if not isinstance(value, Wide):
        return value(value), lambda context, builder, signature, args: args[0]
    return types.int64(value), lambda context, builder, _, args: narrowed(context, builder, args[0])


@unbox(Wide)
def _from_python(wide: Wide, number: Any, c: Any) -> Any:
    builder, python, kind = c.builder, c.pyapi, ir.IntType(wide.bits)
    low_word = cgutils.get_or_insert_function(
        builder.module, ir.FunctionType(WORD, [python.pyobj]), "PyLong_AsUnsignedLongLongMask"
    )
    value, rest, word_size = (
        kind(0),
        python.number_long(number),
        python.long_from_longlong(WORD(64)),
    )
    with cgutils.if_unlikely(builder, cgutils.is_null(builder, rest)):
        builder.ret(python.get_null_object())
    for shift in range(0, wide.bits, 64):
        # The top word is read with a check, so a number that does not fit raises OverflowError.
        is_top = shift + 64 == wide.bits
        word = python.long_as_longlong(rest) if is_top else builder.call(low_word, [rest])
        value = builder.or_(value, builder.shl(builder.zext(word, kind), kind(shift)))
        spent, rest = rest, None if is_top else python.number_rshift(rest, word_size)
        python.decref(spent)
    python.decref(word_size)
    return NativeValue(value, is_error=python.c_api_error())


@box(Wide)
def _to_python(wide: Wide, value: Any, c: Any) -> Any:
    builder, python = c.builder, c.pyapi
    shifts = range(0, wide.bits, 64)
    *lower, top = (builder.trunc(builder.lshr(value, value.type(by)), WORD) for by in shifts)
    number, word_size = python.long_from_longlong(top), python.long_from_longlong(WORD(64))
    for word in reversed(lower):
        shifted, low = python.number_lshift(number, word_size), python.long_from_ulonglong(word)
        python.decref(number)
        number = python.number_or(shifted, low)
        python.decref(shifted)
        python.decref(low)
    python.decref(word_size)
    return number


def _define(functions: tuple[Any, ...], emit: Callable[..., Any], result: Any = None) -> None:
    """Let `emit(builder, *operands)` serve wherever one operand is wide and all are integers."""

    class Template(AbstractTemplate):
        def generic(self, args: Any, keywords: Any) -> Any:
            wides = {arg for arg in args if not isinstance(arg, _NARROW)}
            if len(wides) == 1 and isinstance(wide := wides.pop(), Wide) and not keywords:
                return (result or wide)(*[wide] * len(args))
            return None

    for function in functions:
        infer_global(function)(type("Template", (Template,), {}))
        for operands in ([Wide], [Wide, Wide], [Wide, Wide, types.VarArg(Wide)]):
            lower_builtin(function, *operands)(lambda _, builder, __, args: emit(builder, *args))


def _extreme(comparison: str) -> Callable[..., Any]:
    def emit(builder: Any, *values: Any) -> Any:
        def better(a: Any, b: Any) -> Any:
            return builder.select(builder.icmp_signed(comparison, a, b), a, b)

        return reduce(better, values)

    return emit


def _comparison(sign: str) -> Callable[..., Any]:
    """With one operand, the comparison is with 0."""
    return lambda builder, a, b=None: builder.icmp_signed(sign, a, a.type(0) if b is None else b)


def _distance(builder: Any, count: Any) -> Any:
    """LLVM leaves a shift by the whole width undefined."""
    return _extreme("<")(builder, count, count.type(count.type.width - 1))


_define((operator.add, operator.iadd), ir.IRBuilder.add)
_define((operator.sub, operator.isub), ir.IRBuilder.sub)
_define((operator.mul, operator.imul), ir.IRBuilder.mul)
_define((operator.and_, operator.iand), ir.IRBuilder.and_)
_define((operator.or_, operator.ior), ir.IRBuilder.or_)
_define((operator.xor, operator.ixor), ir.IRBuilder.xor)
_define((operator.lshift, operator.ilshift), lambda b, x, by: b.shl(x, _distance(b, by)))
_define((operator.rshift, operator.irshift), lambda b, x, by: b.ashr(x, _distance(b, by)))
_define((operator.neg,), ir.IRBuilder.neg)
_define((operator.invert,), ir.IRBuilder.not_)
_define((operator.pos, int), lambda builder, x: x)
_define((abs,), lambda builder, x: _extreme(">")(builder, x, builder.neg(x)))
_define((min,), _extreme("<"))
_define((max,), _extreme(">"))
_define((operator.lt,), _comparison("<"), types.boolean)
_define((operator.le,), _comparison("<="), types.boolean)
_define((operator.gt,), _comparison(">"), types.boolean)
_define((operator.ge,), _comparison(">="), types.boolean)
_define((operator.eq, operator.not_), _comparison("=="), types.boolean)
_define((operator.ne, operator.truth, bool), _comparison("!="), types.boolean)


@lower_cast(Wide, types.Boolean)
def _is_true(context: Any, builder: Any, wide: Wide, boolean: Any, value: Any) -> Any:
    return _comparison("!=")(builder, value)


@intrinsic
def _bit_length(typing: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.sub(args[0].type(value.bits), builder.ctlz(args[0], cgutils.false_bit))

    return value(value), emit


def _divide(a: Any, b: Any) -> Any:
    """Python's divmod. LLVM's own wide division calls a C library that may not be loaded."""
    zero = (a | b) & 0
    a, b = a + zero, b + zero
    if b > 0 and not b & (b - 1):
        return a >> (_bit_length(b) - 1), a & (b - 1)
    if not b:
        raise ZeroDivisionError
    rest, divisor, quotient = abs(a), abs(b), zero
    if not (rest | divisor) >> 63:
        quotient += narrow(rest) // narrow(divisor)
        rest -= quotient * divisor
    while rest >= divisor:
        # Guess some 30 bits of the quotient, never too much, from the leading bits of both.
        dropped = max(_bit_length(rest) - 62, zero)
        ignored = max(_bit_length(divisor) - 31, zero)
        leading = narrow(divisor >> ignored) + (1 if ignored else 0)
        guess = zero + narrow(rest >> dropped) // leading
        guess = guess << (dropped - ignored) if dropped > ignored else guess >> (ignored - dropped)
        guess = max(guess, 1)
        quotient += guess
        rest -= guess * divisor
    if (a < 0) != (b < 0):
        quotient = -quotient - (1 if rest else 0)
    return quotient, a - quotient * b


def _power(a: Any, b: Any) -> Any:
    power = ((a | b) & 0) + 1
    for _ in range(narrow(b)):
        power *= a
    return power


def _overload(functions: tuple[Any, ...], implementation: Callable[..., Any]) -> None:
    """Let compiled Python serve wherever one operand is wide."""

    def choose(*args: Any) -> Any:
        return implementation if any(isinstance(arg, Wide) for arg in args) else None

    for function in functions:
        overload(function, strict=False, jit_options={"_nrt": False, "forceinline": True})(choose)


_overload((divmod,), _divide)
_overload((operator.floordiv, operator.ifloordiv), lambda a, b: divmod(a, b)[0])
_overload((operator.mod, operator.imod), lambda a, b: divmod(a, b)[1])
_overload((operator.pow, operator.ipow), _power)
