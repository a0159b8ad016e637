"""Turn the untrusted JSON of an answer into checked types, or call it malformed."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from numbers import Integral
from typing import Any

from tightcut.certificates.checks._rough import Rough
from tightcut.certificates.checks._verdict import malformed
from tightcut.problems.errors import InputError, quote
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import ANSWER_DIGITS, Number, read_number, read_numbers


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        malformed(f"{place}: {error}")


def record(raw: object, place: str, *names: str, **defaults: object) -> list[Any]:
    """Return the fields `names`, then those of `defaults`, from an object that has no others."""
    if not isinstance(raw, Mapping):
        malformed(f"{place}: expected an object, not {quote(raw)}")
    for name in names:
        if name not in raw:
            malformed(f"{place}: the field {name!r} is missing")
    for name in raw:
        if name not in names and name not in defaults:
            malformed(f"{place}: unknown field {quote(name)}")
    return [raw[name] for name in names] + [raw.get(*pair) for pair in defaults.items()]


def items(raw: object, place: str, length: int | None = None) -> Sequence[Any]:
    if not isinstance(raw, list | tuple):
        malformed(f"{place}: expected a list, not {quote(raw)}")
    if length is not None and len(raw) != length:
        malformed(f"{place}: expected {length} entries, not {len(raw)}")
    return raw


def number(raw: object, place: str) -> Number:
    if type(raw) is not int and isinstance(raw, Rough):
        return raw
    with _at(place):
        return read_number(raw, ANSWER_DIGITS)


def numbers(raw: object, place: str) -> list[Number]:
    """Read a list of numbers that is safe to sum: their common denominator is bounded."""
    entries = items(raw, place)
    if any(issubclass(kind, Rough) for kind in set(map(type, entries))):
        return [number(entry, place) for entry in entries]
    with _at(place):
        return list(read_numbers(entries, "entry", ANSWER_DIGITS))


def positions(raw: object, place: str, count: int, *, distinct: bool = True) -> list[int]:
    """Read a list of positions in a list of `count` things."""
    found = list(items(raw, place))
    if not set(map(type, found)) <= {int}:
        for item in found:
            if isinstance(item, bool) or not isinstance(item, Integral):
                malformed(f"{place}: {quote(item)} is not a position")
        found = list(map(int, found))
    for extreme in (min(found), max(found)) if found else ():
        if not 0 <= extreme < count:
            malformed(f"{place}: there is no position {quote(extreme)} among {count}, from 0")
    if distinct and (repeat := _first_repeat(found)) is not None:
        malformed(f"{place}: position {repeat} is listed twice")
    return found


def vertex(raw: object, place: str, graph: Graph) -> int:
    with _at(place):
        return graph.vertex(raw)


def vertices(raw: object, place: str, graph: Graph, *, distinct: bool = True) -> list[int]:
    with _at(place):
        found = graph.vertices(items(raw, place))
    if distinct and (repeat := _first_repeat(found)) is not None:
        malformed(f"{place}: vertex {graph.vertex_name(repeat)} is listed twice")
    return found


def _first_repeat(values: list[int]) -> int | None:
    if len(set(values)) < len(values):
        seen: set[int] = set()
        for value in values:
            if value in seen:
                return value
            seen.add(value)
    return None
