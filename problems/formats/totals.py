"""Rows of totals, which people put below a table or above it, and which are no edges."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.records import Records

_SUMMARY = re.compile(
    r"(?:grand |sub-?|overall )?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt\w*|insgesamt"
    r"|average|mean|count|итого|合計|合计|总计|σ)\b",
    re.IGNORECASE,
)


def without_totals(records: Records, start: int) -> Records:
    """Skip a row that is called a total and adds up. Ask about one that does only one of those."""
    while len(records.rows) - start > 2:
        rows = records.rows
        found = next(
            (row for row in (len(rows) - 1, start) if _is_total(records, start, row)), None
        )
        if found is None:
            break
        note("line %d holds totals, and is skipped", records.lines[found])
        del records.rows[found], records.lines[found]
    return records


def _is_total(records: Records, start: int, position: int) -> bool:
    row = records.rows[position]
    words = [cell for cell in row if cell and not looks_numeric(cell)]
    is_called_so = any(map(_SUMMARY.match, words))
    if not words or not (is_called_so or position > start + 2):
        return False
    others = [other for other in islice(records.rows, start, None) if other is not row]
    known = {word for other in others for word in words if word in other}
    if known and (not is_called_so or any(map(_SUMMARY.match, known))):
        return False
    adds_up = any(_adds_up(row, column, others) for column in range(-len(row), 0))
    if is_called_so and adds_up and not known:
        return True
    if adds_up or (is_called_so and not known and (len(words) > 1 or "" in row)):
        raise InputError(
            f"line {records.lines[position]}: {quote(' '.join(row))} could be a total or an edge;"
            " begin it with '# ' if it is no edge, and otherwise move it among the other rows"
        )
    return False


def _adds_up(row: Sequence[str], column: int, others: Sequence[Sequence[str]]) -> bool:
    """Columns are counted from the right, since a caption may take more cells or fewer."""
    with suppress(ValueError, IndexError):
        total = float(row[column].replace(",", "."))
        parts = sum(float(other[column].replace(",", ".")) for other in others)
        return total != 0 and abs(total - parts) <= abs(total) / 10**6
    return False
