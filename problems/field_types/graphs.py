"""The edges or arcs of an instance, with the numbers on each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from operator import itemgetter
from typing import Any, ClassVar

from tightcut.problems.errors import InputError
from tightcut.problems.field_types.amounts import Amount
from tightcut.problems.field_types.base import GONE, Change, Sampler, Scope
from tightcut.problems.fields import number_vertices, read_list, read_rows
from tightcut.problems.formats.notes import note
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number


class Edges:
    """Rows [u, v, number, …]: the one field that the others are read against.

    The column `weights`, which may be given by position, becomes the graph's. Each other column
    becomes an attribute of the instance. With no column at all, every edge weighs 1.
    """

    key: ClassVar[str] = "edges"

    def __init__(self, weights: Amount | None = None, /, **columns: Amount) -> None:
        self.columns = columns if weights is None else {"weights": weights, **columns}
        if not all(isinstance(column, Amount) for column in self.columns.values()):
            raise InputError(f"each column of the {self.key} is an Amount")
        self.least = 2 + sum(column.default is None for column in self.columns.values())
        """How many entries a row has at least."""

    @property
    def shape(self) -> str:
        names = ["u", "v", *(column.about for column in self.columns.values())]
        widths = range(self.least, len(names) + 1)
        return " or ".join(f"[{', '.join(names[:width])}]" for width in widths)

    def read(self, raw: Any, listed: Any, scope: Scope) -> dict[str, Any]:
        """Return `graph` and the other columns. Vertices are numbered in order of first mention."""
        rows, width = read_list(raw, self.key), 2 + len(self.columns)
        is_bare = all(isinstance(row, list | tuple) and len(row) == 2 for row in rows)
        if width == 3 and rows and is_bare:
            (column,) = self.columns.values()
            note(f"the {self.key} have no {column.about}, so each gets 1")
            rows = [(u, v, 1) for u, v in rows]
        rows = read_rows(rows, self.key, self.shape, set(range(self.least, width + 1)))
        labels, tails, heads = number_vertices(read_list(listed, "vertices"), rows, self.key)
        values = {}
        for index, (name, column) in enumerate(self.columns.items(), 2):
            if index < self.least:
                raws = list(map(itemgetter(index), rows))
            else:
                raws = [row[index] if len(row) > index else column.default for row in rows]
            values[name] = column.read_column(raws, self.key, scope)
        weights: Any = values.pop("weights", None) or (1,) * len(rows)
        return {"graph": Graph(labels, tails, heads, weights, self.key == "arcs"), **values}

    def write(self, values: Mapping[str, Any]) -> list[list[Any]]:
        graph: Graph = values["graph"]
        columns = [
            ["inf" if x is None else x for x in numbers] if column.infinite else numbers
            for column, numbers in zip(self.columns.values(), self._numbers(values), strict=True)
        ]
        ends = graph.labelled(graph.tails), graph.labelled(graph.heads)
        rows = list(map(list, zip(*ends, *columns, strict=True)))
        for index, column in reversed(list(enumerate(self.columns.values(), 2))):
            for row in rows if index >= self.least else ():
                if len(row) == index + 1 and row[index] == column.default:
                    row.pop()
        return rows

    def amounts(self, values: Mapping[str, Any]) -> Iterable[Number]:
        return chain.from_iterable(
            [x for x in numbers if x is not None] if column.infinite else numbers
            for column, numbers in zip(self.columns.values(), self._numbers(values), strict=True)
        )

    def _numbers(self, values: Mapping[str, Any]) -> list[Sequence[Any]]:
        return [values["graph"].weights if n == "weights" else values[n] for n in self.columns]

    def rewrite(self, rows: list[list[Any]], change: Change) -> tuple[list[list[Any]], Change]:
        """Return the rows that stay, and the change with their new positions."""
        stay: list[list[Any]] = []
        moved = {}
        for edge, (u, v, *numbers) in enumerate(rows):
            ends = [change.vertex(u), change.vertex(v)]
            if GONE not in ends and change.position(edge, "edges") is not GONE:
                moved[edge] = len(stay)
                pairs = zip(self.columns.values(), numbers, strict=False)
                stay.append(ends + [column.rewrite(number, change) for column, number in pairs])

        def position(index: int, name: str) -> Any:
            return moved.get(index, GONE) if name == "edges" else change.position(index, name)

        return stay, replace(change, position=position)

    def sample(self, sampler: Sampler) -> list[list[Any]]:
        columns = list(self.columns.values())
        if self.least < 2 + len(columns) and sampler.rng.chance(0.7):
            columns = columns[: self.least - 2]
        return [[u, v, *(column.sample(sampler) for column in columns)] for u, v in sampler.pairs]

    def lines(self, rows: list[list[Any]], scope: Scope) -> Iterator[str]:
        """Yield "n m", and then a line for each row."""
        graph = scope.graph
        yield f"{graph.n} {graph.m}"
        for u, v, (_, _, *numbers) in zip(graph.tails, graph.heads, rows, strict=True):
            pairs = zip(self.columns.values(), numbers, strict=False)
            yield " ".join([str(u), str(v), *(next(c.words(x, scope)) for c, x in pairs)])


class Arcs(Edges):
    """Rows [tail, head, number, …]."""

    key = "arcs"
