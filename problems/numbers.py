"""Exact numbers: reading them, scaling them to integers, and writing them."""

import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, TypeAlias, cast

from tightcut.problems.errors import InputError, quote

Number: TypeAlias = int | Fraction

INSTANCE_DIGITS = 1000
"""Most digits in a number of an instance, and in the common denominator of its numbers."""
ANSWER_DIGITS = 4000
"""The same for an answer, whose numbers are sums and quotients of the instance's."""

_CEILING = {digits: 10**digits for digits in (INSTANCE_DIGITS, ANSWER_DIGITS)}
_RATIO = re.compile(r"([+-]?[0-9]+)\s*/\s*([0-9]+)")
_SPELT = (str, float, Decimal)
_SHORT_DECIMAL = re.compile(r"(-?[0-9]{1,30})\.([0-9]{1,30})")
_PLAIN_DECIMAL = re.compile(r"(-?[0-9]{1,30})(?:\.([0-9]{1,30}))?(?:e([+-]?[0-2]?[0-9]{1,2}))?")
_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]+))?")


def ratio(numerator: Number, denominator: Number) -> Number:
    """Return the exact quotient, as an int when it is whole."""
    if type(numerator) is int and type(denominator) is int:
        whole, rest = divmod(numerator, denominator)
        return Fraction(numerator, denominator) if rest else whole
    # A subclass of Fraction, such as one that carries an error bound, is to survive.
    quotient = (numerator if isinstance(numerator, Fraction) else Fraction(numerator)) / denominator
    return quotient.numerator if quotient.denominator == 1 else quotient


def magnitude(number: Number) -> Number:
    """Return `abs(number)`, whose type a checker cannot follow."""
    return -number if number < 0 else number


def ratios(numerators: Sequence[int], denominator: int) -> Sequence[Number]:
    """Return `ratio` of each over one positive denominator, far sooner than one by one."""
    if denominator == 1:
        return numerators
    quotients: dict[int, Number] = {}
    for numerator in set(numerators):
        common = math.gcd(numerator, denominator)
        if common == denominator:
            quotients[numerator] = numerator // denominator
        else:
            # The constructor spends most of its time on asking what types it was given.
            fraction: Any = object.__new__(Fraction)
            fraction._numerator = numerator // common
            fraction._denominator = denominator // common
            quotients[numerator] = fraction
    return list(map(quotients.__getitem__, numerators))


def read_number(raw: object, digits: int = INSTANCE_DIGITS) -> Number:
    """Return `raw` exactly. A float is read by its shortest decimal spelling, so 0.1 is 1/10."""
    if type(raw) in _SPELT and (short := _SHORT_DECIMAL.fullmatch(str(raw))):
        return ratio(int(short[1] + short[2]), 10 ** len(short[2]))
    if isinstance(raw, bool) or not isinstance(raw, int | str | Real | Decimal):
        raise InputError(f"{quote(raw)} is not a number")
    if isinstance(raw, int | Integral):
        number: Number = int(raw)
    elif isinstance(raw, Rational):
        number = ratio(int(raw.numerator), int(raw.denominator))
    else:
        number = _read_spelling(str(raw).strip(), digits)
    if max(abs(number.numerator), number.denominator) >= _CEILING[digits]:
        raise InputError(f"a number has more than {digits} digits")
    return number


def _read_spelling(text: str, digits: int) -> Number:
    if match := _RATIO.fullmatch(text):
        if max(len(match[1]) - 1, len(match[2])) > digits:
            raise _too_long(text, digits)
        if int(match[2]) == 0:
            raise InputError(f"{quote(text)} divides by zero")
        return ratio(int(match[1]), int(match[2]))
    match = _DECIMAL.fullmatch(text)
    if match is None:
        raise InputError(f"{quote(text)} is not a number")
    sign, whole, decimals, exponent = match.groups("")
    if len(whole + decimals) > digits or len(exponent) > 9 or abs(int(exponent or 0)) > digits:
        raise _too_long(text, digits)
    mantissa, power = int(sign + whole + decimals), int(exponent or 0) - len(decimals)
    return mantissa * int(10**power) if power >= 0 else ratio(mantissa, 10**-power)


def _too_long(text: str, digits: int) -> InputError:
    return InputError(f"{quote(text)} has more than {digits} digits")


def read_numbers(
    raws: Sequence[Any], place: str, digits: int = INSTANCE_DIGITS
) -> Sequence[Number]:
    """Read a column of numbers whose common denominator is within the limit too.

    An error names the entry as `place[position]`.
    """
    types = set(map(type, raws))
    if types <= {int} and max(map(abs, raws), default=0) < _CEILING[digits]:
        return list(raws)
    if types <= {int, Fraction} and max(abs(raw.numerator) for raw in raws) < _CEILING[digits]:
        common_denominator(raws, digits)
        return [raw.numerator if raw.denominator == 1 else raw for raw in raws]
    if types <= {int, *_SPELT} and (scaled := _read_decimals(raws)):
        return _scaled_column(ratios(*scaled), *scaled)
    numbers: list[Number] = []
    try:
        numbers.extend(read_number(raw, digits) for raw in raws)
    except InputError as error:
        raise InputError(f"{place}[{len(numbers)}]: {error}") from None
    common_denominator(numbers, digits)
    return numbers


