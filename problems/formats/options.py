"""The options of `load` that say how to read a graph, as opposed to a problem's own fields."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

from tightcut.problems.errors import InputError, quote
from tightcut.problems.fields import read_list, split_commas


class Condition(NamedTuple):
    column: str
    value: object
    equal: bool


@dataclass(frozen=True)
class Options:
    format: str | None = None
    encoding: str | None = None
    index: int | None = None
    """Which graph of a file that holds several, from 1."""
    header: bool | None = None
    delimiter: str | None = None
    decimal: str | None = None
    columns: tuple[str, ...] = ()
    weight: str | None = None
    where: tuple[Condition, ...] = ()
    directed: bool | None = None
    keep_directions: bool | None = None
    """For a problem that takes edges or arcs: whether it gets arcs."""
    largest_component: bool = False
    bound: object = None
    """For every edge of a point."""

    # What `load` knows besides, and no user sets.
    suffix: str = ""
    wants_sides: bool = False
    """Whether the problem needs the source to part the vertices into two sides."""

    @classmethod
    def read(cls, given: Mapping[str, Any]) -> Self:
        """Validate those of the `given` options that belong here."""
        return cls(**{key: _READERS[key](given[key], key) for key in given if key in _READERS})

    def refuse(self, what: str, *names: str) -> None:
        """Raise if one of `names` is set: an option that is ignored would mislead."""
        for field in fields(self):
            if field.name in names and getattr(self, field.name) != field.default:
                raise InputError(f"--{field.name.replace('_', '-')} does not apply to {what}")


def _text(raw: object, name: str) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int):
        raise InputError(f"{name}: expected a name, not {quote(raw)}")
    return str(raw)


def _flag(raw: object, name: str) -> bool:
    if not isinstance(raw, bool):
        raise InputError(f"{name}: expected true or false, not {quote(raw)}")
    return raw


def _index(raw: object, name: str) -> int:
    if isinstance(raw, bool) or not isinstance(raw, int) or not 1 <= raw < 2**60:
        raise InputError(f"{name}: graphs are counted from 1, so {quote(raw)} is none")
    return raw


def _delimiter(raw: object, name: str) -> str:
    text = _text(raw, name)
    text = {"tab": "\t", "\\t": "\t", "space": " "}.get(text, text)
    if len(text) != 1 or text in '"\r\n\0':
        raise InputError(f"{name}: expected one character, 'tab' or 'space', not {quote(raw)}")
    return text


def _decimal(raw: object, name: str) -> str:
    mark = {".": ".", "point": ".", ",": ",", "comma": ","}.get(_text(raw, name))
    if mark is None:
        raise InputError(f"{name}: expected 'point' or 'comma', not {quote(raw)}")
    return mark


def _columns(raw: object, name: str) -> tuple[str, ...]:
    items = split_commas(raw) if isinstance(raw, str) else read_list(raw, name)
    if len(items) < 2:
        raise InputError(f"{name}: expected U,V or U,V,WEIGHT, not {quote(raw)}")
    return tuple(_text(item, name) for item in items)


def read_conditions(raw: object, name: str) -> tuple[Condition, ...]:
    if isinstance(raw, Mapping):
        return tuple(Condition(_text(key, name), value, True) for key, value in raw.items())
    conditions = []
    for item in [raw] if isinstance(raw, str) else read_list(raw, name):
        match = re.fullmatch(r"(.+?)(!=|==?)(.*)", item, re.S) if isinstance(item, str) else None
        if match is None:
            raise InputError(f"{name}: expected COLUMN=VALUE or COLUMN!=VALUE, not {quote(item)}")
        conditions.append(Condition(match[1].strip(), match[3].strip(), match[2] != "!="))
    return tuple(conditions)


_READERS: dict[str, Any] = {
    "format": _text,
    "encoding": _text,
    "index": _index,
    "header": _flag,
    "delimiter": _delimiter,
    "decimal": _decimal,
    "columns": _columns,
    "weight": _text,
    "where": read_conditions,
    "directed": _flag,
    "keep_directions": _flag,
    "largest_component": _flag,
    "bound": lambda raw, name: raw,
}
OPTION_NAMES = tuple(_READERS)
