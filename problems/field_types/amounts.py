"""Numbers and flags."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from operator import attrgetter
from typing import Any

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.field_types.base import (
    GONE,
    Change,
    Named,
    Sampler,
    Scope,
    Words,
    is_scalar,
)
from tightcut.problems.fields import read_list
from tightcut.problems.numbers import (
    ANSWER_DIGITS,
    Number,
    column_of,
    read_number,
    read_numbers,
    spell,
)


@dataclass(frozen=True)
class Amount(Named):
    """A weight, a capacity, a demand or a bound: `about` is the word for it."""

    about: str = "amount"
    _: KW_ONLY
    signed: bool = False
    whole: bool = False
    infinite: bool = False
    """Whether it may be "inf", whose value is None."""
    default: Number | str | None = None
    """Set if it ends a row of edges, and may be left off."""

    metavar = "NUMBER"

    @property
    def shape(self) -> str:
        kind = "an integer" if self.whole else "a number"
        return kind + " ≥ 0" * (not self.signed) + ' or "inf"' * self.infinite

    def read(self, raw: Any, place: str, scope: Scope) -> Number | None:
        if self.infinite and is_infinite(raw):
            return None
        with located(place):
            number = read_number(raw, scope.digits)
            self._require(number)
        return number

    def read_column(self, raws: Sequence[Any], place: str, scope: Scope) -> Sequence[Any]:
        """Read many at once. An error names the entry as `place[position]`."""
        skipped = list(map(is_infinite, raws)) if self.infinite else None
        if skipped:
            raws = [0 if skip else raw for raw, skip in zip(raws, skipped, strict=True)]
        numbers = read_numbers(raws, place, scope.digits)
        is_negative = not self.signed and min(map(attrgetter("numerator"), numbers), default=0) < 0
        if is_negative or (self.whole and not set(map(type, numbers)) <= {int}):
            for position, number in enumerate(numbers):
                with located(f"{place}[{position}]"):
                    self._require(number)
        if skipped:
            return tuple(None if skip else x for x, skip in zip(numbers, skipped, strict=True))
        return column_of(numbers)

    def _require(self, number: Number) -> None:
        is_negative = number < 0 and not self.signed
        if self.whole and (is_negative or number.denominator > 1):
            kind = "an integer" if self.signed else "a non-negative integer"
            raise InputError(f"expected {kind} for the {self.about}, not {spell(number)}")
        if is_negative:
            raise InputError(f"the {self.about} {spell(number)} is negative")

    def write(self, value: Number | None, scope: Scope) -> Any:
        return "inf" if value is None else value

    def rewrite(self, data: Any, change: Change) -> Any:
        return data if isinstance(data, str) else change.amount(data, self)

    def amounts(self, value: Number | None) -> Iterable[Number]:
        return () if value is None else (value,)

    def sample(self, sampler: Sampler) -> Any:
        if self.infinite and sampler.rng.chance(0.1):
            return "inf"
        number = sampler.number(self)
        number = math.ceil(number) if self.whole else number
        return number if self.signed or number >= 0 else -number

    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        yield data if isinstance(data, str) else spell(data, ANSWER_DIGITS)

    def parse(self, words: Words) -> Any:
        return words.number()

    def adopt(self, raw: Any, scope: Scope) -> Any:
        if raw is None or not is_scalar(raw):
            self.refuse(raw)
        return "inf" if self.infinite and is_infinite(raw) else raw


@dataclass(frozen=True)
class Setting(Amount):
    """A number that says how to read the instance, and is then no part of it."""

    def absent(self, scope: Scope) -> Number:
        return 0

    def is_stated(self, value: Any, scope: Scope) -> bool:
        return False

    def amounts(self, value: Any) -> Iterable[Number]:
        return ()

    def sample(self, sampler: Sampler) -> Any:
        return GONE


@dataclass(frozen=True)
class Numbers(Named):
    """A list of numbers that stands on no graph. A `Subset` names its entries by position."""

    about: str = "weight"
    _: KW_ONLY
    signed: bool = False

    is_indexed = True

    @property
    def amount(self) -> Amount:
        return Amount(self.about, signed=self.signed)

    @property
    def shape(self) -> str:
        return "a list of numbers" + " ≥ 0" * (not self.signed)

    def read(self, raw: Any, place: str, scope: Scope) -> Sequence[Number]:
        return self.amount.read_column(read_list(raw, place), place, scope)

    def write(self, value: Sequence[Number], scope: Scope) -> list[Number]:
        return list(value)

    def rewrite(self, data: list[Number], change: Change) -> list[Number]:
        amount = self.amount
        return [change.amount(number, amount) for number in data]

    def amounts(self, value: Sequence[Number]) -> Iterable[Number]:
        return value

    def sample(self, sampler: Sampler) -> list[Number]:
        return [self.amount.sample(sampler) for _ in range(sampler.n)]

    def words(self, data: list[Number], scope: Scope) -> Iterator[str]:
        yield str(len(data))
        yield from (spell(number, ANSWER_DIGITS) for number in data)

    def parse(self, words: Words) -> list[Any]:
        return [words.number() for _ in iter(words.has_more, False)]


@dataclass(frozen=True)
class Flag(Named):
    """True or false, and false if it is left out."""

    _: KW_ONLY
    optional: bool = True

    metavar = "FLAG"
    shape = "true or false"

    def read(self, raw: Any, place: str, scope: Scope) -> bool:
        if not isinstance(raw, bool):
            raise InputError(f"{place}: expected true or false, not {quote(raw)}")
        return raw

    def absent(self, scope: Scope) -> bool:
        return False

    def from_text(self, text: str, scope: Scope) -> Any:
        return {"true": True, "false": False}.get(text, text)

    def rewrite(self, data: bool, change: Change) -> bool:
        return data

    def sample(self, sampler: Sampler) -> bool:
        return True

    def words(self, data: bool, scope: Scope) -> Iterator[str]:
        yield str(int(data))

    def parse(self, words: Words) -> bool:
        return bool(words.number())


def is_infinite(raw: object) -> bool:
    if isinstance(raw, str):
        return raw.strip().lower() in ("inf", "infinity")
    if isinstance(raw, Decimal):
        return raw.is_infinite() and raw > 0
    return type(raw) is not int and is_scalar(raw) and bool(raw == math.inf)