def _read_decimals(raws: Sequence[Any]) -> tuple[list[int], int] | None:
    """Return integers over their least denominator, unless some spelling is long or unusual."""
    try:
        matches = list(map(_PLAIN_DECIMAL.fullmatch, map(str, raws)))
    except ValueError:  # an integer too long to print
        return None
    if None in matches:
        return None
    parts = [match.groups("") for match in matches if match]
    places = [len(decimals) - int(exponent or 0) for _, decimals, exponent in parts]
    most = max(0, *places)
    factor = {count: 10 ** (most - count) for count in set(places)}
    pairs = zip(parts, places, strict=True)
    integers = [int(whole + decimals) * factor[count] for (whole, decimals, _), count in pairs]
    common = math.gcd(10**most, *integers)
    if common > 1:
        integers = [integer // common for integer in integers]
    return integers, 10**most // common


def common_denominator(numbers: Iterable[Number], digits: int = ANSWER_DIGITS) -> int:
    """Return the least common denominator, giving up as soon as it passes `digits` digits."""
    common = 1
    for denominator in {number.denominator for number in numbers}:
        common = math.lcm(common, denominator)
        if common >= _CEILING[digits]:
            raise InputError(f"the common denominator of the numbers has over {digits} digits")
    return common


class _Column(tuple[Number, ...]):
    """Numbers, with what `to_integers` makes of them."""

    scaled: tuple[Sequence[int], int]


def column_of(numbers: Sequence[Number]) -> tuple[Number, ...]:
    """Return the numbers as a tuple that is scaled once, here, for every solver and checker."""
    return _scaled_column(numbers, *to_integers(numbers))


def _scaled_column(
    numbers: Sequence[Number], integers: Sequence[int], scale: int
) -> tuple[Number, ...]:
    if scale == 1:
        return tuple(numbers)
    column = _Column(numbers)
    column.scaled = tuple(integers), scale
    return column


def to_integers(numbers: Sequence[Number]) -> tuple[Sequence[int], int]:
    """Return the numbers times their least common denominator, and that denominator."""
    if isinstance(numbers, _Column):
        return numbers.scaled
    if set(map(type, numbers)) <= {int}:
        return cast("Sequence[int]", numbers), 1
    scale = common_denominator(numbers)
    return [number.numerator * (scale // number.denominator) for number in numbers], scale


def to_integers_with(
    column: Sequence[Number], others: Sequence[Number]
) -> tuple[Sequence[int], Sequence[int], int]:
    """The same for two lists over one denominator, using what a loaded column already knows."""
    (first, unit), (second, other_unit) = to_integers(column), to_integers(others)
    scale = math.lcm(unit, other_unit)
    return _times(first, scale // unit), _times(second, scale // other_unit), scale


def _times(integers: Sequence[int], factor: int) -> Sequence[int]:
    return integers if factor == 1 else [integer * factor for integer in integers]


def total_at(numbers: Sequence[Number], positions: Iterable[int]) -> Number:
    """Return the sum of the numbers at these positions."""
    if isinstance(numbers, _Column):
        integers, scale = numbers.scaled
        return ratio(sum(map(integers.__getitem__, positions)), scale)
    return sum(map(numbers.__getitem__, positions))


def jsonable(value: Any) -> Any:
    """Copy nested lists and dicts, with keys as strings and each Fraction an integer or "p/q"."""
    if isinstance(value, list | tuple):
        return [item if type(item) is int else jsonable(item) for item in value]
    if isinstance(value, dict):
        return {str(key): jsonable(item) for key, item in value.items()}
    if isinstance(value, Fraction):
        return value.numerator if value.denominator == 1 else str(value)
    return value


def is_decimal(number: Number) -> bool:
    """Say whether the digits after the point come to an end."""
    return pow(10, number.denominator.bit_length(), number.denominator) == 0


def spell(number: Number, most_places: int = 12) -> str:
    """Write a number exactly: as a decimal if a short enough one exists, else as p/q.

    A double's 17 digits are short enough too, where p/q would have twice as many.
    """
    if number.denominator > 1 and is_decimal(number):
        if abs(number.numerator) > 10**9:
            most_places = max(most_places, 24)
        for places in range(1, most_places + 1):
            if 10**places % number.denominator == 0:
                whole, decimals = divmod(int(abs(number) * 10**places), 10**places)
                return f"{'-' if number < 0 else ''}{whole}.{decimals:0{places}}"
    return str(number)
