"""Edits to the fields of an instance, made by their types. The problem's reader has the veto."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, Self

from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.field_types.base import GONE, Change, Place
from tightcut.problems.graph import Label
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number
from tightcut.problems.problem import Problem, rewrite_each


@dataclass(frozen=True)
class Draft:
    """The fields of an instance, which may no longer be valid. Every edit returns a new draft."""

    kind: type[Instance]
    data: dict[str, Any]

    @classmethod
    def of(cls, instance: Instance) -> Self:
        return cls(type(instance), instance.to_fields())

    def instance(self) -> Instance | None:
        """Return the instance, if it is valid."""
        try:
            return self.kind.read(self.data)
        except (InputError, Unsupported):
            return None

    @property
    def problem(self) -> Problem:
        return self.kind.declaration

    @property
    def vertices(self) -> list[Label]:
        return list(self.data.get("vertices", ()))

    @property
    def rows(self) -> list[list[Any]]:
        """Of the edges or arcs."""
        return list(self.data.get(self.problem.graph_key(self.data) or "", ()))

    def numbers(self) -> list[Number]:
        found: list[Number] = []
        self.with_numbers(lambda number: _noted(number, found))
        return found

    def named_vertices(self) -> list[Label]:
        """Return those that have a role, such as a terminal's."""
        found: list[Label] = []
        rewrite_each(self.problem.others, self.data, Change(lambda vertex: _noted(vertex, found)))
        return list(dict.fromkeys(found))

    def collections(self) -> Iterator[tuple[Place, Any]]:
        """Yield the lists and tables whose entries nothing refers to by position."""
        for name, kind in self.problem.others.items():
            if name in self.data:
                yield from kind.collections(self.data[name], (name,))

    def changed(self, change: Change) -> Self:
        return replace(self, data=self.problem.rewrite(self.data, change))

    def renumbered(self) -> Self:
        """Call the vertices 0 to n − 1."""
        return self.changed(Change({v: index for index, v in enumerate(self.vertices)}.__getitem__))

    def with_numbers(self, change: Callable[[Number], Number]) -> Self:
        return self.changed(Change(amount=lambda number, _: change(number)))

    def with_number(self, index: int, new: Number) -> Self:
        """Replace one of `numbers()`."""
        indices = count()
        return self.with_numbers(lambda old: new if next(indices) == index else old)

    def with_rows(self, rows: list[list[Any]]) -> Self:
        """Replace the edges. A field that names edges by position may no longer fit."""
        return replace(self, data=self.data | {self.problem.graph_key(self.data) or "": rows})

    def without_vertices(self, gone: Collection[Label], least: int = 0) -> Self:
        """An inner set that is left with fewer than `least` entries goes too."""
        return self.changed(Change(lambda v: GONE if v in gone else v, least=least))

    def without_roles(self, gone: Collection[Label], least: int = 0) -> Self:
        """The same, but the vertices stay in the graph."""
        others, change = (
            self.problem.others,
            Change(lambda v: GONE if v in gone else v, least=least),
        )
        graph = {name: part for name, part in self.data.items() if name not in others}
        return replace(self, data=graph | rewrite_each(others, self.data, change))

    def without_positions(self, name: str, gone: Collection[int]) -> Self:
        """Drop entries of the "edges", or of another list that is referred to by position."""

        def position(index: int, within: str) -> Any:
            if within != name:
                return index
            return GONE if index in gone else index - sum(other < index for other in gone)

        def edge(index: int, within: str) -> Any:  # the edges renumber themselves
            return GONE if within == name and index in gone else index

        if name == "edges":
            return self.changed(Change(position=edge))
        return self.without_entries((name,), gone).changed(Change(position=position))

    def without_entries(self, place: Place, gone: Collection[Any]) -> Self:
        """Drop entries of the list or table at `place`. With no place, whole fields."""
        return replace(self, data=_without(self.data, place, gone))

    def merged(self, stays: Label, goes: Label, *, cancel: bool) -> Self:
        """Make two vertices one. If both are in a set, it stays there unless they `cancel`."""
        between = {edge for edge, row in enumerate(self.rows) if {*row[:2]} == {stays, goes}}
        apart = self.without_positions("edges", between)
        return apart.changed(Change(lambda v: stays if v == goes else v, cancel=cancel))


def _noted(thing: Any, found: list[Any]) -> Any:
    found.append(thing)
    return thing


def _without(node: Any, place: Place, gone: Collection[Any]) -> Any:
    """What is not above the place is shared."""
    if place:
        copy = node.copy()
        copy[place[0]] = _without(node[place[0]], place[1:], gone)
        return copy
    if isinstance(node, dict):
        return {key: entry for key, entry in node.items() if key not in gone}
    return [entry for index, entry in enumerate(node) if index not in gone]
