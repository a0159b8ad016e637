"""Choose the columns and the rows of a table. Two plausible choices are a question."""

import re
from collections.abc import Container, Iterable, Sequence
from itertools import chain
from typing import Any

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.field_types import Edges
from tightcut.problems.formats.cells import is_numeric, looks_numeric, whole_number
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Condition, Options
from tightcut.problems.formats.table import Table, squeezed
from tightcut.problems.formats.vocabulary import (
    columns_for,
    coordinates,
    is_bookkeeping,
    is_weight_name,
    mentions_weight,
    sided_pairs,
)
from tightcut.problems.numbers import read_number

_QUANTITY = re.compile(
    r"[$€£¥] ?[0-9][0-9.,]*|[0-9]+(?::[0-5][0-9]){1,2}"
    r"|[0-9][0-9.,]* ?(?:[kcmn]?m|(?:kilo)?met(?:er|re)|mi|mile|f(?:oo|ee)?t|yd|yard"
    r"|s|sec|second|min|minute|h|hr|hour|day|eur|usd|[$€£¥])s?\.?",
    re.IGNORECASE,
)


def choose_numbers(table: Table, edges: Edges, options: Options) -> list[int | None]:
    """Return the column for each number of the problem's rows, or None where there is none."""
    if len(options.columns) > 2 and options.weight is not None:
        raise InputError("--columns names the weight already, so leave out --weight")
    amounts = list(edges.columns.values())
    chosen: list[int | None]
    if options.columns and options.weight is None:
        chosen = list(map(table.find, options.columns[2:]))
    elif table.weights is not None and options.weight is None:
        chosen = list(table.weights if amounts else ())
    else:
        chosen = _by_name(table, edges, options)
    if len(chosen) > len(amounts):
        raise InputError(
            f"each edge has {len(chosen)} numbers, but the problem takes {edges.shape};"
            " pass --weight COLUMN, with a position from 1 if there is no header"
        )
    if table.ends[0] == table.ends[1] or not set(table.ends).isdisjoint(chosen[:1]):
        raise InputError("the two ends and the weight must be different columns")
    chosen += [None] * (len(amounts) - len(chosen))
    _vet_missing(table, edges, chosen, options)
    return chosen


def _by_name(table: Table, edges: Edges, options: Options) -> list[int | None]:
    """One of the numbers is the weight. Any other needs a column that is named for it."""
    chosen: dict[str, int | None] = dict.fromkeys(edges.columns)
    if options.weight is not None and not means_none(table, options.weight):
        if "weights" not in chosen:
            raise InputError("--weight does not apply to a problem without weights")
        chosen["weights"] = table.find(options.weight)
    taken = {*table.ends, *table.spent, *chosen.values()}
    for key, amount in sorted(edges.columns.items(), key=lambda item: item[0] != "weights"):
        found = [column for column in columns_for(amount.about, table.names) if column not in taken]
        if key == "weights":
            is_telling = len(edges.columns) > 1 or amount.about == "capacity"
            found = found if is_telling and len(found) == 1 and options.weight is None else []
        if len(found) > 1:
            which = table.titles(found, " or ")
            raise InputError(f"which is the {amount.about}: {which}? {_ask_for_numbers(edges)}")
        if found:
            chosen[key] = found[0]
            taken.add(found[0])
    if chosen.get("weights", 0) is None and options.weight is None:
        chosen["weights"] = _weight(table, taken)
    return list(chosen.values())


def _vet_missing(
    table: Table, edges: Edges, chosen: Sequence[int | None], options: Options
) -> None:
    """Of several numbers, one may go missing only if it is a limit and no column could hold it."""
    if len(chosen) < 2:
        return
    unused = set(range(len(table.names))) - {*table.ends, *table.spent, *chosen}
    spare = [
        c for c in unused if not is_bookkeeping(table.names[c]) and is_numeric(table.columns[c])
    ]
    for amount, column in zip(edges.columns.values(), chosen, strict=True):
        if column is not None or (amount.about == "bound" and options.bound is not None):
            continue
        if amount.infinite and (amount.default is not None or not spare):
            note("the edges have no %s, so none limits them", amount.about)
        elif amount.default is None and (amount.infinite or (any(chosen) and not options.weight)):
            raise InputError(f"which column is the {amount.about}? {_ask_for_numbers(edges)}")


def _ask_for_numbers(edges: Edges) -> str:
    names = (amount.about.upper().replace(" ", "_") for amount in edges.columns.values())
    return f"Pass --columns U,V,{','.join(names)}"


