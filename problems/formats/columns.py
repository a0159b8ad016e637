"""Choose the columns and the rows of a table. Two plausible choices are a question."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.formats.cells import is_blank, looks_numeric
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Condition, Options
from tightcut.problems.formats.table import Table, squeezed
from tightcut.problems.formats.vocabulary import (
    end_pairs,
    is_bookkeeping,
    is_weight_name,
    mentions_weight,
)
from tightcut.problems.numbers import read_number

_ASK_FOR_COLUMNS = "pass --columns U,V,WEIGHT with names, or positions from 1"


def choose_ends(table: Table, options: Options) -> Table:
    """Settle which columns of an edge list are the ends, and the weight too if none has a name."""
    if options.columns:
        return replace(table, ends=(table.find(options.columns[0]), table.find(options.columns[1])))
    if not any(table.names):
        return _choose_by_position(table, options)
    pairs = end_pairs(table.names) or _unnamed_ends(table)
    if len(pairs) != 1:
        found = _titles(table, range(len(table.names)))
        raise InputError(f"which of {found} are the ends of an edge? {_ASK_FOR_COLUMNS}")
    return replace(table, ends=pairs[0])


def _unnamed_ends(table: Table) -> list[tuple[int, int]]:
    """The first two columns are the ends, if they hold the same sort of thing."""
    if len(table.names) > 3 and list(table.names[1:]) == list(table.columns[0]):
        raise InputError("this is an adjacency matrix; write it as a list of edges")
    usable = [c for c, name in enumerate(table.names) if name and not mentions_weight(name)][:2]
    if len(usable) < 2 or any(is_bookkeeping(table.names[column]) for column in usable):
        return []
    tails, heads = (table.columns[column] for column in usable)
    alike = len(table.names) <= 3 and _is_numeric(tails) == _is_numeric(heads)
    return [(usable[0], usable[1])] if alike or not set(tails).isdisjoint(heads) else []


def _choose_by_position(table: Table, options: Options) -> Table:
    width = len(table.names)
    if options.weight is not None:
        weight = None if _means_none(table, options.weight) else table.find(options.weight)
        others = [column for column in range(width) if column != weight]
        if len(others) < 2:
            raise InputError("there are only two columns, so neither is a weight")
        return replace(table, ends=(others[0], others[1]))
    if width == 2:
        _note_possible_counts(table)
        return replace(table, weights=())
    numeric = [_is_numeric(column) for column in table.columns]
    if width == 3 and (numeric[0] == numeric[1] or (numeric[2] and not numeric[1])):
        return replace(table, weights=(2,))
    if numeric == [True, False, False] and not _counts_rows(table.columns[0]):
        return replace(table, ends=(1, 2), weights=(0,))
    if width == 3 and numeric[2] and not set(table.columns[0]).isdisjoint(table.columns[1]):
        return replace(table, weights=(2,))
    raise InputError(f"{table.place(0)}: {width} columns and no header; {_ASK_FOR_COLUMNS}")


def _counts_rows(cells: Sequence[str]) -> bool:
    return any(list(cells) == [str(row + base) for row in range(len(cells))] for base in (0, 1))


def _note_possible_counts(table: Table) -> None:
    n, m = table.columns[0][0], table.columns[1][0]
    counts_edges = m == str(len(table.origins) - 1) and len(table.origins) > 3
    if counts_edges and n == str(len({*table.columns[0][1:], *table.columns[1][1:]})):
        note("%s is read as an edge; if it counts them, begin it with #", table.place(0))


def choose_weights(table: Table, options: Options) -> tuple[int, ...]:
    """Return the columns that follow the ends in each row of the instance."""
    if len(options.columns) > 2 and options.weight is not None:
        raise InputError("--columns names the weight already, so leave out --weight")
    chosen: tuple[int, ...]
    if options.weight is not None:
        chosen = () if _means_none(table, options.weight) else (table.find(options.weight),)
    elif options.columns:
        chosen = tuple(map(table.find, options.columns[2:]))
    elif table.weights is not None:
        return table.weights
    else:
        chosen = _plausible_weights(table)
        if len(chosen) > 1:
            raise InputError(
                f"which is the weight: {_titles(table, chosen, ' or ')}?"
                " Pass --weight COLUMN, or --weight none for unit weights"
            )
    if len({*table.ends, *chosen[:1]}) < 2 + len(chosen[:1]):
        raise InputError("the two ends and the weight must be different columns")
    return chosen


def _means_none(table: Table, name: str) -> bool:
    return name.lower() == "none" and "none" not in map(squeezed, table.names)


def _plausible_weights(table: Table) -> tuple[int, ...]:
    """Those named as weights; failing that, any column of numbers that nearly every edge has."""
    named, numeric = [], []
    for column, (name, cells) in enumerate(zip(table.names, table.columns, strict=True)):
        if column in table.ends:
            continue
        if is_weight_name(name) or (mentions_weight(name) and any(map(_has_digit, cells))):
            named.append(column)
        elif not is_bookkeeping(name) and _is_numeric(cells) and _is_nearly_full(cells):
            numeric.append(column)
    return tuple(named or numeric)


def _is_nearly_full(cells: Sequence[Any]) -> bool:
    return 4 * sum(cell is None for cell in cells) <= len(cells)


def _has_digit(cell: object) -> bool:
    return any(map(str.isdigit, cell[:100])) if isinstance(cell, str) else looks_numeric(cell)


def _is_numeric(cells: Sequence[Any]) -> bool:
    filled = [cell for cell in cells[:: len(cells) // 1000 + 1] if not is_blank(cell)]
    return 2 * sum(map(looks_numeric, filled)) >= len(filled) > 0


def note_columns(table: Table, weights: Sequence[int], options: Options) -> None:
    """Say which columns were used and which were not."""
    filters = [table.find(condition.column) for condition in options.where]
    unused = [c for c in range(len(table.names)) if c not in (*table.ends, *weights, *filters)]
    parts = [f"ends {_titles(table, table.ends, ' and ')}"] if table.vertices is None else []
    parts.append(f"weight {_titles(table, weights)}" if weights else "no weights, so unit weights")
    parts += [f"not used: {_titles(table, unused)}"] if unused else []
    if table.vertices is None or unused or table.weights is None or not weights:
        note("%s", "; ".join(parts))


def _titles(table: Table, columns: Iterable[int], between: str = ", ") -> str:
    titles = list(map(table.title, columns))
    return between.join(titles[:20]) + (f" and {len(titles) - 20} more" if titles[20:] else "")


def keep_where(table: Table, condition: Condition) -> Table:
    with located("--where"):
        column = table.find(condition.column)
    cells = [_comparable(cell) for cell in table.columns[column]]
    wanted = _comparable(condition.value)
    same = {text for text in set(cells) if text == wanted or _same_value(text, wanted)}
    rows = [row for row, cell in enumerate(cells) if (cell in same) == condition.equal]
    test = f"{table.title(column)} is {'' if condition.equal else 'not '}{quote(wanted)}"
    if cells and not rows:
        hint = f": {unknown('value', wanted, dict.fromkeys(cells))}" if condition.equal else ""
        raise InputError(f"there is no edge where {test}{hint}")
    note("kept the %d of %d edges where %s", len(rows), len(cells), test)
    return table.select(rows)


def _comparable(cell: object) -> str:
    try:
        return "" if cell is None else str(cell).strip()
    except ValueError:
        return quote(cell)


def _same_value(a: str, b: str) -> bool:
    """Say whether two spellings are one number or one truth value, as 1, 1.0 and TRUE are."""
    truths = {"true": "1", "false": "0"}
    a, b = (truths.get(text.lower(), text).replace(",", ".") for text in (a, b))
    try:
        return read_number(a) == read_number(b)
    except InputError:
        return False
