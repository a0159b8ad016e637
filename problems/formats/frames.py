"""Tables and matrices in memory: pandas, NumPy and SciPy."""

from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.edge_lists import named_table, table_of
from tightcut.problems.formats.limits import MOST_COLUMNS, MOST_EDGES, MOST_VERTICES, within
from tightcut.problems.formats.matrices import is_matrix, sided_table, square_table
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table, take


def from_frame(frame: Any, options: Options) -> Table:
    """An origin is the row's label in the index."""
    within(len(frame.columns), "columns", MOST_COLUMNS)
    origins = frame.index.tolist()
    if frame.index.nlevels > 1:  # as in OSMnx, whose index is u, v and key
        frame = frame.reset_index(allow_duplicates=True)
    names = list(map(str, frame.columns))
    columns = [_texts(frame.iloc[:, column]) for column in range(len(names))]
    if len(names) < 2 or not origins:
        raise InputError("a table of edges has two columns and a row at least")
    if len(origins) <= MOST_COLUMNS and not options.columns:
        rows = [["", *names], *map(list, zip(map(str, origins), *columns, strict=True))]
        records = Records(None, rows, list(range(len(rows))))
        as_matrix = replace(options, header=True, format="matrix")
        if options.format == "matrix" or (options.format is None and is_matrix(records, as_matrix)):
            table = table_of(records, as_matrix)
            rows_of = [line - 1 for line in table.origins]
            return replace(table, origins=take(origins, rows_of), origin_word="row")
    table = Table(names=names, columns=columns, origins=origins, origin_word="row")
    return named_table(table, options)


def _texts(series: Any) -> list[str]:
    """A float's `str` is its shortest spelling, which is how every float is read."""
    cells = zip(series.to_numpy(), series.isna(), strict=True)
    return ["" if is_missing else str(cell) for cell, is_missing in cells]


def from_array(array: Any, options: Options) -> Table:
    """Rows of edges, or a dense matrix. An origin is the row's index."""
    if array.ndim != 2:
        raise InputError(f"expected rows of edges or a matrix, not an array of shape {array.shape}")
    within(array.shape[1], "columns", MOST_COLUMNS)
    rows = [list(map(str, row)) for row in array.__array__()]
    records = Records(None, rows, list(range(len(rows))))
    return replace(table_of(records, replace(options, header=False)), origin_word="row")


def from_sparse(matrix: Any, options: Options) -> Table:
    """An origin is (row, column). A stored zero is an edge, as in scipy.sparse.csgraph."""
    shape = matrix.shape
    if len(shape) != 2 or (shape[0] != shape[1] and not options.wants_sides):
        raise InputError(f"a matrix of shape {quote(shape)} is not square, so it is no graph")
    within(max(shape), "vertices", MOST_VERTICES)
    within(matrix.nnz, "entries", 2 * MOST_EDGES)
    cells = matrix.tocoo(copy=True)
    cells.sum_duplicates()
    if matrix.format in ("bsr", "dia"):  # these pad their blocks and diagonals with zeros
        cells.eliminate_zeros()
    values = cells.data.astype(int).tolist() if cells.dtype.kind == "b" else list(cells.data)
    places = zip(cells.row.tolist(), cells.col.tolist(), strict=True)
    entries = [(place, *place, value) for place, value in zip(places, values, strict=True)]
    if options.wants_sides:
        return sided_table(entries, range(shape[0]), range(shape[1]), origin_word="entry")
    return square_table(entries, range(shape[0]), origin_word="entry")
