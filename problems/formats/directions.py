"""Whether the rows of a table become edges or arcs, and which way each one goes."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats import reshaping
from tightcut.problems.formats.cells import plain_spelling
from tightcut.problems.formats.notes import note, note_ignored
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.reshaping import Row
from tightcut.problems.formats.table import Table, squeezed, take
from tightcut.problems.problem import Problem

_ONE_WAY = re.compile(r"(?:is)?(?:oneway(?:street)?|directed)|einbahn(?:strasse)?|sensunique")
_TWO_WAY = re.compile(r"(?:is)?(?:twoway|bidirectional)")
_IN_WORDS = {"one-way": 1, "one way": 1, "oneway": 1, "two-way": 0, "two way": 0, "twoway": 0}
_WAYS = {
    **_IN_WORDS,
    **dict.fromkeys(("1", "true", "yes", "y", "t", "ft", "forward", "x", "ja", "wahr", "oui"), 1),
    **dict.fromkeys(("-1", "tf", "reverse", "backward"), -1),
    **dict.fromkeys(
        ("", "none", "0", "false", "no", "n", "f", "b", "both", "nein", "falsch", "non"), 0
    ),
}
_ON_STREETS = ("postman",)
"""Road maps list a two-way street as two arcs, so for these a directed file is only a form."""


class Oriented(NamedTuple):
    key: str
    """Either "edges" or "arcs"."""
    rows: list[Row]
    sources: Sequence[int]
    """For each of them, the row of the table that it came from."""


def one_way_column(table: Table, problem: Problem, options: Options) -> int | None:
    """Return the column that marks one-way streets, if it matters to the problem."""
    if "arcs" not in problem.graphs or options.directed is False:
        return None
    for column, name in enumerate(map(squeezed, table.names)):
        if name.endswith("directed") and table.one_way is not None:
            continue  # the format's own word for it stands
        cells = table.columns[column][:200] if "dir" in name else ()
        in_words = any(str(cell).lower() in _IN_WORDS for cell in cells)
        if _ONE_WAY.fullmatch(name) or _TWO_WAY.fullmatch(name) or in_words:
            return column
    return None


def orient(rows: list[Row], table: Table, problem: Problem, options: Options) -> Oriented:
    """Return the problem's edges or arcs."""
    if options.directed is not None:
        table = replace(table, one_way=[options.directed] * len(rows))
    column = one_way_column(table, problem, options)
    ways = [] if column is None else _read_ways(table, column)
    key = _choose_key(table, problem, options, ways)
    if key == "edges":
        return _as_edges(rows, table, problem, options, sum(map(bool, ways)))
    if ways and table.one_way is None:
        rows = [(r[1], r[0], *r[2:]) if way < 0 else r for r, way in zip(rows, ways, strict=True)]
        if not _lists_both_ways([row for row, way in zip(rows, ways, strict=True) if not way]):
            table = replace(table, one_way=list(map(bool, ways)))
    elif any(ways) and not any(table.one_way or ()):
        raise InputError("the graph is undirected, so its one-way streets have no direction")
    return _as_arcs(rows, table, problem)


def _read_ways(table: Table, column: int) -> list[int]:
    """Return 1 for a street that goes as written, −1 for one that goes back, and 0 for both."""
    ways = []
    for row, cell in enumerate(table.columns[column]):
        way = _WAYS.get(plain_spelling(str(cell).strip().lower()))
        if way is None and table.one_way is None:
            raise InputError(
                f"{table.place(row)}, {table.title(column)}: expected 1, 0 or -1, "
                f"not {quote(cell)}; pass --no-directed to ignore the column"
            )
        ways.append(way or 0)
    if _TWO_WAY.fullmatch(squeezed(table.names[column])):
        return [int(not way) for way in ways]
    return ways


def _choose_key(table: Table, problem: Problem, options: Options, ways: Sequence[int]) -> str:
    if options.keep_directions is not None:
        key = "arcs" if options.keep_directions else "edges"
        if key not in problem.graphs:
            raise InputError(f"{problem.name} takes no {key}, so there is no choice of directions")
        return key
    if len(problem.graphs) == 1:
        return next(iter(problem.graphs))
    is_undirected = table.one_way is not None and not any(table.one_way)
    if problem.name in _ON_STREETS:
        return "arcs" if ways and all(ways) and not is_undirected else "edges"
    if table.one_way is not None or ways:
        return "arcs" if any(ways if table.one_way is None else table.one_way) else "edges"
    key = next(iter(problem.graphs))
    other = "--no-directed for edges" if key == "arcs" else "--directed for arcs"
    note("the file does not say whether it is directed, so its rows are %s; pass %s", key, other)
    return key


def _lists_both_ways(rows: Sequence[Row]) -> bool:
    """Say whether each two-way street has a row for each way already, as OSMnx writes it."""
    ends = Counter(row[:2] for row in rows if row[0] != row[1])
    return bool(ends) and all(ends[v, u] == count for (u, v), count in ends.items())


def _as_edges(
    rows: list[Row], table: Table, problem: Problem, options: Options, one_way_streets: int
) -> Oriented:
    kept: Sequence[int] = range(len(rows))
    if table.one_way is not None and any(table.one_way):
        kept = reshaping.without_opposites(rows, table.one_way)
        if not one_way_streets and "arcs" in problem.graphs and options.keep_directions is None:
            note("pass --keep-directions to solve it on the arcs as they are")
    elif table.origin_word != "edge" and options.directed is None:
        reshaping.note_opposites(
            rows,
            "--directed --no-keep-directions" if _takes_arcs_if_told(problem) else "--directed",
        )
    if one_way_streets:
        streets = f"{one_way_streets} one-way street{'s' * (one_way_streets > 1)}"
        obey = "; --keep-directions obeys them, and takes each other street once in each direction"
        can_obey = table.one_way is None or any(table.one_way)
        note_ignored(f"the direction of {streets}{obey * can_obey}")
    return Oriented("edges", rows if len(kept) == len(rows) else take(rows, kept), kept)


def _takes_arcs_if_told(problem: Problem) -> bool:
    return "arcs" in problem.graphs and problem.name not in _ON_STREETS


def _as_arcs(rows: list[Row], table: Table, problem: Problem) -> Oriented:
    two_way = [row for row, is_arc in enumerate(table.one_way or ()) if not is_arc]
    if not two_way:
        return Oriented("arcs", rows, range(len(rows)))
    negative = [row for row in two_way if any(str(x)[0] == "-" for x in rows[row][2:3])]
    if negative and "edges" in problem.graphs:
        raise InputError(
            f"{table.place(negative[0])}: as two opposite arcs, this edge would be a negative"
            " circuit; pass --directed or --no-directed to read all rows one way"
        )
    note(
        "the problem is directed, so %d undirected edges became two opposite arcs each;"
        " pass --directed to read each as one arc",
        len(two_way),
    )
    back = [(v, u, *rest) for u, v, *rest in take(rows, two_way)]
    return Oriented("arcs", rows + back, [*range(len(rows)), *two_way])
