"""Lists, rows and labels from outside. Each error names its field and position."""

import csv
from collections.abc import Mapping, Sequence
from itertools import chain
from operator import itemgetter
from typing import Any, TypeAlias

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.graph import Label, other_spelling, read_label

Fields: TypeAlias = Mapping[str, Any]


def read_list(raw: object, place: str) -> Sequence[Any]:
    if isinstance(raw, list | tuple | range):
        return raw
    if hasattr(raw, "tolist") and isinstance(items := raw.tolist(), list):  # NumPy, pandas
        return items
    raise InputError(f"{place}: expected a list, not {quote(raw)}")


def read_rows(raw: object, place: str, shape: str, widths: set[int]) -> Sequence[Sequence[Any]]:
    """Read a list of lists whose lengths are in `widths`. `shape` shows a row in messages."""
    rows = read_list(raw, place)
    if set(map(type, rows)) <= {list, tuple} and set(map(len, rows)) <= widths:
        return rows
    rows = [read_list(row, f"{place}[{position}]") for position, row in enumerate(rows)]
    for position, row in enumerate(rows):
        if len(row) not in widths:
            raise InputError(f"{place}[{position}]: expected {shape}, not {quote(row)}")
    return rows


def split_commas(text: str) -> list[str]:
    """Split "a, b" at commas, except inside double quotes."""
    try:
        return [item.strip() for item in next(csv.reader([text], skipinitialspace=True), [])]
    except csv.Error:
        raise InputError(f"expected names with commas between them, not {quote(text)}") from None


def number_vertices(
    listed: Sequence[Any], rows: Sequence[Sequence[Any]], place: str
) -> tuple[tuple[Label, ...], tuple[int, ...], tuple[int, ...]]:
    """Return the labels in order of first mention, `listed` before the rows; tails; and heads."""
    ends = list(chain.from_iterable(map(itemgetter(0, 1), rows)))
    labels, number = _distinct_labels(listed, ends, place)
    numbered = tuple(map(number.__getitem__, ends))
    return labels, numbered[0::2], numbered[1::2]


def _distinct_labels(
    listed: Sequence[Any], ends: Sequence[Any], place: str
) -> tuple[tuple[Label, ...], dict[Label, int]]:
    types = set(map(type, chain(listed, ends)))
    if types in ({int}, {str}):
        distinct = tuple(dict.fromkeys(chain(listed, ends)))
        if types == {str} or max(map(abs, distinct)) < 10**100:
            return distinct, dict(zip(distinct, range(len(distinct)), strict=True))
    labels: list[Label] = []
    number: dict[Label, int] = {}
    for field, raws, per_row in (("vertices", listed, 1), (place, ends, 2)):
        for position, raw in enumerate(raws):
            with located(f"{field}[{position // per_row}]"):
                label = read_label(raw)
            if label not in number:
                number[label] = number[other_spelling(label)] = len(labels)
                labels.append(label)
    return tuple(labels), number
