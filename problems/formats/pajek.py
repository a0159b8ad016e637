"""Pajek's networks. igraph's reader would turn the numbers into floats."""

from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import looks_numeric, plain_spelling, whole_labels
from tightcut.problems.formats.dimacs import read_numbered_vertex
from tightcut.problems.formats.limits import MOST_EDGES, MOST_VERTICES, read_count, within
from tightcut.problems.formats.lines import filled_lines, quoted_words
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, edge_table
from tightcut.problems.graph import Label

_SECTIONS = ("*network", "*vertices", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def read_pajek(text: str, options: Options) -> Table:
    network = _Network()
    for number, line in filled_lines(text, ("%", "#")):
        try:
            network.take(number, quoted_words(line))
        except InputError as error:
            raise InputError(f"line {number}: {error}") from None
    return network.to_table()


class _Network:
    def __init__(self) -> None:
        self.section = ""
        self.n: int | None = None
        self.left = 0
        """How many vertices are on the first side of a two-mode network."""
        self.names: dict[int, str] = {}
        self.rows: list[tuple[int, int, int, Any]] = []
        self.one_way: list[bool] = []
        self.matrix_rows = 0

    def take(self, number: int, words: list[str]) -> None:
        if words[0].startswith("*"):
            self._begin(words)
            return
        if self.n is None:
            raise InputError(f"expected '*Vertices COUNT', not {quote(' '.join(words))}")
        if self.section == "*matrix":
            self._add_matrix_row(number, words, self.n)
            return
        u = read_numbered_vertex(words[0], self.n)
        if self.section == "*vertices":
            self.names[u] = words[1] if words[1:] else str(u)
        elif self.section.endswith("list"):
            for word in words[1:]:
                self._add(number, u, read_numbered_vertex(word, self.n), None)
        elif not words[1:]:
            raise InputError("an edge needs two ends")
        else:  # what follows the weight, or stands in its place, is for drawing
            has_weight = words[2:] and (looks_numeric(words[2]) or len(words) == 3)
            v = read_numbered_vertex(words[1], self.n)
            self._add(number, u, v, words[2] if has_weight else None)

    def _begin(self, words: list[str]) -> None:
        self.section, self.matrix_rows = words[0].lower(), 0
        if self.section not in _SECTIONS:
            raise InputError(f"Pajek's section {quote(words[0])} is not read")
        if self.section in ("*network", "*vertices") and self.n is not None:
            raise InputError("a second network begins; save each in a file of its own")
        if self.section == "*vertices":
            self.n = read_count("".join(words[1:2]), "vertices", MOST_VERTICES)
            self.left = read_count(words[2], "vertices on one side", self.n) if words[2:] else 0

    def _add_matrix_row(self, number: int, words: list[str], n: int) -> None:
        self.matrix_rows += 1
        if len(words) != n - self.left or self.matrix_rows > (self.left or n):
            raise InputError(f"expected a matrix of {self.left or n} by {n - self.left}")
        for v, word in enumerate(words, self.left + 1):
            if plain_spelling(word) != "0":
                self._add(number, self.matrix_rows, v, word)

    def _add(self, number: int, u: int, v: int, weight: str | None) -> None:
        self.rows.append((number, u, v, weight))
        self.one_way.append(not self.section.startswith("*edges"))
        within(len(self.rows), "edges", MOST_EDGES)

    def to_table(self) -> Table:
        if self.n is None:
            raise InputError("there is no line such as '*Vertices 10'")
        if self.section == "*matrix" and self.matrix_rows < (self.left or self.n):
            raise InputError("the file ends before the matrix does")
        labels: range | list[Label] = range(1, self.n + 1)
        if len(set(self.names.values())) == self.n:
            labels = whole_labels([self.names[v] for v in range(1, self.n + 1)])
        elif self.names:
            note("some vertices share a label or lack one, so all go by their number")
        default = None if all(row[3] is None for row in self.rows) else "1"
        rows = [(at, labels[u - 1], labels[v - 1], w or default) for at, u, v, w in self.rows]
        fields = {"left": list(labels[: self.left])} if self.left else {}
        table = edge_table(rows, directed=None, vertices=labels, fields=fields)
        return replace(table, one_way=self.one_way)
