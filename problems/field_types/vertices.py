"""A vertex, a set of vertices, and numbers at vertices."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import chain, compress
from numbers import Integral
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.field_types.amounts import Amount
from tightcut.problems.field_types.base import (
    GONE,
    Canvas,
    Change,
    Field,
    Named,
    Place,
    Sampler,
    Scope,
    Words,
    is_mask,
    is_scalar,
    is_truth,
    kept,
)
from tightcut.problems.fields import read_list, split_commas
from tightcut.problems.graph import Label, printable
from tightcut.problems.numbers import Number
from tightcut.problems.wording import braces, spelt


@dataclass(frozen=True)
class Vertex(Named):
    metavar = "VERTEX"
    shape = "a vertex"

    def read(self, raw: Any, place: str, scope: Scope) -> int:
        return scope.vertices([raw], place)[0]

    def write(self, value: int, scope: Scope) -> Label:
        return scope.graph.labels[value]

    def rewrite(self, data: Label, change: Change) -> Any:
        return change.vertex(data)

    def sample(self, sampler: Sampler) -> Any:
        return sampler.rng.below(sampler.n) if sampler.n else GONE

    def words(self, data: Label, scope: Scope) -> Iterator[str]:
        yield str(scope.graph.vertex(data))

    def parse(self, words: Words) -> Label:
        return words.vertex()

    def adopt(self, raw: Any, scope: Scope) -> Any:
        return raw if is_label(raw) else self.refuse(raw)

    def describe(self, data: Label, scope: Scope) -> Iterator[str]:
        yield f"{self.about}: {printable(data)}"

    def draw(self, data: Label, canvas: Canvas, beside: Mapping[str, Any]) -> None:
        canvas.highlight([canvas.graph.vertex(data)], self.about)


@dataclass(frozen=True)
class VertexSet(Named):
    """Distinct vertices, in the order given. Left out, it is empty, or `all` of them."""

    _: KW_ONLY
    within: str = ""
    """The set that it must lie in, by the name of its field."""
    all: bool = False
    size: int | None = None

    metavar = "a,b,c|odd|all"

    @property
    def shape(self) -> str:
        return f"a list of {f'{self.size} ' if self.size else ''}{self.within or 'vertices'}"

    @property
    def if_absent(self) -> str:
        return "by default, every vertex" if self.all else "optional"

    def read(self, raw: Any, place: str, scope: Scope) -> tuple[int, ...]:
        is_unordered = isinstance(raw, set | frozenset)
        raws = list(raw) if is_unordered else read_list(raw, place)
        if self.size not in (None, len(raws)):
            raise InputError(f"{place}: expected {self.shape}, not {quote(raw)}")
        vertices = read_distinct(raws, place, scope, self.within)
        return tuple(sorted(vertices) if is_unordered else vertices)

    def write(self, value: Sequence[int], scope: Scope) -> list[Label]:
        return scope.graph.labelled(value)

    def absent(self, scope: Scope) -> tuple[int, ...]:
        return tuple(range(scope.graph.n)) if self.all else ()

    def from_text(self, text: str, scope: Scope) -> Sequence[Label]:
        graph, word = scope.graph, text.strip().lower()
        if word == "all":
            return graph.labels
        if word == "odd":
            degree = Counter(chain(graph.tails, graph.heads))
            return graph.labelled(v for v in range(graph.n) if degree[v] % 2)
        return [name for name in split_commas(text) if name]

    def rewrite(self, data: list[Label], change: Change) -> Any:
        count = Counter(kept(map(change.vertex, data)))
        members = [v for v, times in count.items() if times % 2 or not change.cancel]
        return members if self.size in (None, len(members)) else GONE

    def collections(self, data: list[Label], place: Place) -> Iterator[tuple[Place, Any]]:
        if self.size is None:
            yield place, data

    def sample(self, sampler: Sampler) -> Any:
        pool = sampler.drawn.get(self.within, range(sampler.n))
        count = sampler.rng.below(len(pool) + 1) if self.size is None else self.size
        return sampler.rng.sample(pool, count) if count <= len(pool) else GONE

    def words(self, data: list[Label], scope: Scope) -> Iterator[str]:
        return map(str, [len(data), *scope.graph.vertices(data)])

    def parse(self, words: Words) -> list[Label]:
        return [words.vertex() for _ in iter(words.has_more, False)]

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """Labels in any collection, a mask, or a dict of truth values."""
        if isinstance(raw, Mapping) and all(is_truth(x) or x in (0, 1) for x in raw.values()):
            raw = [label for label, is_in in raw.items() if is_in]
        entries = self.listed(raw)
        if is_mask(entries, scope.graph.n) or self._is_mask_of_bits(entries, scope):
            return list(compress(scope.graph.labels, entries))
        return entries if all(map(is_label, entries)) else self.refuse(raw)

    def _is_mask_of_bits(self, entries: list[Any], scope: Scope) -> bool:
        """Zeros and ones are labels for as long as they can be."""
        return _are_bits(entries, scope) and not self._can_be_labels(entries, scope)

    def _can_be_labels(self, bits: list[Any], scope: Scope) -> bool:
        return sorted(map(str, bits)) == sorted(map(str, scope.graph.labels))

    def describe(self, data: list[Label], scope: Scope) -> Iterator[str]:
        yield f"{self.about}: {braces(data)}"

    def draw(self, data: list[Label], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        if not self.all or len(data) < canvas.graph.n:
            canvas.highlight(canvas.graph.vertices(data), self.about)


@dataclass(frozen=True)
class Side(VertexSet):
    """One side of a cut. A library may give both sides, of which the first counts."""

    _: KW_ONLY
    proper: bool = True
    """False if it may hold every vertex."""

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        if isinstance(raw, Mapping):
            return super().adopt(raw, scope)
        entries = self.listed(raw)
        if len(entries) != 2 or any(map(is_scalar, entries)):
            return super().adopt(entries, scope)
        side, rest = (VertexSet.adopt(self, entry, scope) for entry in entries)
        if sorted(scope.vertices(side + rest, "the two sides")) != list(range(scope.graph.n)):
            raise InputError("the two sides do not hold each vertex once")
        return side

    def _can_be_labels(self, bits: list[Any], scope: Scope) -> bool:
        return not self.proper and super()._can_be_labels(bits, scope)  # they name every vertex

    def draw(self, data: list[Label], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        canvas.region(set(canvas.graph.vertices(data)), self.about)


@dataclass(frozen=True)
class AtVertices(Field):
    """A table {vertex: number}, which need not name every vertex."""

    amount: Amount
    _: KW_ONLY
    within: str = ""

    @property
    def shape(self) -> str:
        return f"{{{'terminal' if self.within else 'vertex'}: {self.amount.about}}}"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        if not isinstance(raw, Mapping):
            raise InputError(f"{place}: expected an object {self.shape}, not {quote(raw)}")
        vertices = read_distinct(list(raw), place, scope, self.within)
        numbers = (self.amount.read(x, f"{place}[{printable(v)}]", scope) for v, x in raw.items())
        return dict(zip(vertices, numbers, strict=True))

    def write(self, value: Any, scope: Scope) -> Any:
        return {scope.graph.labels[v]: self.amount.write(x, scope) for v, x in value.items()}

    def absent(self, scope: Scope) -> Any:
        return {}

    def rewrite(self, data: Any, change: Change) -> Any:
        """Vertices that become one add up their numbers, which keeps supplies in balance."""
        table: dict[Label, Any] = {}
        for label, number in data.items():
            if (vertex := change.vertex(label)) is not GONE:
                numbers = table.get(vertex, 0), self.amount.rewrite(number, change)
                table[vertex] = "inf" if "inf" in numbers else sum(numbers)
        return table

    def amounts(self, value: Any) -> Iterable[Number]:
        return [number for number in value.values() if number is not None]

    def collections(self, data: Any, place: Place) -> Iterator[tuple[Place, Any]]:
        yield place, data

    def sample(self, sampler: Sampler) -> Any:
        pool = sampler.drawn.get(self.within, range(sampler.n))
        return {v: self.amount.sample(sampler) for v in pool if sampler.rng.chance(0.6)}

    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        yield str(len(data))
        for label, number in data.items():
            yield str(scope.graph.vertex(label))
            yield from self.amount.words(number, scope)

    def parse(self, words: Words) -> Any:
        return {words.vertex(): words.number() for _ in iter(words.has_more, False)}

    def adopt(self, raw: Any, scope: Scope) -> Any:
        """A dict, or a number for each vertex in turn."""
        if not isinstance(raw, Mapping):
            entries = self.listed(raw)
            if len(entries) != scope.graph.n:
                self.refuse(raw)
            raw = dict(zip(scope.graph.labels, entries, strict=True))
        return {label: self.amount.adopt(number, scope) for label, number in raw.items()}

    def describe(self, data: Any, scope: Scope) -> Iterator[str]:
        yield f"{self.about}:"
        yield from (f"  {printable(label)}: {spelt(number)}" for label, number in data.items())

    def draw(self, data: Any, canvas: Canvas, beside: Mapping[str, Any]) -> None:
        if isinstance(data, Mapping):
            labels = {canvas.graph.vertex(label): spelt(x) for label, x in data.items()}
            canvas.on_vertices(labels, self.amount.about)


@dataclass(frozen=True)
class PerVertex(AtVertices):
    """A table that names every vertex, or one number for them all. Its value is a tuple."""

    _: KW_ONLY
    brief: bool = False
    """Whether equal numbers are written as one."""

    @property
    def shape(self) -> str:
        return f"{super().shape} for every vertex, or one number for all"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        graph = scope.graph
        if not isinstance(raw, Mapping):
            return (self.amount.read(raw, place, scope),) * graph.n
        table = super().read(raw, place, scope)
        for vertex in range(graph.n):
            if vertex not in table:
                raise InputError(f"{place}: vertex {graph.vertex_name(vertex)} has none")
        return tuple(table[vertex] for vertex in range(graph.n))

    def write(self, value: Any, scope: Scope) -> Any:
        if self.brief and len(set(value)) == 1:
            return self.amount.write(value[0], scope)
        return super().write(dict(enumerate(value)), scope)

    def absent(self, scope: Scope) -> None:
        return None

    def rewrite(self, data: Any, change: Change) -> Any:
        if isinstance(data, Mapping):
            return super().rewrite(data, change)
        return self.amount.rewrite(data, change)

    def amounts(self, value: Any) -> Iterable[Number]:
        return [number for number in value if number is not None]

    def collections(self, data: Any, place: Place) -> Iterator[tuple[Place, Any]]:
        return iter(())

    def sample(self, sampler: Sampler) -> Any:
        return {vertex: self.amount.sample(sampler) for vertex in range(sampler.n)}

    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        if isinstance(data, Mapping):
            return super().words(data, scope)
        return self.amount.words(data, scope)

    def parse(self, words: Words) -> Any:
        return [words.number() for _ in iter(words.has_more, False)]


def read_distinct(raws: Sequence[Any], place: str, scope: Scope, within: str) -> list[int]:
    vertices, name = scope.vertices(raws, place), scope.graph.vertex_name
    if len(set(vertices)) < len(vertices):
        repeat = next(vertex for vertex, times in Counter(vertices).items() if times > 1)
        raise InputError(f"{place}: {name(repeat)} is listed twice")
    for vertex in vertices if within else ():
        if vertex not in scope.members(within):
            raise InputError(f"{place}: {name(vertex)} is not a {within.removesuffix('s')}")
    return vertices


def is_label(raw: object) -> bool:
    return type(raw) is int or (isinstance(raw, str | Integral) and not isinstance(raw, bool))


def _are_bits(entries: list[Any], scope: Scope) -> bool:
    is_bit = (is_scalar(entry) and entry in (0, 1) for entry in entries)
    return len(entries) == scope.graph.n > 0 and all(is_bit)
