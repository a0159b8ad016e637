"""Numbers and labels as spreadsheets and people write them."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain
from numbers import Real
from typing import Any

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.table import Table
from tightcut.problems.graph import Label
from tightcut.problems.numbers import Number, read_number

_TO_ASCII = str.maketrans("０１２３４５６７８９．，＋－−\xa0\u202f\u2009’", "0123456789.,+--   '")
_NUMBER_LIKE = re.compile(r"[+-]?[.,]?[0-9][0-9.,' ]*+(?:[eE][+-]?[0-9]+|/ *[0-9]+)?")
_SHORT_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_WHOLE_LABEL = re.compile(r"(0|-?[1-9][0-9]{0,99})(?:[.,]0+)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\1[0-9]{3})*(?:\.[0-9]*)?"),
    ",": re.compile(r"[+-]?[1-9][0-9]{0,2}([.' ])[0-9]{3}(?:\1[0-9]{3})*(?:,[0-9]*)?"),
}


def _tidy(text: str) -> str:
    return (text if text.isascii() else text.translate(_TO_ASCII)).strip()


def looks_numeric(cell: object) -> bool:
    if isinstance(cell, str):
        return _NUMBER_LIKE.fullmatch(_tidy(cell)) is not None
    return isinstance(cell, Real | Decimal) and not isinstance(cell, bool)


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def read_weights(table: Table, column: int, decimal: str | None, *, first: bool) -> list[Any]:
    """Read a column exactly. After the `first` weight, "inf" is left for the problem to judge."""
    cells = table.columns[column]
    types = set(map(type, cells))
    if types <= {int}:
        return list(cells)
    texts = dict.fromkeys(cells if types == {str} else (c for c in cells if isinstance(c, str)))
    if types == {str} and all(map(_SHORT_INTEGER.fullmatch, texts)):
        return list(map(int, cells))
    require_filled(table, column)
    mark = decimal or _decimal_mark(table, column, list(texts))
    known: dict[str, Number | str] = {}
    weights: list[Any] = []
    try:
        for cell in cells:
            if not first and str(cell).strip().lower() in ("inf", "infinity", "∞"):
                weights.append("inf")
            elif not isinstance(cell, str):
                weights.append(read_number(cell))
            else:
                if cell not in known:
                    known[cell] = read_number(_with_point(_tidy(cell), mark))
                weights.append(known[cell])
    except InputError:
        with located(f"{table.place(len(weights))}, {table.title(column)}"):
            raise
    return weights


def require_filled(table: Table, column: int) -> None:
    """Raise, naming the rows, if a column has empty cells."""
    rows = [row for row, cell in enumerate(table.columns[column]) if is_blank(cell)]
    if rows:
        others = ", ".join(table.place(row) for row in rows[1:10])
        others += f" and {len(rows) - 10} more" if len(rows) > 10 else ""
        also = f", as on {others}" if others else ""
        raise InputError(f"{table.place(rows[0])}: {table.title(column)} is empty{also}")


def _with_point(text: str, mark: str) -> str:
    """Respell a number whose decimal mark is `mark`, without its grouping of thousands."""
    if grouped := _GROUPED[mark].fullmatch(text):
        text = text.replace(grouped[1], "")
    if mark == "," and "." in text:
        raise InputError(f"{quote(text)} is not a number with a decimal comma")
    return text.replace(",", ".") if mark == "," and looks_numeric(text) else text


def _decimal_mark(table: Table, column: int, texts: Sequence[str]) -> str:
    """Return the column's decimal mark. "1,234" and "1.234" need the other cells to settle it."""
    if table.delimiter != ";" and "," not in "".join(texts).translate(_TO_ASCII):
        return "."
    sure: dict[str, str] = {}
    unsure: dict[str, str] = {}
    grouping = False
    for cell in filter(looks_numeric, texts):
        marks = re.findall(r"[.,]", _tidy(cell))
        if _EITHER_WAY.fullmatch(_tidy(cell)):
            unsure.setdefault(marks[0], cell)
        elif marks:
            repeated = marks.count(marks[-1]) > 1
            sure.setdefault(",."[marks[-1] == ","] if repeated else marks[-1], cell)
            grouping |= len(marks) > 1
    if len(sure) == 1 and (grouping or set(unsure) <= set(sure)):
        return next(iter(sure))
    if not sure and set(unsure) <= ({","} if table.delimiter == ";" else {"."}):
        return next(iter(unsure), ".")
    if len(sure) == 2:
        cell, doubt = sure[","], f"has a decimal comma, but {quote(sure['.'])} has a point"
    else:
        cell = next(text for mark, text in sorted(unsure.items()) if mark not in sure)
        doubt = "could have decimals or thousands; pass --decimal point or --decimal comma"
    row = next(r for r, c in enumerate(table.columns[column]) if isinstance(c, str) and c == cell)
    raise InputError(f"{table.place(row)}, {table.title(column)}: {quote(cell)} {doubt}")


def read_ends(table: Table) -> tuple[Sequence[Label], Sequence[Label]]:
    """Return the tails and the heads. If every label is a whole number, 3.0 is the vertex 3."""
    tails, heads = (table.columns[column] for column in table.ends)
    if table.vertices is not None:
        return tails, heads
    distinct = dict.fromkeys(chain(tails, heads))
    if "" in distinct:
        for column in table.ends:
            require_filled(table, column)
    if all(map(_SHORT_INTEGER.fullmatch, distinct)):
        return list(map(int, tails)), list(map(int, heads))
    if all(map(_WHOLE_LABEL.fullmatch, distinct)):
        number = {text: int(re.split("[.,]", text)[0]) for text in distinct}
        return [number[text] for text in tails], [number[text] for text in heads]
    _note_lookalikes(list(distinct))
    return tails, heads


def _note_lookalikes(labels: Sequence[str]) -> None:
    seen: dict[str, str] = {}
    for label in labels:
        plain = " ".join(unicodedata.normalize("NFKC", label).casefold().split())
        other = seen.setdefault(plain.lstrip("0").removesuffix(".0"), label)
        if other != label:
            note("%s and %s look alike, but are two vertices", quote(other), quote(label))
            return


def whole_labels(names: Sequence[str]) -> list[Label]:
    """Return the names as integers if every one of them spells an integer."""
    return list(map(int, names)) if all(map(_SHORT_INTEGER.fullmatch, names)) else list(names)
