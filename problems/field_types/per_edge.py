"""A number on each edge, which libraries key by the edge's ends."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, TypeAlias

from tightcut.problems.errors import InputError
from tightcut.problems.field_types.amounts import Amount
from tightcut.problems.field_types.base import GONE, Canvas, Change, Field, Scope, is_scalar
from tightcut.problems.field_types.edge_sets import Pair, ambiguous, edges_between, parallel_edges
from tightcut.problems.field_types.lists import ForEach
from tightcut.problems.field_types.vertices import is_label
from tightcut.problems.numbers import ANSWER_DIGITS, Number, read_number
from tightcut.problems.wording import counted, spelt

Room: TypeAlias = tuple[Number, Number | None, Number]
"""An edge's lower bound, its capacity or None, and its cost."""


@dataclass(frozen=True)
class PerEdge(ForEach):
    """One number for each position. What a library's dict leaves out is 0."""

    _: KW_ONLY
    of: str = "edges"

    shape = "a number for each edge, as a list or as a dict by pairs of vertices"

    def rewrite(self, data: list[Any], change: Change) -> Any:
        stay = (x for edge, x in enumerate(data) if change.position(edge, "edges") is not GONE)
        return super().rewrite(list(stay), change)

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """A list, or a dict by position, by pair, or by one end and then the other."""
        if not isinstance(raw, Mapping):
            return super().adopt(raw, scope)
        numbers: list[Any] = [0] * scope.graph.m
        if all(map(is_label, raw)) and all(map(is_scalar, raw.values())):
            for key, number in raw.items():
                if not str(key).isdecimal() or int(key) >= scope.graph.m:
                    self.refuse(raw)
                numbers[int(key)] = number
            return numbers
        between = parallel_edges(scope)
        for pair, number in self._settled(self._by_pair(raw, scope), scope).items():
            if number != 0 or pair in between:
                u, v = scope.graph.labelled(pair)
                edges = edges_between(u, v, between, scope)
                for edge, share in self._spread(number, pair, edges, scope).items():
                    numbers[edge] = share
        return numbers

    def _by_pair(self, raw: Mapping[Any, Any], scope: Scope) -> dict[Pair, Any]:
        table = {}
        for key, entry in raw.items():
            rows = entry.items() if isinstance(entry, Mapping) else [(None, entry)]
            for other, number in rows:
                ends = [key, other] if isinstance(entry, Mapping) else self.listed(key)
                if len(ends) != 2 or not all(map(is_label, ends)):
                    self.refuse(raw)
                if isinstance(number, Mapping):  # a multigraph's keys, which are not our positions
                    number = sum(self.item.adopt(part, scope) for part in number.values())
                u, v = scope.graph.vertices(ends)
                number = self.item.adopt(number, scope)
                table[u, v] = read_number(number) if isinstance(number, str) else number
        return table

    def _settled(self, table: dict[Pair, Any], scope: Scope) -> dict[Pair, Any]:
        """Keep one entry for an undirected edge that is listed from both its ends."""
        if scope.graph.directed:
            return table
        for (u, v), number in table.items():
            if table.get((v, u), number) != number:
                names = " and ".join(map(scope.graph.vertex_name, (u, v)))
                raise InputError(f"the edge between {names} has two different numbers")
        return table

    def _spread(self, number: Any, pair: Pair, edges: list[int], scope: Scope) -> dict[int, Any]:
        if len(edges) > 1 and number != 0:
            ambiguous(edges, scope)
        return {edges[0]: number}

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        graph, used = scope.graph, _used(data)
        yield f"{self.about} on {counted(len(used), 'arc' if graph.directed else 'edge')}:"
        yield from (f"  {graph.edge_name(edge)}: {number}" for edge, number in used.items())

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        canvas.strand(_used(data), self.about)
        canvas.on_edges(_used(data), self.about)


def _within_weight(values: Mapping[str, Any], edge: int) -> Room:
    return 0, values["graph"].weights[edge], 0


@dataclass(frozen=True)
class Flow(PerEdge):
    """Positive from an edge's first end to its second.

    A total for parallel edges meets their lower bounds, and then fills the cheapest first.
    """

    item: Field = field(default=Amount("flow", signed=True))
    _: KW_ONLY
    about: str = "flow"
    room: Callable[[Mapping[str, Any], int], Room] = _within_weight
    """Takes the instance's values and an edge."""

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """A multigraph's amounts stay on their own arcs, if its keys say which those are."""
        amounts = super().adopt(raw, scope)
        if isinstance(raw, Mapping) and scope.graph.directed:
            between = parallel_edges(scope)
            for ends, by_key in _entries(raw):
                if isinstance(by_key, Mapping):
                    tail, head = scope.graph.vertices(list(ends))
                    for arc, amount in _by_arc(by_key, sorted(between.get((tail, head), ()))):
                        amounts[arc] = self.item.adopt(amount, scope)
        return amounts

    def _settled(self, table: dict[Pair, Any], scope: Scope) -> dict[Pair, Any]:
        """Drop the mirror images of a skew-symmetric table, and net the two ways of an edge."""
        table = {
            (u, v): 0 if x < 0 and table.get((v, u)) == -x else x for (u, v), x in table.items()
        }
        if scope.graph.directed:
            return table
        return {
            (u, v): x - table.get((v, u), 0) if u != v else x
            for (u, v), x in table.items()
            if u <= v or (v, u) not in table
        }

    def _spread(self, number: Any, pair: Pair, edges: list[int], scope: Scope) -> dict[int, Any]:
        graph, rooms = scope.graph, {edge: self.room(scope.values, edge) for edge in edges}
        sign = -1 if number < 0 and not graph.directed else 1
        *first, last = sorted(edges, key=lambda edge: rooms[edge][2])
        left = sign * number - sum(lower for lower, _, _ in rooms.values())
        shares = {}
        for edge in first:
            lower, capacity, _ = rooms[edge]
            extra = max(0, left if capacity is None else min(left, capacity - lower))
            shares[edge] = lower + extra
            left -= extra
        shares[last] = rooms[last][0] + left if first else sign * number
        return {e: x * (sign if graph.tails[e] == pair[0] else -sign) for e, x in shares.items()}


def _entries(raw: Mapping[Any, Any]) -> Iterator[tuple[tuple[Any, Any], Any]]:
    """Yield the two keys and the entry, wherever `raw` is a dict of dicts."""
    for tail, row in raw.items():
        if isinstance(row, Mapping):
            yield from (((tail, head), entry) for head, entry in row.items())


def _by_arc(by_key: Mapping[Any, Any], arcs: list[int]) -> list[tuple[int, Any]]:
    """Match parallel arcs to keys that are their positions, or count them from 0; else to none."""
    for keys in (arcs, range(len(arcs))):
        if set(map(str, by_key)) == set(map(str, keys)):
            spelt_keys = {str(key): amount for key, amount in by_key.items()}
            return [(arc, spelt_keys[str(key)]) for arc, key in zip(arcs, keys, strict=True)]
    return []


def _used(data: list[Any]) -> dict[int, str]:
    return {edge: spelt(x) for edge, x in enumerate(data) if read_number(x, ANSWER_DIGITS)}
