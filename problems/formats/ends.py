"""Which two columns of a table are the ends of an edge. It takes evidence, and doubt is an error.

It is in the names, or in the contents: ends share their values, and an id does not repeat.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from tightcut.problems.errors import InputError
from tightcut.problems.formats.cells import (
    counts_rows,
    is_numeric,
    plain_spelling,
    require_filled,
    whole_number,
)
from tightcut.problems.formats.columns import means_none
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table
from tightcut.problems.formats.vocabulary import (
    Pair,
    coordinate_pairs,
    coordinates,
    end_pairs,
    is_attribute,
    is_bookkeeping,
    is_serial,
    mentions_weight,
    sided_pairs,
    twin_pairs,
)

_ASK = "pass --columns U,V,WEIGHT with names, or positions from 1"
_MOST_COMPARED = 30
"""Columns whose contents are compared, two by two."""
_FEW_ROWS = 20
"""In fewer, small weights share many values with a column of ends by chance."""


def choose_ends(table: Table, options: Options) -> Table:
    """Settle which columns are the ends, and the weight too if no column has a name."""
    if options.columns:
        return replace(table, ends=(table.find(options.columns[0]), table.find(options.columns[1])))
    if all(not name or name.isdigit() for name in table.names):
        table = _by_position(table, options)
    elif not end_pairs(table.names) and (axes := coordinate_pairs(table.names)):
        table = _by_coordinates(table, axes)
    else:
        contents = _Contents(table)
        is_named = end_pairs(table.names) and not is_serial(table.names)
        pair = _by_name(contents) if is_named else _by_contents(contents, options)
        if pair is None:
            found = table.titles(range(len(table.names)))
            raise InputError(f"which of {found} are the ends of an edge? {_ASK}")
        table = replace(table, ends=pair)
    return table


class _Contents:
    def __init__(self, table: Table) -> None:
        self.table = table
        self._values: dict[int, set[object]] = {}

    def values(self, column: int) -> set[object]:
        if column not in self._values:
            cells = set(self.table.columns[column]) - {""}
            self._values[column] = set(map(plain_spelling, cells))
        return self._values[column]

    def overlap(self, pair: Pair) -> float:
        """Return the share of the two columns' values that are in both."""
        first, second = map(self.values, pair)
        return len(first & second) / (len(first | second) or 1)

    def never_repeats(self, column: int) -> bool:
        return len(self.values(column)) == len(self.table.origins) > 2

    def numbers_rows(self, column: int) -> bool:
        """Say whether the column counts the rows, which may since have been sorted."""
        ids = {n for n in map(whole_number, self.values(column)) if n is not None}
        return len(ids) == len(self.table.origins) and max(ids) - min(ids) < len(ids)

    def are_one_graph(self, pair: Pair, other: Pair) -> bool:
        """Say whether the pairs give the same vertices two names, as ids and labels do."""
        first, second = ([*self.table.columns[u], *self.table.columns[v]] for u, v in (pair, other))
        return len(set(first)) == len(set(second)) == len(set(zip(first, second, strict=True)))


def _by_name(contents: _Contents) -> Pair | None:
    table = contents.table
    pairs = end_pairs(table.names)
    if len(pairs) > 1:
        pairs = [pair for pair in pairs if not any(counts_rows(table.columns[c]) for c in pair)]
        if not pairs or not all(contents.are_one_graph(pairs[0], other) for other in pairs[1:]):
            return None
    # `start` and `end` may be times or mileposts, beside two columns that do meet.
    others = {*sided_pairs(table.names), *twin_pairs(table.names)} - set(pairs)
    if others and not contents.overlap(pairs[0]) and any(map(contents.overlap, others)):
        return None
    return pairs[0]


def _by_contents(contents: _Contents, options: Options) -> Pair | None:
    table = contents.table
    twins = [] if is_serial(table.names) else twin_pairs(table.names)
    twins = list(filter(contents.overlap, twins))
    usable = [
        column
        for column, name in enumerate(table.names)
        if not mentions_weight(name)
        and not is_attribute(name)
        and (not is_bookkeeping(name) or any(column in pair for pair in twins))
        and column != _asked_weight(table, options)
    ][:_MOST_COMPARED]
    if len(usable) < 2:
        return None
    first = usable[0], usable[1]
    rivals = [pair for pair in combinations(usable, 2) if pair != first and contents.overlap(pair)]
    has_other_twin = any(len({*pair, *first}) == 3 for pair in twins)
    if first in twins or (not has_other_twin and _opens_with_ends(contents, first, rivals)):
        is_list_of_points = (
            usable[0] > 0 and table.names[0] and usable[0] in coordinates(table.names)
        )
        return None if is_list_of_points else first
    # The ends may follow one other column. Numbers further on agree too easily by chance.
    rivals = [
        (u, v)
        for u, v in rivals
        if not any(counts_rows(table.columns[c]) or c in coordinates(table.names) for c in (u, v))
        and ((u, v) == tuple(usable[1:3]) or not is_numeric(table.columns[u]))
    ]
    if named := [pair for pair in rivals if pair in twins]:
        return named[0] if len(named) == 1 else None
    if len(rivals) != 1 or contents.overlap(rivals[0]) <= contents.overlap(first):
        return None
    is_alike = is_numeric(table.columns[first[0]]) == is_numeric(table.columns[first[1]])
    is_id = counts_rows(table.columns[first[0]]) and contents.overlap(rivals[0]) >= 1 / 2
    return rivals[0] if is_id or not is_alike or not is_numeric(table.columns[first[0]]) else None


