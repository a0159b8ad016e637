"""Split the text of an edge list into cells, finding its delimiter."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from operator import itemgetter
from typing import NamedTuple

from tightcut.problems.errors import InputError
from tightcut.problems.formats.cells import looks_numeric
from tightcut.problems.formats.limits import MOST_COLUMNS, MOST_EDGES, within
from tightcut.problems.formats.vocabulary import end_pairs

COMMENT_MARKS = ("#", "%", "//")
SPACE = " "
"""As a delimiter, any run of white space."""

_DELIMITERS = ("\t", ";", "|", ",", SPACE)
_QUOTED_OR_BARE = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_PADDED = re.compile(r'("(?:[^"]|"")*+(?:"|$)) *')
_TRAILING_COMMENT = re.compile(r"\s#(?:\s.*)?$")
_RULE = re.compile(r"(?=.*---)[-+|:\s]*|\([0-9]+ rows?\)")
"""What a typed or printed table has under its header, and what a database prints below it."""
_SAMPLE_LINES = 200


@dataclass
class Records:
    """The rows that are not blank, with trimmed cells, and the comments apart."""

    delimiter: str | None
    """None for the cells of a spreadsheet, an array or JSON."""
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)


def read_records(text: str, delimiter: str | None) -> Records:
    within(text.count("\n"), "lines in an edge list", MOST_EDGES)
    lines = text.split("\n")
    if stated := re.fullmatch(r'"?sep=([^"])"?[,;\s]*', lines[0]):  # Excel's way to say it
        delimiter, lines[0] = delimiter or stated[1], ""
    delimiter = delimiter or _find_delimiter(lines)
    records = Records(delimiter)
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if line.lstrip(" ").startswith(COMMENT_MARKS) or line.lstrip().startswith("# "):
            records.comments.append((number, line.strip()))
            continue
        if len(line) > MOST_COLUMNS:
            _check_width(line, number, delimiter)
        if '"' in line and delimiter != SPACE:
            cells = _split_quoted(line, number, numbered, delimiter)
        else:
            cells = split(line, delimiter)
        if any(cells) and not (line[:1] in "-+|(" and _RULE.fullmatch(line)):
            records.rows.append(cells)
            records.lines.append(number)
    return records


def _check_width(line: str, number: int, delimiter: str) -> None:
    pieces = line.split(None if delimiter == SPACE else delimiter, MOST_COLUMNS)
    if len(pieces) > MOST_COLUMNS and '"' not in line[:-1]:
        raise InputError(f"line {number}: more than {MOST_COLUMNS:,} columns, which is the limit")


def split(line: str, delimiter: str) -> list[str]:
    """Split one line, making the best of any quotes."""
    if delimiter == SPACE:
        line = _TRAILING_COMMENT.sub("", line) if "#" in line and '"' not in line else line
        if '"' not in line:
            return line.split()
        return [bare or text.replace('""', '"') for text, bare in _QUOTED_OR_BARE.findall(line)]
    if '"' not in line:
        return list(map(str.strip, line.split(delimiter)))
    cells = next(csv.reader([line[:100_000]], delimiter=delimiter, skipinitialspace=True))
    return list(map(str.strip, cells))


def _split_quoted(
    line: str, number: int, following: Iterator[tuple[int, str]], delimiter: str
) -> list[str]:
    """Split a record whose quoted cells may run on into the following lines."""
    whole = chain([line], map(itemgetter(1), following))
    for lines in ([line], [_PADDED.sub(r"\1", line)], whole):
        ended = (f"{text}\n" for text in lines)
        with suppress(csv.Error):
            cells = next(csv.reader(ended, delimiter=delimiter, skipinitialspace=True, strict=True))
            return list(map(str.strip, cells))
    raise InputError(f"line {number}: a quoted cell is not closed where it ends, or is too long")


def _find_delimiter(lines: Sequence[str]) -> str:
    content = (
        line for line in lines if line.strip() and not line.lstrip().startswith(COMMENT_MARKS)
    )
    sample = [line[:10_000] for line in islice(content, _SAMPLE_LINES)]
    merits = {delimiter: _merit(sample, delimiter) for delimiter in _DELIMITERS}
    best = [delimiter for delimiter in _DELIMITERS if merits[delimiter] == max(merits.values())]
    rivals = [delimiter for delimiter in best if delimiter not in ("\t", SPACE)]
    if len(rivals) > 1 and best[0] != "\t" and merits[best[0]].has_edges:
        raise InputError(f"{rivals[0]!r} or {rivals[1]!r} could part the cells; pass --delimiter")
    return best[0]


class _Merit(NamedTuple):
    """How much the lines look like an edge list once split, the strongest sign first."""

    has_header: bool = False
    splits_most: bool = False
    has_edges: bool = False
    is_even: bool = False
    splits_any: bool = False


def _merit(sample: Sequence[str], delimiter: str) -> _Merit:
    rows = [row for line in sample if any(row := split(line, delimiter))]
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return _Merit()
    width, count = widths.most_common(1)[0]
    usual = [row for row in rows if len(row) == width]
    # In "Gate 1,Gate 2" the spaces are inside the cells; in "a b 1,5" the comma is.
    if delimiter == SPACE and 2 * sum(map(_has_other_delimiter, rows)) > len(rows):
        return _Merit()
    has_numbers = width > 2 and 2 * sum(any(map(looks_numeric, row)) for row in usual) >= count
    shares_ends = not {row[0] for row in usual}.isdisjoint(row[1] for row in usual)
    return _Merit(
        has_header=any(len(row) == width and end_pairs(row) for row in rows[:20]),
        splits_most=2 * widths.total() >= len(rows),
        has_edges=has_numbers or (shares_ends and count + 2 >= len(rows)),
        is_even=delimiter != "\t" or count == len(rows) or not any("" in row[:-1] for row in rows),
        splits_any=True,
    )


def _has_other_delimiter(cells: Sequence[str]) -> bool:
    return any(re.search("[,;|]", cell) and not looks_numeric(cell) for cell in cells)
