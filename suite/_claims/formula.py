"""A user's bound, such as "p*m*log(n) + p^3", read as arithmetic and never run as code."""

import ast
import math
import operator
from collections.abc import Callable
from fractions import Fraction

from tightcut._claims.claim import Sizes
from tightcut.problems.errors import InputError, quote, unknown

_LARGEST = 2**1000


def _power(base: Fraction, exponent: Fraction) -> Fraction | float:
    rough = math.pow(base, exponent)  # it overflows before an exact power could fill the memory
    return base ** int(exponent) if exponent.denominator == 1 and abs(exponent) < 1000 else rough


_OPERATORS: dict[type, Callable[[Fraction, Fraction], Fraction | float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
}
_FUNCTIONS: dict[str, Callable[..., Fraction | float]] = {
    "log": math.log2,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "floor": math.floor,
    "ceil": math.ceil,
    "O": Fraction,
}


def read_formula(text: str) -> Callable[[Sizes], Fraction]:
    """Return the function of n, m, p (the terminals) and bits that `text` spells.

    It is exact, but for logarithms, roots and fractional powers, which are doubles.
    """
    try:
        tree = ast.parse(text.strip().replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(f"the bound {quote(text)} is not a formula like n*m + p^3") from None

    def bound(sizes: Sizes) -> Fraction:
        names = {"p" if name == "terminals" else name: size for name, size in sizes.items()}
        try:
            if abs(value := _value(tree, names)) > _LARGEST:
                raise OverflowError("it is too large")
        except InputError:
            raise
        except (ArithmeticError, ValueError, TypeError, RecursionError) as error:
            raise InputError(f"the bound {quote(text)} has no value: {error}") from None
        return value

    return bound


def _value(node: ast.expr, names: Sizes) -> Fraction:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return Fraction(str(number))
        case ast.Name(id=name):
            if name not in names:
                raise unknown("size", name, names)
            return Fraction(names[name])
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Fraction(_OPERATORS[type(op)](_value(left, names), _value(right, names)))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
            return Fraction(_FUNCTIONS[name](*(_value(argument, names) for argument in args)))
    allowed = "+ - * / ^ log sqrt min max floor ceil"
    raise InputError(f"a bound may use {allowed}, not {quote(ast.unparse(node))}")
