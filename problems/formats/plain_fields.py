"""The lines below the edges in the plain format, each of which names a field.

They differ from the lines of an answer only in that a list begins with its length.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.field_types import Field, ListOf, PerVertex, Row
from tightcut.problems.formats.limits import MOST_EDGES, read_count
from tightcut.problems.numbers import read_number
from tightcut.problems.problem import Problem


def read_plain_fields(lines: Mapping[str, Sequence[str]], problem: Problem) -> dict[str, Any]:
    fields = {}
    for name, line in lines.items():
        if name not in problem.others:
            raise unknown(f"{problem.name} field", name, problem.others)
        kind, words = problem.others[name], _Words(line)
        with located(name):
            is_one_number = isinstance(kind, PerVertex) and len(line) == 1
            fields[name] = words.number() if is_one_number else words.field(kind)
            if words.rest:
                raise InputError(f"the line goes on with {quote(words.rest[-1])}")
    return fields


class _Words:
    def __init__(self, line: Sequence[str]) -> None:
        self.rest = list(reversed(line))
        self._left: int | None = None
        """How many entries are still to come in the flat list that is being read."""

    def field(self, kind: Field) -> Any:
        if isinstance(kind, ListOf):
            return [self.field(kind.item) for _ in range(self._length())]
        if isinstance(kind, Row):
            return list(map(self.field, kind.items))
        return kind.parse(self)

    def _next(self) -> str:
        if not self.rest:
            raise InputError("the line ends too soon")
        return self.rest.pop()

    def _length(self) -> int:
        return read_count(self._next(), "entries", MOST_EDGES)

    def number(self) -> Any:
        word = self._next()
        return word if word == "inf" else read_number(word)

    def vertex(self) -> str:
        return self._next()

    def skip_missing(self, *, of_vertex: bool) -> bool:
        return self.rest[-1:] == ["null"] and bool(self._next())

    def has_more(self) -> bool:
        left = self._length() if self._left is None else self._left
        self._left = left - 1 if left else None
        return left > 0
