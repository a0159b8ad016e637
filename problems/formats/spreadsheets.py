"""Excel workbooks, through openpyxl. A sheet is read as a CSV file would be."""

import io
import warnings
import zipfile
from collections.abc import Iterable
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.edge_lists import table_of
from tightcut.problems.formats.limits import (
    MOST_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_EDGES,
    within,
)
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table


def read_workbook(data: bytes, options: Options) -> Table:
    try:
        _vet(zipfile.ZipFile(io.BytesIO(data)))
        with warnings.catch_warnings(action="ignore"):
            records = _read_sheet(data, options.index)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"the spreadsheet or zip archive is damaged: {quote(error)}") from None
    return table_of(records, options)


def _vet(archive: zipfile.ZipFile) -> None:
    """zipfile unpacks no more of a part than it declares, so the declared sizes bound the work."""
    if "xl/workbook.xml" not in archive.namelist():
        raise InputError("this is a zip archive but no xlsx workbook; unpack it, or save it as CSV")
    if sum(part.file_size for part in archive.infolist()) > MOST_BYTES:
        raise InputError(f"more than {MOST_BYTES >> 20} MiB of data, which is the limit")
    for part in archive.infolist():
        if b"<!DOCTYPE" in archive.read(part).replace(b"\0", b""):
            raise InputError("XML entities are not expanded, so a file may not define any")


def _read_sheet(data: bytes, index: int | None) -> Records:
    try:
        import openpyxl
    except ImportError:
        raise InputError("reading a workbook needs openpyxl: install tightcut[xlsx]") from None
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if len(sheets) < (index or 1):
        raise InputError(f"there is no sheet {index or 1}; the workbook holds {len(sheets)}")
    filled = []
    for sheet in sheets if index is None else [sheets[index - 1]]:
        sheet.reset_dimensions()
        records = _records(sheet.iter_rows(values_only=True))
        if sum(sum(map(bool, row)) > 1 for row in records.rows[:200]):
            filled.append((sheets.index(sheet) + 1, sheet.title, records))
        if len(filled) > 1:
            both = " or ".join(f"{number} for {quote(title)}" for number, title, _ in filled)
            raise InputError(f"several sheets hold a table; pass --index, such as {both}")
    if not filled:
        raise InputError("there are no edges, only empty rows")
    if len(sheets) > 1:
        note("read the sheet %s", quote(filled[0][1]))
    return filled[0][2]


def _records(rows: Iterable[tuple[Any, ...]]) -> Records:
    records, cells_read = Records(None), 0
    for number, row in enumerate(rows, 1):
        within(number, "rows", MOST_EDGES)
        cells_read = within(cells_read + len(row), "cells", MOST_CELLS)
        cells = ["" if cell is None else str(cell).strip() for cell in row]
        if any(cells[MOST_COLUMNS:]):
            within(len(cells), "columns", MOST_COLUMNS)
        if cells and cells[0].startswith("# "):
            records.comments.append((number, cells[0]))
        elif any(cells):
            records.rows.append(cells[:MOST_COLUMNS])
            records.lines.append(number)
    width = max(map(len, records.rows), default=0)
    within(width * len(records.rows), "cells", MOST_CELLS)
    padded = [row + [""] * (width - len(row)) for row in records.rows]
    used = [column for column in range(width) if any(row[column] for row in padded)]
    records.rows = [row[used[0] : used[-1] + 1] for row in padded]
    return records
