"""Edge lists: CSV, TSV or white space, with or without a header."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric
from tightcut.problems.formats.counts import counted_table, is_counted
from tightcut.problems.formats.ends import choose_ends
from tightcut.problems.formats.headers import find_header
from tightcut.problems.formats.limits import MOST_CELLS, MOST_COLUMNS, within
from tightcut.problems.formats.matrices import is_matrix, matrix_table
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.punctuated import read_punctuated
from tightcut.problems.formats.records import SPACE, Records, read_records, split
from tightcut.problems.formats.strays import refuse_pairs, refuse_strays, without_totals
from tightcut.problems.formats.table import Table, squeezed


def read_edge_list(text: str, options: Options) -> Table:
    is_free = options.format in (None, "edges") and options.delimiter is None
    if is_free and (table := read_punctuated(text)):
        if not options.columns:
            refuse_pairs(table)
        return table
    return table_of(read_records(text, options.delimiter), options)


def table_of(records: Records, options: Options) -> Table:
    """Return the edges in rows of cells, which may also be a matrix or begin with counts."""
    if not records.rows:
        raise InputError("there are no edges, only comments or empty rows")
    is_open = options.format in (None, "xlsx", "json") and not options.columns
    if options.format == "matrix" or (is_open and is_matrix(records, options)):
        return matrix_table(records, options)
    if options.format == "plain" or is_counted(records, options):
        table = counted_table(records, options)
        return choose_ends(table, options) if options.columns else table
    header, start = find_header(records, options)
    if start == len(records.rows):
        raise InputError(f"line {records.lines[-1]}: there is a header, but no edge below it")
    records = without_totals(records, start, asks=not options.columns)
    names, columns = _to_columns(records, header, start)
    table = Table(
        names=names, columns=columns, origins=records.lines[start:], delimiter=records.delimiter
    )
    table = named_table(table, options)
    _check_no_second_header(table)
    _check_comments(records, table)
    return table


def named_table(table: Table, options: Options) -> Table:
    """Settle the ends and the directions of a table whose cells are text."""
    table = choose_ends(table, options)
    if not options.columns:
        refuse_strays(table)
    return replace(table, one_way=_stated_directions(table))


def _to_columns(
    records: Records, header: list[str] | None, start: int
) -> tuple[list[str], list[Sequence[str]]]:
    """Transpose the rows, which must agree in width but for empty cells at their ends."""
    rows = records.rows[start:]
    widths = Counter(map(len, rows))
    width = len(header) if header else max(widths, key=lambda w: (widths[w], w))
    within(width, "columns", MOST_COLUMNS)
    within(width * len(rows), "cells", MOST_CELLS)
    if set(widths) - {width}:
        rows = _even_out(rows, records.lines[start:], width, "the header" if header else "the rest")
    names = header or [""] * width
    columns: list[Sequence[str]] = [[row[column] for row in rows] for column in range(width)]
    # Without a header, an empty third column is one of weights that went missing.
    while (
        len(columns) > (2 if header else 3) and not names[len(columns) - 1] and not any(columns[-1])
    ):
        columns.pop()
    if len(columns) < 2:
        raise InputError(
            f"line {records.lines[0]}: expected an edge, not {quote(records.rows[0][0])};"
            " see --format and --delimiter"
        )
    return names[: len(columns)], columns


def _even_out(rows: list[list[str]], lines: list[int], width: int, model: str) -> list[list[str]]:
    """A row may stop before the closing columns of text; any other gap could shift a number."""
    full = [row for row in rows[:1000] if len(row) >= width]
    numeric = [c for c in range(width) if any(looks_numeric(row[c]) for row in full)]
    needed = max(2, numeric[-1] + 1) if numeric else width
    for row, line in zip(rows, lines, strict=True):
        if len(row) < needed or any(row[width:]):
            cells = f"{len(row)} cell{'s' * (len(row) != 1)}"
            hint = "; if it is no edge, begin it with #" if line in (lines[0], lines[-1]) else ""
            if all(map(looks_numeric, row)):  # it may count the rest, or list neighbours
                hint = "; if this is no list of edges, see --format"
            raise InputError(f"line {line}: {quote(row)} has {cells}, {model} {width}{hint}")
    return [row + [""] * (width - len(row)) for row in rows]


def _check_no_second_header(table: Table) -> None:
    tail, head = table.ends
    if not looks_numeric(table.names[tail]) and table.names[tail] in table.columns[tail]:
        for row, cells in enumerate(zip(*table.columns, strict=True)):
            if list(cells) == table.names and table.names[head]:
                raise InputError(f"{table.place(row)}: the header appears again")


def _check_comments(records: Records, table: Table) -> None:
    """Tell a row that was commented out from one whose first vertex is named like "#7"."""
    if not records.comments:
        return
    labels = {label for column in table.ends for label in table.columns[column]}
    numeric = [looks_numeric(column[0]) for column in table.columns]
    for line, text in records.comments:
        body = text.lstrip("#%/")
        cells = split(body.strip()[:10_000], records.delimiter or SPACE)
        if len(cells) != len(numeric) or list(map(looks_numeric, cells[2:])) != numeric[2:]:
            continue
        if not any(numeric[2:]) and labels.isdisjoint(cells) and cells[1][:1] != text[0]:
            continue
        as_label = text[: len(text) - len(body)] + cells[0]
        if body[:1].strip() and 0 in table.ends and (as_label in labels or cells[0] not in labels):
            raise InputError(
                f"line {line}: {quote(text)} could be a comment or an edge;"
                " put a space after a comment's mark, or double quotes around a label"
            )
        note("line %d looks like an edge, but is skipped as a comment", line)


def _stated_directions(table: Table) -> list[bool] | None:
    """A file is directed if Gephi's Type column says so, or if it has a tail and a head."""
    for name, cells in zip(table.names, table.columns, strict=True):
        if squeezed(name) == "type" and set(map(str.lower, cells)) <= {"directed", "undirected"}:
            return [cell.lower() == "directed" for cell in cells]
    if [squeezed(table.names[column]) for column in table.ends] == ["tail", "head"]:
        return [True] * len(table.origins)
    return None