def _opens_with_ends(contents: _Contents, first: Pair, rivals: Sequence[Pair]) -> bool:
    """The first two columns that could be the ends are, unless others look more like it."""
    table, own = contents.table, contents.overlap(first)
    tails, heads = (table.columns[column] for column in first)
    if _has_fractions(tails) != _has_fractions(heads):
        return False
    best = max(map(contents.overlap, rivals), default=0)
    could_be_id = first[:1] if len(table.names) == 3 else first
    ids = set(filter(contents.never_repeats, () if _counts_vertices(tails, heads) else could_be_id))
    least = 0 if any(map(contents.numbers_rows, ids)) else max(own, 1 / 3)
    if ids and any(ids.isdisjoint(pair) and contents.overlap(pair) > least for pair in rivals):
        return False
    others = [c for c, name in enumerate(table.names) if not (c in first or is_bookkeeping(name))]
    if not own and not all(is_numeric(table.columns[column]) for column in others):
        return False
    is_alike = is_numeric(tails) == is_numeric(heads)
    if len(table.names) == 3 and is_alike and len(tails) < _FEW_ROWS and best < 3 / 4:
        return True
    return own >= min(best, 1 / 2) if own else is_alike and best < 1 / 2 and len(others) < 2


def _counts_vertices(tails: Sequence[str], heads: Sequence[str]) -> bool:
    """Tails never repeat along a path or circuit, nor where vertices 2 to n name their parents."""
    is_tree = (tails[0], heads[0]) == ("2", "1") and counts_rows(tails)
    return is_tree or list(tails[1:]) == list(heads[:-1])


def _has_fractions(cells: Sequence[str]) -> bool:
    return is_numeric(cells) and 2 * sum(whole_number(c) is None for c in cells[:200]) >= min(
        len(cells), 200
    )


def _asked_weight(table: Table, options: Options) -> int | None:
    if options.weight is None or means_none(table, options.weight):
        return None
    return table.find(options.weight)


def _by_position(table: Table, options: Options) -> Table:
    """Without names a row is `u v weight`, unless the contents speak against that."""
    has_index = any(table.names) and not table.names[0]  # as pandas writes one
    weight = _asked_weight(table, options)
    others = [column for column in range(has_index, len(table.names)) if column != weight]
    if len(others) < 2:
        raise InputError("there are only two columns, so neither is a weight")
    if len(others) == 2:
        return replace(table, ends=(others[0], others[1]), weights=())
    u, v, w = others[:3]
    numeric = [is_numeric(table.columns[column]) for column in others]
    if numeric == [True, False, False] and not counts_rows(table.columns[u]):
        return replace(table, ends=(v, w), weights=(u,))
    if (len(others) == 3 or options.weight is not None) and _is_in_order(table, u, v, w):
        return replace(table, ends=(u, v), weights=(w,))
    matrix = "; or --format matrix" * (len(others) > 3 and all(numeric))
    raise InputError(f"{table.place(0)}: {len(others)} columns and no header; {_ASK}{matrix}")


def _is_in_order(table: Table, u: int, v: int, w: int) -> bool:
    tails, heads, third = (table.columns[column] for column in (u, v, w))
    contents = _Contents(table)
    if is_numeric(tails) != is_numeric(heads):
        return is_numeric(third) and (not is_numeric(heads) or bool(contents.overlap((u, v))))
    if _has_fractions(tails) != _has_fractions(heads):
        return False
    if _counts_vertices(tails, heads) or _has_fractions(third):
        return True
    if not counts_rows(tails):
        is_apart = contents.never_repeats(u) and not contents.overlap((u, v))
        return not is_apart or contents.overlap((v, w)) < 1 / 2
    is_index = tails[0] == "0" and len(tails) > 2 and table.delimiter in (",", ";", "\t")  # pandas'
    has_loop = any(map(str.__eq__, tails, heads))
    rival = contents.overlap((v, w))
    return not (is_index or has_loop) and (rival < 1 / 4 or rival < contents.overlap((u, v)))


def _by_coordinates(table: Table, axes: Sequence[Pair]) -> Table:
    """Put the two points in front as columns of their own. Equal numbers are one vertex."""
    points = []
    for columns in zip(*axes, strict=True):
        for column in columns:
            require_filled(table, column)
        spelt = (map(plain_spelling, table.columns[column]) for column in columns)
        points.append([f"({' '.join(point)})" for point in zip(*spelt, strict=True)])
    titles = [", ".join(table.names[c] for c in columns) for columns in zip(*axes, strict=True)]
    note("each end is a point, and edges meet only where the coordinates are equal")
    width = len(table.names)
    return replace(
        table,
        names=[*table.names, *titles],
        columns=[*table.columns, *points],
        ends=(width, width + 1),
        spent=[column for pair in axes for column in pair],
    )
