"""A graph as a matrix: dense, with labels or without, or as the entries of a sparse one."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeAlias

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric, plain_spelling, whole_labels
from tightcut.problems.formats.limits import MOST_EDGES, MOST_VERTICES, within
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table, edge_table
from tightcut.problems.formats.vocabulary import end_pairs, mentions_weight
from tightcut.problems.graph import Label

Entry: TypeAlias = tuple[Any, int, int, Any]
"""Its origin, its row and its column from 0, and its value."""

_NOTHING = re.compile(r"|[-–—x∞.]|\+?inf(?:inity)?|nan|n/?a|none|false", re.IGNORECASE)
_ZERO = re.compile(r"[+-]?0*[.,]?0*(?:[eE][+-]?[0-9]+)?")
_MOST_TITLE_ROWS = 20


def square_table(entries: Sequence[Entry], labels: Sequence[Label], **rest: Any) -> Table:
    """A symmetric matrix is an undirected graph, and any other a digraph."""
    cells = sorted((i, j, str(value)) for _, i, j, value in entries)
    is_symmetric = cells == sorted((j, i, value) for i, j, value in cells)
    rows = [(at, labels[i], labels[j], w) for at, i, j, w in entries if i <= j or not is_symmetric]
    table = edge_table(rows, directed=not is_symmetric, vertices=labels, **rest)
    is_triangle = all(i <= j for i, j, _ in cells) or all(i >= j for i, j, _ in cells)
    return replace(table, one_way=None) if is_triangle and not is_symmetric else table


def sided_table(
    entries: Sequence[Entry], left: Sequence[Label], right: Sequence[Label], **rest: Any
) -> Table:
    """The rows are one side of a bipartite graph, and the columns the other."""
    within(len(left) + len(right), "vertices", MOST_VERTICES)
    if not set(map(str, left)).isdisjoint(map(str, right)):
        left, right = [f"row {u}" for u in left], [f"column {v}" for v in right]
    note("the %d rows are one side, and the %d columns the other", len(left), len(right))
    rows = [(origin, left[i], right[j], value) for origin, i, j, value in entries]
    vertices = [*left, *right]
    return edge_table(rows, directed=False, vertices=vertices, fields={"left": list(left)}, **rest)


def is_matrix(records: Records, options: Options) -> bool:
    """Say whether the cells are a matrix rather than a list of edges, or ask."""
    top, left, body, _ = _frame(records, options)
    size = len(body)
    if size < 2 or end_pairs(top or ()) or any(len(row) > max(size, len(body[0])) for row in body):
        return False
    if not all(
        looks_numeric(cell) or _is_empty(cell) or cell == "True"
        for row in body[:50]
        for cell in row
    ):
        return False
    is_named = top is not None and not all(map(looks_numeric, top))
    if top is not None and left is not None and is_named and sorted(top) == sorted(left):
        return True
    if options.wants_sides:
        return _holds_costs(top, left, body)
    if any(len(row) != size for row in body) or any(map(mentions_weight, top or ())):
        return False
    if top is not None and left is not None and top != left:
        return False
    is_hollow = _is_hollow(body)
    is_symmetric = all(row[j] == body[j][i] for i, row in enumerate(body) for j in range(i))
    if (size > 3 and is_symmetric) or (is_hollow and (left is not None or size > 3)):
        return True
    if left is not None or (is_hollow and (size == 3 or plain_spelling(body[0][1]) != "1")):
        raise _doubt()
    if size == 3 and is_symmetric and any(_is_empty(cell) for row in body for cell in row):
        raise _doubt()
    return False


def _holds_costs(top: list[str] | None, left: list[str] | None, body: list[list[str]]) -> bool:
    if any(map(mentions_weight, top or ())):
        return False
    if len(body[0]) > 3 or (left is not None and not any(map(looks_numeric, left))):
        return len(body[0]) > 1
    if left is not None or len(body) == len(body[0]):
        raise _doubt()
    return False


def _doubt() -> InputError:
    return InputError("this could be a matrix or a list of edges; pass --format matrix or edges")


def _is_empty(cell: str) -> bool:
    plain = cell if cell.isascii() else unicodedata.normalize("NFKC", cell)
    return bool(_NOTHING.fullmatch(plain) or _ZERO.fullmatch(plain))


def _is_hollow(rows: Sequence[Sequence[str]]) -> bool:
    """Say whether the rows are a square with nothing on its diagonal."""
    return all(len(row) == len(rows) and _is_empty(row[i]) for i, row in enumerate(rows))


def _is_label(cell: str) -> bool:
    return not looks_numeric(cell) and not _is_empty(cell) and cell != "True"


def _frame(
    records: Records, options: Options
) -> tuple[list[str] | None, list[str] | None, list[list[str]], int]:
    """Return the labels of the columns and of the rows, the cells, and their first record."""
    rows = records.rows
    start = 0
    while start < min(_MOST_TITLE_ROWS, len(rows) - 2) and _is_title(rows[start], rows[-1]):
        start += 1
    if rows[start] == [str(len(rows) - start - 1)] and len(rows[-1]) == int(rows[start][0]) > 1:
        start += 1  # the number of vertices
    first, rest = rows[start], rows[start + 1 :]
    while (
        len(first) > 1 and not first[-1] and not any(row[len(first) - 1 :] != [""] for row in rest)
    ):
        first, rest = first[:-1], [row[:-1] for row in rest]
    lacks_corner = bool(rest) and len(first) == len(rest) == len(rest[0]) - 1
    is_range = first == list(map(str, range(len(rest)))) and len(first) > 3
    has_top = any(map(_is_label, first[1:])) or lacks_corner or is_range
    has_top |= len(set(first)) == len(rest) > 2 and _is_hollow(rest) and not options.wants_sides
    has_top |= not looks_numeric(first[0]) and first[1:] == [row[0] for row in rest[: len(first)]]
    has_top |= not first[0] and first[1:] == list(map(str, range(len(first) - 1)))
    if not (has_top if options.header is None else options.header) or not rest:
        body = [first, *rest]
        if all(_is_label(row[0]) for row in body):
            return None, [row[0] for row in body], [row[1:] for row in body], start
        return None, None, body, start
    if lacks_corner or not first[0] or len(first) == len(rest) + 1 or _is_label(rest[0][0]):
        top = first if lacks_corner else first[1:]
        return top, [row[0] for row in rest], [row[1:] for row in rest], start + 1
    return first, None, rest, start + 1


def _is_title(row: Sequence[str], last: Sequence[str]) -> bool:
    return (
        bool(row[0])
        and 2 * sum(map(bool, row)) <= len(last)
        and not any(map(looks_numeric, row[:1]))
    )


def matrix_table(records: Records, options: Options) -> Table:
    top, left, body, start = _frame(records, options)
    for line in records.lines[: start - (top is not None)]:
        note("line %d is taken for a title, and skipped", line)
    width = len(top) if top else max(map(len, body))
    is_sided = options.wants_sides
    entries: list[Entry] = []
    for i, (line, row) in enumerate(zip(records.lines[start:], body, strict=True)):
        if any(row[width:]) or (len(row) not in (width, i, i + 1) and len(row) < width):
            raise InputError(f"line {line}: {len(row)} entries in a matrix of {width} columns")
        entries += (
            (line, i, j, "1" if cell == "True" else cell)
            for j, cell in enumerate(row)
            if not (_NOTHING.fullmatch(cell) if is_sided else _is_empty(cell))
        )
        within(len(entries), "entries", 2 * MOST_EDGES)
    rows, columns = _labels(left, len(body)), _labels(top, width)
    if is_sided:
        return sided_table(entries, rows, columns, delimiter=records.delimiter)
    labels = rows if left else columns
    if width != len(body) or (top and left and set(rows) != set(columns)):
        raise InputError("an adjacency matrix has the same vertices for its rows and its columns")
    if top and left and rows != columns:
        position = {label: i for i, label in enumerate(rows)}
        entries = [(line, i, position[columns[j]], cell) for line, i, j, cell in entries]
    note("read as an adjacency matrix, in which 0 or an empty cell is no edge")
    return square_table(entries, labels, delimiter=records.delimiter)


def _labels(names: list[str] | None, count: int) -> Sequence[Label]:
    if names is None:
        return range(count)
    if len(set(names)) < len(names):
        twice = next(name for name in names if names.count(name) > 1)
        raise InputError(f"the matrix has the label {quote(twice)} twice")
    return whole_labels(names)
