"""Sets and walks of edges, which data names by position and libraries by their ends."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import compress, pairwise
from numbers import Integral
from typing import Any, NoReturn, TypeAlias

from tightcut.problems.errors import InputError, Misshapen, quote
from tightcut.problems.field_types.base import (
    GONE,
    Canvas,
    Change,
    Named,
    Place,
    Sampler,
    Scope,
    Words,
    is_mask,
    is_scalar,
    kept,
)
from tightcut.problems.field_types.vertices import is_label
from tightcut.problems.fields import read_list
from tightcut.problems.numbers import read_number
from tightcut.problems.wording import braces, counted, edge_lines

Pair: TypeAlias = tuple[int, int]


@dataclass(frozen=True)
class Subset(Named):
    """Distinct positions in the list of `Numbers` that `of` names."""

    _: KW_ONLY
    of: str

    @property
    def shape(self) -> str:
        return f"a list of positions in {self.of}"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        found = self._positions(
            list(raw) if isinstance(raw, set | frozenset) else raw, place, scope
        )
        if len(members := frozenset(found)) < len(found):
            repeat = next(position for position, times in Counter(found).items() if times > 1)
            raise InputError(f"{place}: position {repeat} is listed twice")
        return members

    def _positions(self, raw: Any, place: str, scope: Scope) -> list[int]:
        size, entries = self._size(scope), read_list(raw, place)
        for item in entries:
            if not _is_position(item) or not 0 <= int(item) < size:
                raise InputError(
                    f"{place}: {quote(item)} is no position among {size} {self.of}, from 0"
                )
        return list(map(int, entries))

    def _size(self, scope: Scope) -> int:
        return scope.graph.m if self.of == "edges" else len(scope.values[self.of])

    def write(self, value: Iterable[int], scope: Scope) -> list[int]:
        return sorted(value)

    def absent(self, scope: Scope) -> Any:
        return frozenset()

    def rewrite(self, data: list[int], change: Change) -> Any:
        return kept(change.position(position, self.of) for position in data)

    def collections(self, data: list[int], place: Place) -> Iterator[tuple[Place, Any]]:
        yield place, data

    def sample(self, sampler: Sampler) -> Any:
        size = len(sampler.pairs if self.of == "edges" else sampler.drawn[self.of])
        return sorted(sampler.rng.sample(range(size), sampler.rng.below(size + 1)))

    def words(self, data: list[int], scope: Scope) -> Iterator[str]:
        return map(str, [len(data), *data])

    def parse(self, words: Words) -> list[Any]:
        return [words.number() for _ in iter(words.has_more, False)]

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        entries = self.listed(raw)
        if is_mask(entries, self._size(scope)):
            return list(compress(range(len(entries)), entries))
        return entries if all(map(is_scalar, entries)) else self.refuse(raw)

    def describe(self, data: list[int], scope: Scope) -> Iterator[str]:
        yield f"{self.about}, by position: {braces(data)}"


@dataclass(frozen=True)
class EdgeSet(Subset):
    """Edges or arcs. Of parallel ones, a pair of vertices means the best for the objective."""

    _: KW_ONLY
    of: str = "edges"
    weighed: bool = True
    """False if weight does not say which parallel edge is best, so that a pair is ambiguous."""

    shape = "a list of edges, as positions or as pairs of vertices"

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """Positions, a mask, pairs, rows [u, v, weight], a dict of mates, or a graph's `edges`."""
        if callable(getattr(raw, "edges", None)):
            raw = list(raw.edges())
        if isinstance(raw, Mapping):
            is_view = all(isinstance(data, Mapping) for data in raw.values())  # networkx's `edges`
            return self._by_ends(list(raw) if is_view else self._mates(raw, scope), scope)
        entries = self.listed(raw)
        if all(map(is_scalar, entries)):
            return super().adopt(entries, scope)
        return self._by_ends(entries, scope)

    def _mates(self, mate: Mapping[Any, Any], scope: Scope) -> list[Any]:
        if not all(map(is_label, [*mate, *mate.values()])):
            self.refuse(mate)
        pairs: dict[Any, tuple[Any, Any]] = {}
        for u, v in mate.items():
            pairs.setdefault((u, v) if scope.graph.directed else frozenset((u, v)), (u, v))
        return list(pairs.values())

    def _by_ends(self, entries: list[Any], scope: Scope) -> list[int]:
        graph, between = scope.graph, parallel_edges(scope)
        asked = [self._candidates(self.listed(entry), between, scope) for entry in entries]
        times = Counter(asked)
        taken: set[int] = set()
        chosen = []
        for edges in asked:
            if not self.weighed and times[edges] < len(edges):
                ambiguous(edges, scope)
            best = sorted(edges, key=graph.weights.__getitem__, reverse=scope.maximises)
            chosen.append(self._next_of(best, taken, scope))
            taken.add(chosen[-1])
        return chosen

    def _next_of(self, best: list[int], taken: set[int], scope: Scope) -> int:
        return next((edge for edge in best if edge not in taken), best[0])

    def _candidates(
        self, entry: list[Any], between: Mapping[Pair, list[int]], scope: Scope
    ) -> tuple[int, ...]:
        """Return the edges that [u, v] or [u, v, weight] can mean."""
        if len(entry) == 3 and isinstance(entry[2], Mapping):
            entry = entry[:2]
        if len(entry) not in (2, 3) or not all(map(is_label, entry[:2])):
            self.refuse(entry)
        edges = edges_between(entry[0], entry[1], between, scope)
        if len(entry) == 3:
            weight, weights = read_number(entry[2]), scope.graph.weights
            edges = [e for e in edges if weights[e] == weight or float(weights[e]) == entry[2]]
            if not edges:
                raise Misshapen(f"the third entry of {quote(entry)} is not that edge's weight")
        return tuple(edges)

    def describe(self, data: list[int], scope: Scope) -> Iterator[str]:
        yield f"{self.about} of {counted(len(data), 'arc' if scope.graph.directed else 'edge')}:"
        yield from edge_lines(scope.graph, data)

    def draw(self, data: list[int], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        canvas.strand(data, self.about)


@dataclass(frozen=True)
class Walk(EdgeSet):
    """Edges in the order walked, which may repeat."""

    _: KW_ONLY
    covering: str | None = None
    """Set if it must use every edge but those of the field so named."""

    shape = "a list of edges in order, as positions or as pairs of vertices"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        return tuple(self._positions(raw, place, scope))

    def write(self, value: Iterable[int], scope: Scope) -> list[int]:
        return list(value)

    def absent(self, scope: Scope) -> Any:
        return ()

    def rewrite(self, data: list[int], change: Change) -> Any:
        edges = super().rewrite(data, change)
        return edges if len(edges) == len(data) else GONE

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """Also the vertices in turn, if they are strings and so cannot be positions."""
        entries = self.listed(raw)
        if entries and all(isinstance(entry, str) for entry in entries):
            entries = list(pairwise(entries))
        return super().adopt(entries, scope)

    def _next_of(self, best: list[int], taken: set[int], scope: Scope) -> int:
        spared = best if self.covering is None else scope.values[self.covering]
        return next((edge for edge in best if edge not in taken and edge not in spared), best[0])


def parallel_edges(scope: Scope) -> dict[Pair, list[int]]:
    """Return the edges from u to v. An undirected edge goes both ways."""
    graph, between = scope.graph, defaultdict(list)
    for edge, (u, v) in enumerate(zip(graph.tails, graph.heads, strict=True)):
        between[u, v].append(edge)
        if u != v and not graph.directed:
            between[v, u].append(edge)
    return dict(between)


def edges_between(u: Any, v: Any, between: Mapping[Pair, list[int]], scope: Scope) -> list[int]:
    tail, head = scope.graph.vertices([u, v])
    if (tail, head) not in between:
        names = scope.graph.vertex_name(tail), scope.graph.vertex_name(head)
        kind = "arc from {} to {}" if scope.graph.directed else "edge between {} and {}"
        raise InputError(f"there is no {kind.format(*names)}")
    return between[tail, head]


def ambiguous(edges: Sequence[int], scope: Scope) -> NoReturn:
    raise Misshapen(
        f"it is ambiguous: {scope.graph.edge_name(edges[0])} has parallels, which a pair of"
        " vertices cannot tell apart; name edges by position, or declare `simple`"
    )


def _is_position(raw: object) -> bool:
    return type(raw) is int or (isinstance(raw, Integral) and not isinstance(raw, bool))
