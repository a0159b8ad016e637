"""Rows that people put among the edges, and that are none: totals, counts and end marks.

Cells that are no vertices are found here too: arrows, pieces of tuples, both ends in one cell.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import is_numeric, looks_numeric
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table

_SUMMARY = re.compile(
    r"(?:grand |sub-?|overall )?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt\w*|insgesamt"
    r"|zwischensumme|all|overall|average|avg|mean|count|итого|合計|合计|总计|σ)\b",
    re.IGNORECASE,
)
_COUNTED = re.compile(r"(?:num_?)?(?:nodes|vertices|edges|arcs|links|rows)[:=]?", re.IGNORECASE)
_ARROW = re.compile(r"<?[-–—=]+>?|[→↔←⇒:,;|]")
_TORN = re.compile(r"[(\[{][^)\]}]*|[^(\[{]*[)\]}][,;]?|.*[,;:]")
_PAIR = re.compile(r"\(?(\w+) ?[-–—,] ?(\w+)\)?")


def without_totals(records: Records, start: int, *, asks: bool) -> Records:
    """Skip a row that is called a total and adds up. Ask about one that does only one of those."""
    while len(records.rows) - start > 2:
        rows = records.rows
        found = next(
            (row for row in (len(rows) - 1, start) if _is_total(records, start, row, asks)), None
        )
        if found is None:
            break
        note("line %d holds totals, and is skipped", records.lines[found])
        del records.rows[found], records.lines[found]
    return records


def _is_total(records: Records, start: int, position: int, asks: bool) -> bool:
    row = records.rows[position]
    words = [cell for cell in row if cell and not looks_numeric(cell)]
    is_called_so = any(map(_SUMMARY.match, words))
    if not words or not (is_called_so or position > start + 2):
        return False
    others = [other for other in islice(records.rows, start, None) if other is not row]
    known = {word for other in others for word in words if word in other}
    if known and (not is_called_so or any(map(_SUMMARY.match, known))):
        return False
    columns = range(-len(row), 0) if is_called_so else [-1]  # row numbers add up by chance
    adds_up = any(_adds_up(row, column, others) for column in columns)
    if is_called_so and adds_up and not known:
        return True
    is_caption = is_called_so and not known and (len(words) > 1 or "" in row)
    if asks and (adds_up or is_caption):
        raise _doubt(f"line {records.lines[position]}", row, "a total")
    return False


def refuse_strays(table: Table) -> None:
    _refuse_punctuation(table)
    refuse_pairs(table)
    _refuse_captions(table)


def _refuse_captions(table: Table) -> None:
    """Ask about a subtotal that meets no edge, or a count or an end mark among numbered ends."""
    tails, heads = (table.columns[column] for column in table.ends)
    labels = {*tails, *heads}
    words = [label for label in labels if not label.isdigit() and not looks_numeric(label)]
    totals = set(filter(_SUMMARY.match, words))
    counts = set(words) if all(map(_COUNTED.fullmatch, words)) else set()
    if totals or counts:
        edges = list(zip(tails, heads, strict=True))
        vertices = {end for ends in edges if totals.isdisjoint(ends) for end in ends}
        vertices |= {end for ends in edges if not vertices.isdisjoint(ends) for end in ends}
        for row, ends in enumerate(edges):
            if not counts.isdisjoint(ends) or (vertices and vertices.isdisjoint(ends)):
                raise _doubt(table.place(row), ends, "a total or a count")
    last = tails[-1]
    is_mark = last == heads[-1] and last in ("0", "-1") and len(tails) > 2
    if is_mark and tails.count(last) == heads.count(last) == 1:
        raise _doubt(table.place(len(tails) - 1), (last, last), "a mark for the end")


def _doubt(place: str, cells: Sequence[str], what: str) -> InputError:
    return InputError(
        f"{place}: {quote(' '.join(cells))} could be {what}, or an edge;"
        " begin it with '# ' if it is no edge, and otherwise pass --columns"
    )


def _adds_up(row: Sequence[str], column: int, others: Sequence[Sequence[str]]) -> bool:
    """Columns are counted from the right, since a caption may take more cells or fewer."""
    with suppress(ValueError, IndexError):
        total = float(row[column].replace(",", "."))
        parts = sum(float(other[column].replace(",", ".")) for other in others)
        return total != 0 and abs(total - parts) <= abs(total) / 10**6
    return False


def _refuse_punctuation(table: Table) -> None:
    """An arrow is no vertex, and nor are the pieces of a tuple or a list."""
    for column in table.ends:
        cells = table.columns[column]
        torn = [cell for cell in cells[:200] if _TORN.fullmatch(cell)]
        marks = [cell for cell in set(cells) if _ARROW.fullmatch(cell)]
        if found := sorted(marks) or (torn if 2 * len(torn) > len(cells[:200]) else []):
            raise InputError(
                f"{table.place(cells.index(found[0]))}: {quote(found[0])} looks like punctuation,"
                " not a vertex; see --delimiter, or pass --columns U,V,WEIGHT if it is one"
            )


def refuse_pairs(table: Table) -> None:
    """In `a-b 3` the first cell is a whole edge, if the halves of such cells meet."""
    tails, heads = (table.columns[column][:200] for column in table.ends)
    pairs = [match.groups() for match in map(_PAIR.fullmatch, tails) if match]
    halves_meet = not {u for u, _ in pairs}.isdisjoint(v for _, v in pairs)
    if len(pairs) == len(tails) and halves_meet and is_numeric(heads):
        raise InputError(
            f"{table.place(0)}: {quote(tails[0])} looks like both ends of an edge;"
            " give each a cell of its own, or pass --columns U,V,WEIGHT if it is one vertex"
        )
