"""Decide where the edges of an edge list begin, and what its columns are called.

Taking an edge for a header loses it silently, so a header needs evidence, and doubt is an error.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import SPACE, Records, split
from tightcut.problems.formats.table import squeezed
from tightcut.problems.formats.vocabulary import end_pairs, mentions_weight

_MOST_TITLE_ROWS = 20


def find_header(records: Records, options: Options) -> tuple[list[str] | None, int]:
    """Return the names of the columns, or None, and the position of the first row of edges."""
    if options.header is False:
        return None, _skip_titles(records, _plain_titles(records.rows))
    rows = records.rows
    filled = Counter(sum(map(bool, row)) for row in rows[:200])
    width = max(filled, key=lambda count: (count > 1, filled[count], count))
    for position, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        named = _has_known_names(row, options)
        if not named and _is_title(row, width, rows[position + 1 : _MOST_TITLE_ROWS], options):
            continue
        if options.header or _is_header(records, position, named):
            return row, _skip_titles(records, position) + 1
        break
    return _commented_header(records), _skip_titles(records, _plain_titles(rows))


def _skip_titles(records: Records, count: int) -> int:
    for line in records.lines[:count]:
        note("line %d is taken for a title, and skipped", line)
    return count


def _plain_titles(rows: Sequence[Sequence[str]]) -> int:
    """Count the opening rows that are one cell of prose, in which no vertex is mentioned."""
    count = 0
    for row in rows[: min(_MOST_TITLE_ROWS, len(rows) - 1)]:
        words = {row[0], *re.findall(r"\w+", row[0][:1000])}
        if any(row[1:]) or looks_numeric(row[0]) or re.search(r"[,;|\t]\s*[0-9.]+$", row[0][-99:]):
            break
        if any(not words.isdisjoint(other[:2]) for other in islice(rows, count + 1, None)):
            break
        count += 1
    return count


def _has_known_names(row: Sequence[str], options: Options) -> bool:
    if any(map(looks_numeric, row)) and not any(map(mentions_weight, row)):
        return False
    asked = {squeezed(name) for name in options.columns if not name.isdigit()}
    return bool(end_pairs(row)) or (len(asked) > 1 and asked <= set(map(squeezed, row)))


def _is_title(row: Sequence[str], width: int, below: list[list[str]], options: Options) -> bool:
    """Say whether a row could be a title. It is skipped only if a header then turns up."""
    cells = list(filter(None, row))
    if len(cells) == 1:
        return bool(below)
    if len(cells) == width and any(map(looks_numeric, cells)):
        return False
    if any(_has_known_names(other, options) and len(other) >= width for other in below):
        return len(cells) != width or len(cells) > 2
    return bool(below) and len(row) != width and len(row) != len(below[0])


def _is_header(records: Records, position: int, named: bool) -> bool:
    row, below = records.rows[position], records.rows[position + 1 :]
    if named and any(map(mentions_weight, row)):
        return True
    if _numbers_the_columns(records, position):
        return True
    if any(map(looks_numeric, row)):
        return False
    ends = next(iter(end_pairs(row)), (0, 1))
    names = {row[column] for column in ends if column < len(row)} - {""}
    recurs = any(not names.isdisjoint(other) for other in below)
    over_numbers = [cell for column, cell in enumerate(row) if _holds_numbers(below, column)]
    if recurs and not named and over_numbers == ["w"]:
        raise _doubt(records, position)
    if any(map(mentions_weight, over_numbers)) or (len(row) > 3 and not row[0] and all(row[1:])):
        return True
    stems = {cell.rstrip("0123456789") for other in (row, *below[:200]) for cell in other[:2]}
    if not recurs and below and len(stems) == 1 and not over_numbers and named:  # v0,v1 over v2,v3
        raise _doubt(records, position)
    if not recurs and (named or any(over_numbers)):
        return _heads_numbers(records, position, named or len(over_numbers) > 1)
    is_wordy = len(names) == 2 and min(map(len, names)) > 2
    if not over_numbers and is_wordy and below and named == recurs:
        raise _doubt(records, position)
    return named and any(over_numbers)


def _numbers_the_columns(records: Records, position: int) -> bool:
    """pandas heads unnamed columns 0,1,2, which is also an edge. The rest may tell which."""
    row, below = records.rows[position], records.rows[position + 1 :]
    names = row[not row[0] :]
    if len(names) < 2 or names != list(map(str, range(len(names)))) or not below:
        return False
    if not row[0] or not any(looks_numeric(cell) for other in below for cell in other[:2]):
        return True
    if records.comments and records.comments[0][0] < records.lines[position]:
        return False
    if records.delimiter == SPACE:
        is_odd = len(below) > 2 and all("." in "".join(other[:3]) for other in below)
    else:
        pairs = {frozenset(other[:2]) for other in below}
        is_odd = len(row) > 2 or {"0", "1"} in pairs or not {"0", "1"} <= set().union(*pairs)
    if is_odd:
        raise _doubt(records, position)
    if records.delimiter != SPACE or len(row) > 2:
        note(
            "line %d is read as an edge; pass --header if it names the columns",
            records.lines[position],
        )
    return False


def _heads_numbers(records: Records, position: int, is_sure: bool) -> bool:
    """Tell "a,b,n/a", an edge with a bad weight, from "Ort,Ziel,Weg"."""
    row, below = records.rows[position], records.rows[position + 1 :]
    placeholders = {"", "na", "nan", "none", "null", "inf", "unknown", "tbd", "value"}
    if is_sure:
        return True
    if squeezed(row[-1]) in placeholders or row[-1][:1].isdigit():
        return False
    lengths = {len(cell) for other in below[:200] for cell in other[:2]}
    if len(lengths) == 1 and lengths == set(map(len, row[:2])):
        raise _doubt(records, position)
    return True


def _doubt(records: Records, position: int) -> InputError:
    text = quote((records.delimiter or SPACE).join(records.rows[position]))
    return InputError(
        f"line {records.lines[position]}: {text} could be a header or an edge;"
        " pass --header or --no-header"
    )


def _holds_numbers(rows: Sequence[Sequence[str]], column: int) -> bool:
    cells = [row[column] for row in islice(rows, 200) if column < len(row) and row[column]]
    return 2 * sum(map(looks_numeric, cells)) >= len(cells) > 0


def _commented_header(records: Records) -> list[str] | None:
    """Return the names in a comment such as "# source target weight" above the first edge."""
    above = [text for line, text in records.comments if line < records.lines[0]]
    for text in reversed(above[-_MOST_TITLE_ROWS:]):
        for delimiter in (records.delimiter or SPACE, ",", SPACE):
            names = split(text.lstrip("#%/ ")[:10_000], delimiter)
            fits = len(names) == len(records.rows[0]) and not any(map(looks_numeric, names))
            if fits and end_pairs(names):
                return names
    return None
