"""Matrix Market, with its banner or without. SciPy's reader would turn the numbers into floats."""

import re
from collections.abc import Iterator

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.cells import plain_spelling
from tightcut.problems.formats.dimacs import read_numbered_vertex
from tightcut.problems.formats.limits import MOST_EDGES, MOST_VERTICES, read_count, within
from tightcut.problems.formats.lines import filled_lines
from tightcut.problems.formats.matrices import Entry, sided_table, square_table
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, edge_table

_BANNER = re.compile(r"^[ \t]*%+ ?MatrixMarket(.*)", re.IGNORECASE | re.MULTILINE)
_READ = {
    "matrix",
    "coordinate",
    "array",
    "real",
    "double",
    "integer",
    "unsigned-integer",
    "pattern",
}


def read_matrix_market(text: str, options: Options) -> Table:
    banner = _BANNER.search(text)
    words = set(banner[1].lower().split()) if banner else set()
    if other := words - _READ - {"general", "symmetric"}:
        raise InputError(f"a Matrix Market file that is {quote(min(other))} is no graph")
    is_symmetric, is_dense = "symmetric" in words, "array" in words
    lines = filled_lines(text, ("%", "#"))
    top, line = next(lines, (1, ""))
    with located(f"line {top}"):
        sizes = line.split()
        if len(sizes) != 3 - is_dense:
            raise InputError(
                f"expected the numbers of rows, columns and entries, not {quote(line)}"
            )
        height, width = (read_count(size, "vertices", MOST_VERTICES) for size in sizes[:2])
        if height != width and (is_symmetric or not options.wants_sides):
            raise InputError(f"a matrix of {height} by {width} is not square, so it is no graph")
        count = height * (height + 1) // 2 if is_symmetric else height * width
        count = (
            within(count, "entries", MOST_EDGES)
            if is_dense
            else read_count(sizes[2], "entries", MOST_EDGES)
        )
    if is_dense:
        places = ((i, j) for j in range(width) for i in range(j * is_symmetric, height))
        entries = [(n, *place, word) for place, (n, word) in zip(places, lines, strict=False)]
    else:
        entries = [
            _entry(*line, height, width) for _, line in zip(range(count), lines, strict=False)
        ]
    if len(entries) < count or next(lines, None):
        found = len(entries) if len(entries) < count else "more"
        raise InputError(f"line {top}: declares {count} entries, but {found} follow")
    rows, columns = range(1, height + 1), range(1, width + 1)
    if options.wants_sides:
        mirrored = [(n, j, i, value) for n, i, j, value in entries if is_symmetric and i != j]
        return sided_table(entries + mirrored, rows, columns)
    if is_dense:
        note("read as an adjacency matrix, in which 0 is no edge")
        entries = [entry for entry in entries if plain_spelling(entry[3]) != "0"]
    if not is_symmetric:
        return square_table(entries, rows)
    return edge_table(list(_one_triangle(entries)), directed=False, vertices=rows)


def _entry(number: int, line: str, height: int, width: int) -> Entry:
    words = line.split(None, 3)
    try:
        if not 2 <= len(words) <= 3:
            raise InputError(f"expected a row, a column and a value, not {quote(line)}")
        i, j = read_numbered_vertex(words[0], height), read_numbered_vertex(words[1], width)
    except InputError as error:
        raise InputError(f"line {number}: {error}") from None
    return number, i - 1, j - 1, words[2] if words[2:] else None


def _one_triangle(entries: list[Entry]) -> Iterator[Entry]:
    listed = {(i, j) for _, i, j, _ in entries}
    for number, i, j, value in entries:
        if i < j and (j, i) in listed:
            raise InputError(f"line {number}: a symmetric matrix lists this entry only once")
        yield number, i + 1, j + 1, value