def means_none(table: Table, name: str) -> bool:
    return name.lower() == "none" and "none" not in map(squeezed, table.names)


def _weight(table: Table, taken: Container[int | None]) -> int | None:
    """A column named as a weight; failing that, one of numbers that nearly every edge has."""
    named, numeric, with_units = [], [], []
    places = {*coordinates(table.names), *chain.from_iterable(sided_pairs(table.names))}
    for column, (name, cells) in enumerate(zip(table.names, table.columns, strict=True)):
        if column in taken or is_bookkeeping(name):
            continue
        if is_weight_name(name) or (mentions_weight(name) and any(map(_has_digit, cells))):
            named.append(column)
        elif is_numeric(cells) and _is_nearly_full(cells) and column not in places:
            numeric.append(column)
        elif _has_units(cells):
            with_units.append(column)
    found = named or numeric + with_units
    ask = "Pass --weight COLUMN, or --weight none for unit weights"
    if len(found) > 1:
        raise InputError(f"which is the weight: {table.titles(found, ' or ')}? {ask}")
    if found and not named and _looks_like_ids(table, found[0]):
        raise InputError(f"is {table.title(found[0])} a weight, or does it number the edges? {ask}")
    return found[0] if found else None


def _looks_like_ids(table: Table, column: int) -> bool:
    """They count the rows, or never repeat and stand before the ends. 1, 2, 3 may be weights."""
    cells = table.columns[column]
    numbers = list(map(whole_number, cells[:1000]))
    if None in numbers or len(set(numbers)) < max(2, len(numbers)):
        return False
    if re.search(r"(?:[^a]id|no|nr|num|number)$", squeezed(table.names[column])):  # TLID, edgeno
        return True
    ids = sorted(filter(None, numbers))
    if column < min(table.ends):
        return numbers[-len(ids) :] == ids
    return ids[-1] - ids[0] < len(ids) and (len(numbers) > 5 or ids[0] > 20)


def _has_units(cells: Sequence[Any]) -> bool:
    filled = [str(cell) for cell in cells[:200] if isinstance(cell, str) and cell]
    return 2 * sum(bool(_QUANTITY.fullmatch(cell)) for cell in filled) >= len(filled) > 0


def _is_nearly_full(cells: Sequence[Any]) -> bool:
    return 4 * sum(cell is None for cell in cells) <= len(cells)


def _has_digit(cell: object) -> bool:
    return any(map(str.isdigit, cell[:100])) if isinstance(cell, str) else looks_numeric(cell)


def note_columns(
    table: Table, edges: Edges, chosen: Sequence[int | None], also_used: Iterable[int | None]
) -> None:
    """Say which columns were used and which were not."""
    used = {*table.ends, *table.spent, *chosen, *also_used}
    unused = [column for column in range(len(table.names)) if column not in used]
    parts = [f"ends {table.titles(table.ends, ' and ')}"] if table.vertices is None else []
    parts += [
        f"{amount.about if chosen[1:] else 'weight'} {table.title(column)}"
        for amount, column in zip(edges.columns.values(), chosen, strict=True)
        if column is not None
    ]
    is_unweighted = set(chosen) == {None}
    parts += ["no weights, so unit weights"] if is_unweighted else []
    parts += [f"not used: {table.titles(unused)}"] if unused else []
    if parts and (table.vertices is None or unused or table.weights is None or is_unweighted):
        note("; ".join(parts))


def keep_where(table: Table, condition: Condition) -> Table:
    with located("--where"):
        column = table.find(condition.column)
    rows = rows_where(table, condition)
    test = _spelt(table, column, condition)
    if table.origins and not rows:
        cells = dict.fromkeys(map(_comparable, table.columns[column]))
        hint = f": {unknown('value', _comparable(condition.value), cells)}" * condition.equal
        raise InputError(f"there is no edge where {test}{hint}")
    note("kept the %d of %d edges where %s", len(rows), len(table.origins), test)
    return table.select(rows)


def rows_where(table: Table, condition: Condition) -> list[int]:
    cells = [_comparable(cell) for cell in table.columns[table.find(condition.column)]]
    wanted = _comparable(condition.value)
    same = {text for text in set(cells) if text == wanted or _same_value(text, wanted)}
    return [row for row, cell in enumerate(cells) if (cell in same) == condition.equal]


def _spelt(table: Table, column: int, condition: Condition) -> str:
    wanted = quote(_comparable(condition.value))
    return f"{table.title(column)} is {'' if condition.equal else 'not '}{wanted}"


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
