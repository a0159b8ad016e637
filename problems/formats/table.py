"""What every reader of a graph returns: its edges as columns, before any problem is chosen."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any, Self

from tightcut.problems.errors import InputError, quote, unknown
from tightcut.problems.formats.limits import MOST_CELLS, MOST_COLUMNS, within
from tightcut.problems.graph import Label


@dataclass(frozen=True, kw_only=True)
class Table:
    """Row r of each column describes edge r. A cell is None where an edge lacks an attribute."""

    names: Sequence[str]
    columns: Sequence[Sequence[Any]]
    origins: Sequence[Any]
    """For each row, its line in the file, or the edge in the user's own graph."""
    origin_word: str = "line"
    ends: tuple[int, int] = (0, 1)
    weights: tuple[int, ...] | None = None
    """The columns that follow the ends in an instance, or None if the format leaves that open."""
    one_way: Sequence[bool] | None = None
    """For each row, whether it is an arc. None if the file does not say."""
    vertices: Sequence[Label] | None = None
    """None if the ends are cells of text that no list of vertices has vouched for."""
    aliases: Mapping[Any, Label] = field(default_factory=dict)
    """Other names that options may use for a vertex."""
    fields: Mapping[str, Any] = field(default_factory=dict)
    """What the file says beside its edges, such as `source`, for problems with such a field."""
    plain_fields: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The words of each line that follows the edges in the plain format."""
    nodes: Mapping[Label, Mapping[Any, Any]] = field(default_factory=dict)
    """The attributes of the vertices."""
    spent: Sequence[int] = ()
    """Columns that went into the ends, as coordinates do."""
    delimiter: str | None = None
    """None unless the numbers are text that a person or a spreadsheet may have formatted."""
    from_osmnx: bool = False

    def place(self, row: int) -> str:
        return f"{self.origin_word} {quote(self.origins[row])}"

    def title(self, column: int) -> str:
        """Return what a message calls a column."""
        name = self.names[column]
        return quote(name) if name else f"column {column + 1}"

    def titles(self, columns: Iterable[int], between: str = ", ") -> str:
        titles = list(map(self.title, columns))
        return between.join(titles[:20]) + (f" and {len(titles) - 20} more" if titles[20:] else "")

    def find(self, name: str) -> int:
        """Return the column with this name, whatever its case and spacing, or position from 1."""
        for spelling in (str, squeezed):
            found = [c for c, known in enumerate(self.names) if spelling(known) == spelling(name)]
            if len(found) > 1 and spelling(name):
                raise InputError(f"{len(found)} columns are named {quote(name)}; give a position")
            if found and spelling(name):
                return found[-1]
        if re.fullmatch(r"[0-9]{1,9}", name):
            if not 1 <= int(name) <= len(self.names):
                raise InputError(f"there is no column {name}; they are 1 to {len(self.names)}")
            return int(name) - 1
        if not any(self.names):
            raise InputError(f"there is no header, so give a position from 1 for {quote(name)}")
        raise unknown("column", name, filter(None, self.names))

    def select(self, rows: Sequence[int]) -> Self:
        return replace(
            self,
            columns=[take(column, rows) for column in self.columns],
            origins=take(self.origins, rows),
            one_way=None if self.one_way is None else take(self.one_way, rows),
        )


def take(items: Sequence[Any], rows: Iterable[int]) -> list[Any]:
    return list(map(items.__getitem__, rows))


def squeezed(name: str) -> str:
    """Return a name in lower case, with nothing but its letters and digits."""
    return re.sub(r"[\W_]+", "", name.casefold())


def edge_table(rows: Sequence[Sequence[Any]], *, directed: bool | None, **rest: Any) -> Table:
    """Return the table of rows (origin, u, v, weight). Each weight may be None."""
    origins, *columns = ([row[column] for row in rows] for column in range(4))
    weighted = any(weight is not None for weight in columns[2])
    return Table(
        names=("u", "v", "weight")[: 2 + weighted],
        columns=columns[: 2 + weighted],
        origins=origins,
        weights=(2,) if weighted else (),
        one_way=None if directed is None else [directed] * len(rows),
        **rest,
    )


def plain_table(vertices: range, edges: Sequence[tuple[int, int]], *, directed: bool) -> Table:
    """Return the table of a graph without attributes."""
    return Table(
        names=("u", "v"),
        columns=[[u for u, _ in edges], [v for _, v in edges]],
        origins=edges,
        origin_word="edge",
        weights=(),
        one_way=[directed] * len(edges),
        vertices=vertices,
    )


def attribute_table(
    ends: Sequence[tuple[Any, Any]], attributes: Sequence[Mapping[Any, Any]], **rest: Any
) -> Table:
    """Return the table of edges that each have a dict of attributes."""
    keys = list(dict.fromkeys(chain.from_iterable(attributes)))
    within(len(keys), "edge attributes", MOST_COLUMNS)
    within(len(keys) * len(ends), "edges times attributes", MOST_CELLS)
    columns = [[u for u, _ in ends], [v for _, v in ends]]
    columns += [[edge.get(key) for edge in attributes] for key in keys]
    names = ["" if end in keys else end for end in ("source", "target")]
    return Table(names=[*names, *map(str, keys)], columns=columns, **rest)
