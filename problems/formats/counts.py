"""Edges below a line that counts them: the plain format, and many a contest's and Concorde's."""

import re
from collections.abc import Sequence
from itertools import takewhile

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric, whole_number
from tightcut.problems.formats.limits import MOST_COLUMNS, MOST_VERTICES, within
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table

_FIELD = re.compile(r"[a-z][a-z_]+")


def is_counted(records: Records, options: Options) -> bool:
    """Say whether the first row counts the vertices and edges, or ask."""
    counts, start = _counts(records.rows)
    if not counts or options.header is False or len(records.rows) == start:
        return False
    edges = _edges(records.rows[start:])
    is_apart = (
        start == 2
        or len(counts) != len(records.rows[start])
        or len(edges) < len(records.rows) - start
    )
    is_unnumbered = len(edges) == 1 and not _numbering(_ends(edges), counts[0])
    if is_unnumbered and looks_numeric(edges[0][0]) and not (is_apart or options.header):
        return False
    if len(counts) < 3 and counts[1:] in ([], [len(edges)]) and _fit(edges, counts[0]):
        if is_apart or options.header or not any(map(looks_numeric, edges[0])):
            return True
    elif is_apart or options.header or not _could_count(counts, edges):
        return False
    raise InputError(
        f"line {records.lines[0]}: {quote(' '.join(records.rows[0]))} could count the vertices and"
        " edges, or be an edge; pass --header if it counts them, or --no-header"
    )


def _counts(rows: Sequence[Sequence[str]]) -> tuple[list[int], int]:
    """Return the whole numbers at the top, and how many rows they take."""
    tops = [list(filter(None, row)) for row in rows[:2]]
    start = 2 if list(map(len, tops)) == [1, 1] else 1
    cells = [cell for row in tops[:start] for cell in row]
    if len(cells) > 4 or not all(re.fullmatch(r"[0-9]{1,18}", cell) for cell in cells):
        return [], 0
    return list(map(int, cells)), start


def _edges(rows: Sequence[list[str]]) -> Sequence[list[str]]:
    """Among numbered vertices, a line that begins with a word gives a field."""
    if rows and looks_numeric(rows[0][0]) and _FIELD.fullmatch(rows[-1][0]):
        return list(takewhile(lambda row: not _FIELD.fullmatch(row[0]), rows))
    return rows


def _ends(edges: Sequence[Sequence[str]]) -> set[str]:
    return {cell for row in edges for cell in row[:2]}


def _fit(edges: Sequence[Sequence[str]], n: int) -> bool:
    """Say whether these could be edges between n vertices."""
    ends = _ends(edges)
    if not edges or any(len(row) < 2 for row in edges):
        return False
    return (
        len(ends) == n
        or _numbering(ends, n) is not None
        or (len(ends) < n and not any(map(looks_numeric, ends)))
    )


def _numbering(ends: set[str], n: int) -> range | None:
    numbers = set(map(whole_number, ends))
    return next(
        (r for r in (range(n), range(1, n + 1)) if all(v is not None and v in r for v in numbers)),
        None,
    )


def _could_count(counts: Sequence[int], edges: Sequence[Sequence[str]]) -> bool:
    """Know `n n m`, `n m` with more after it, `m n`, and `n m` above both ways of each edge."""
    n, m, rows = counts[0], counts[1], len(edges)
    if rows not in (*counts[:3], 2 * m):
        return False
    if counts[1:] == [n, rows] and _fit(edges, n):
        return True
    ends = _ends(edges)
    if rows == 2 * m and {(u, v) for u, v, *_ in edges} != {(v, u) for u, v, *_ in edges}:
        return False
    if rows in (m, 2 * m) and _fit(edges, n):
        is_new = str(m) not in ends or (str(n) not in ends and counts[2:] in ([0], [1]))
        return is_new or (rows > 2 and len(ends) == n)
    return rows == n and len(ends) == m and str(n) not in ends and bool(_numbering(ends, m))


def counted_table(records: Records, options: Options) -> Table:
    counts, start = _counts(records.rows)
    top = f"line {records.lines[0]}"
    if not 1 <= len(counts) <= 2:
        raise InputError(f"{top}: expected the numbers of vertices and edges")
    n = within(counts[0], "vertices", MOST_VERTICES)
    edges = _edges(records.rows[start:]) if counts[1:] != [0] else []
    if counts[1:] not in ([], [len(edges)]):
        raise InputError(f"{top}: declares {counts[1]} edges, but {len(edges)} follow")
    if edges and not _fit(edges, n):
        raise InputError(f"{top}: the rows below are not edges between {n} vertices")
    width = max((len(row) - (not row[-1]) for row in edges), default=2)
    within(width, "columns", MOST_COLUMNS)
    columns: list[Sequence[object]] = [
        [row[column] if column < len(row) else "" for row in edges]
        for column in range(max(2, width))
    ]
    vertices = _numbering(_ends(edges), n)
    if vertices is not None:
        columns[:2] = (list(map(whole_number, column)) for column in columns[:2])
    elif missing := n - len(_ends(edges)):
        raise InputError(f"{top}: {missing} of the {n} vertices are on no edge, so have no name")
    note("%s counts the vertices and edges", top)
    return Table(
        names=[""] * len(columns),
        columns=columns,
        origins=records.lines[start : start + len(edges)],
        weights=tuple(range(2, width)),
        vertices=vertices,
        plain_fields={row[0]: row[1:] for row in records.rows[start + len(edges) :]},
        delimiter=records.delimiter,
    )
