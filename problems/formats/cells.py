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
_SCIENTIFIC = re.compile(r"-?[0-9]\.[0-9]{1,30}[eE][+-][0-9]{2}")
_WITH_DECIMALS = re.compile(r"-?[0-9]+[.,][0-9]+")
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


def is_numeric(cells: Sequence[Any]) -> bool:
    """Say whether a column holds mostly numbers."""
    filled = [cell for cell in cells[:: len(cells) // 1000 + 1] if not is_blank(cell)]
    return 2 * sum(map(looks_numeric, filled)) >= len(filled) > 0


def whole_number(cell: object) -> int | None:
    """Return the integer in 3, "3", "3.0" or NumPy's "3.000e+00"."""
    if not isinstance(cell, str):
        return cell if type(cell) is int else None
    if match := _WHOLE_LABEL.fullmatch(cell):
        return int(match[1])
    number = read_number(cell) if _SCIENTIFIC.fullmatch(cell) else None
    return number if isinstance(number, int) else None


def plain_spelling(cell: str) -> str:
    """Return one spelling for "1.50", "1,5" and "1.5e+00". Other text stays as it is."""
    if _SCIENTIFIC.fullmatch(cell):
        cell = f"{Decimal(cell):f}"
    if _WITH_DECIMALS.fullmatch(cell):
        cell = cell.replace(",", ".").rstrip("0").rstrip(".")
    return "0" if cell == "-0" else cell


def counts_rows(cells: Sequence[Any]) -> bool:
    """Say whether each cell is one more than the one above it."""
    first = whole_number(cells[0]) if len(cells) > 1 else None
    return first is not None and all(whole_number(c) == n for n, c in enumerate(cells, first))


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def read_weights(table: Table, column: int, decimal: str | None, blank: Any = None) -> list[Any]:
    """Read a column exactly. If it has a number for a `blank` cell, it may also hold "inf"."""
    cells = table.columns[column]
    types = set(map(type, cells))
    if types <= {int}:
        return list(cells)
    texts = dict.fromkeys(cells if types == {str} else (c for c in cells if isinstance(c, str)))
    if types == {str} and all(map(_SHORT_INTEGER.fullmatch, texts)):
        return list(map(int, cells))
    if blank is None:
        require_filled(table, column)
    mark = decimal or _decimal_mark(table, column, list(texts))
    known: dict[str, Number | str] = {}
    weights: list[Any] = []
    try:
        for cell in cells:
            if is_blank(cell):
                weights.append(blank)
            elif blank is not None and str(cell).strip().lower() in ("inf", "infinity", "∞"):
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
    is_plain = table.delimiter != ";" and "," not in "".join(texts).translate(_TO_ASCII)
    if is_plain and (table.delimiter is None or any(map(_shows_decimal_point, texts))):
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
    usual = "," if table.delimiter == ";" else "."
    if not sure and set(unsure) <= {usual} and not _could_be_thousands(texts):
        if unsure:
            note("%s is read as a decimal; see --decimal", quote(unsure[usual]))
        return next(iter(unsure), ".")
    if len(sure) == 2:
        cell, doubt = sure[","], f"has a decimal comma, but {quote(sure['.'])} has a point"
    else:
        cell = next(text for mark, text in sorted(unsure.items()) if mark not in sure)
        doubt = "could have decimals or thousands; pass --decimal point or --decimal comma"
    row = next(r for r, c in enumerate(table.columns[column]) if isinstance(c, str) and c == cell)
    raise InputError(f"{table.place(row)}, {table.title(column)}: {quote(cell)} {doubt}")


def _shows_decimal_point(text: str) -> bool:
    return text.count(".") == 1 and not _EITHER_WAY.fullmatch(_tidy(text))


def _could_be_thousands(texts: Sequence[str]) -> bool:
    """Whoever writes 900 without decimals may mean 1500 by 1.500, but not if 1200 is there too."""
    tidy = [_tidy(text).lstrip("+-") for text in texts]
    wholes = [int(text) for text in tidy if text.isascii() and _SHORT_INTEGER.fullmatch(text)]
    unsure = list(filter(_EITHER_WAY.fullmatch, tidy))
    if not unsure or not 0 < max(wholes, default=0) < 1000:
        return False
    is_padded = any(text.endswith("0") for text in unsure)
    return is_padded or max(wholes) >= min(100, *(10 * int(text[:-4]) for text in unsure))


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
    number = {text: whole for text in distinct if (whole := whole_number(text)) is not None}
    if len(number) == len(distinct):
        return [number[text] for text in tails], [number[text] for text in heads]
    _note_lookalikes(list(distinct))
    return tails, heads


def _note_lookalikes(labels: Sequence[str]) -> None:
    seen: dict[str, str] = {}
    for label in labels:
        plain = " ".join(unicodedata.normalize("NFKC", label).casefold().split())
        other = seen.setdefault(plain.lstrip("0").removesuffix(".0").rstrip(".,;"), label)
        if other != label:
            note("%s and %s look alike, but are two vertices", quote(other), quote(label))
            return


def whole_labels(names: Sequence[str]) -> list[Label]:
    """Return the names as integers if every one of them spells an integer."""
    return list(map(int, names)) if all(map(_SHORT_INTEGER.fullmatch, names)) else list(names)
