"""Types that are made of other types."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import chain
from typing import Any

from tightcut.problems.errors import InputError, Misshapen, located, quote
from tightcut.problems.field_types.amounts import is_infinite
from tightcut.problems.field_types.base import (
    GONE,
    Change,
    Field,
    Place,
    Sampler,
    Scope,
    Words,
    is_scalar,
    kept,
)
from tightcut.problems.field_types.vertices import Vertex, is_label
from tightcut.problems.fields import read_list
from tightcut.problems.numbers import Number


@dataclass(frozen=True)
class ListOf(Field):
    item: Field
    _: KW_ONLY
    length: int | None = None

    @property
    def shape(self) -> str:
        return f"{f'{self.length} entries' if self.length else 'a list'}, each {self.item.shape}"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        entries, length = read_list(raw, place), self._length(scope)
        if length not in (None, len(entries)):
            raise InputError(f"{place}: expected {length} entries, not {len(entries)}")
        return tuple(self.item.read(x, f"{place}[{i}]", scope) for i, x in enumerate(entries))

    def _length(self, scope: Scope) -> int | None:
        return self.length

    def write(self, value: Sequence[Any], scope: Scope) -> list[Any]:
        return [self.item.write(entry, scope) for entry in value]

    def rewrite(self, data: list[Any], change: Change) -> Any:
        entries = []
        for old in data:
            new = self.item.rewrite(old, change)
            if not isinstance(new, list) or len(new) >= min(change.least, len(old)):
                entries.append(new)
        return kept(entries) if self.length in (None, len(kept(entries))) else GONE

    def amounts(self, value: Sequence[Any]) -> Iterable[Number]:
        return chain.from_iterable(map(self.item.amounts, value))

    def collections(self, data: list[Any], place: Place) -> Iterator[tuple[Place, Any]]:
        if self.length is None:
            yield place, data
        for index, entry in enumerate(data):
            yield from self.item.collections(entry, (*place, index))

    def sample(self, sampler: Sampler) -> Any:
        count = self.length or sampler.rng.below(sampler.n + 1)
        return kept(self.item.sample(sampler) for _ in range(count))

    def words(self, data: list[Any], scope: Scope) -> Iterator[str]:
        yield str(len(data))
        for entry in data:
            yield from self.item.words(entry, scope)

    def parse(self, words: Words) -> list[Any]:
        return [self.item.parse(words) for _ in iter(words.has_more, False)]

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        return [self.item.adopt(entry, scope) for entry in self.listed(raw)]

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        yield f"{self.about}:"
        yield from (f"  {quote(entry)}" for entry in data)


@dataclass(frozen=True)
class ForEach(ListOf):
    """A list with one entry for each of the "vertices", the "edges", or a set of vertices."""

    _: KW_ONLY
    of: str

    @property
    def shape(self) -> str:
        return f"a list with, for each of the {self.of}, {self.item.shape}"

    def _length(self, scope: Scope) -> int:
        return len(scope.keys(self.of))

    def rewrite(self, data: list[Any], change: Change) -> Any:
        entries = [self.item.rewrite(entry, change) for entry in data]
        return GONE if any(entry is GONE for entry in entries) else entries

    def collections(self, data: list[Any], place: Place) -> Iterator[tuple[Place, Any]]:
        return iter(())

    def sample(self, sampler: Sampler) -> Any:
        keys = sampler.pairs if self.of == "edges" else sampler.drawn.get(self.of, range(sampler.n))
        return [self.item.sample(sampler) for _ in keys]

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        """A list in order, or a dict by vertex. A lone row serves where there is one key."""
        keys = scope.keys(self.of)
        raw = raw if isinstance(raw, Mapping) else self.listed(raw)
        if len(keys) == 1 and isinstance(self.item, ForEach) and self._is_one_row(raw, scope):
            raw = [raw]
        if isinstance(raw, Mapping):
            if not all(map(is_label, raw)):
                self.refuse(raw)
            table = dict(zip(scope.graph.vertices(list(raw)), raw.values(), strict=True))
            raw = [table.get(vertex) for vertex in scope.graph.vertices(keys)]
        if len(raw) != len(keys):
            raise Misshapen(f"expected an entry for each of {len(keys)} {self.of}, not {len(raw)}")
        return [self._adopt_entry(key, x, scope) for key, x in zip(keys, raw, strict=True)]

    def _adopt_entry(self, key: Any, raw: Any, scope: Scope) -> Any:
        return self.item.adopt({} if raw is None and isinstance(self.item, ForEach) else raw, scope)

    def _is_one_row(self, raw: Any, scope: Scope) -> bool:
        entries = list(raw.values() if isinstance(raw, Mapping) else raw)
        if any(isinstance(entry, Mapping) for entry in entries):
            return False
        return len(entries) != 1 or is_scalar(entries[0]) or len(entries[0]) != scope.graph.n


@dataclass(frozen=True)
class Maybe(Field):
    """An entry that may be null. Libraries say so with an infinity, or a negative vertex."""

    item: Field

    @property
    def shape(self) -> str:
        return f"{self.item.shape} or null"

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        return None if raw is None else self.item.read(raw, place, scope)

    def write(self, value: Any, scope: Scope) -> Any:
        return None if value is None else self.item.write(value, scope)

    def rewrite(self, data: Any, change: Change) -> Any:
        return None if data is None else self.item.rewrite(data, change)

    def amounts(self, value: Any) -> Iterable[Number]:
        return () if value is None else self.item.amounts(value)

    def sample(self, sampler: Sampler) -> Any:
        return None if sampler.rng.chance(0.2) else self.item.sample(sampler)

    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        return iter(["null"]) if data is None else self.item.words(data, scope)

    def parse(self, words: Words) -> Any:
        is_missing = words.skip_missing(of_vertex=isinstance(self.item, Vertex))
        return None if is_missing else self.item.parse(words)

    def adopt(self, raw: Any, scope: Scope) -> Any:
        if raw is None or (not is_label(raw) and is_infinite(raw)):
            return None
        if not isinstance(self.item, Vertex):
            return None if is_infinite(raw) else self.item.adopt(raw, scope)
        if isinstance(raw, float) and math.isnan(raw):
            return None
        is_negative = is_label(raw) and not isinstance(raw, str) and raw < 0
        return (
            None if is_negative and raw not in scope.graph.labels else self.item.adopt(raw, scope)
        )


@dataclass(frozen=True)
class Row(Field):
    """A list of fixed length whose entries have their own types, such as [s, t, amount]."""

    items: Sequence[Field]

    @property
    def shape(self) -> str:
        return f"[{', '.join(item.about or item.shape for item in self.items)}]"

    def _paired(self, entries: Iterable[Any]) -> Iterator[tuple[Field, Any]]:
        return zip(self.items, entries, strict=True)

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        entries = read_list(raw, place)
        if len(entries) != len(self.items):
            raise InputError(f"{place}: expected {self.shape}, not {quote(raw)}")
        return tuple(item.read(entry, place, scope) for item, entry in self._paired(entries))

    def write(self, value: Sequence[Any], scope: Scope) -> list[Any]:
        return [item.write(entry, scope) for item, entry in self._paired(value)]

    def rewrite(self, data: list[Any], change: Change) -> Any:
        entries = kept(item.rewrite(entry, change) for item, entry in self._paired(data))
        return entries if len(entries) == len(data) else GONE

    def amounts(self, value: Sequence[Any]) -> Iterable[Number]:
        return chain.from_iterable(item.amounts(entry) for item, entry in self._paired(value))

    def sample(self, sampler: Sampler) -> Any:
        entries = kept(item.sample(sampler) for item in self.items)
        return entries if len(entries) == len(self.items) else GONE

    def words(self, data: list[Any], scope: Scope) -> Iterator[str]:
        yield str(len(data))
        for item, entry in self._paired(data):
            yield from item.words(entry, scope)

    def parse(self, words: Words) -> list[Any]:
        return [item.parse(words) for item in self.items]

    def adopt(self, raw: Any, scope: Scope) -> list[Any]:
        if len(entries := self.listed(raw)) != len(self.items):
            self.refuse(raw)
        return [item.adopt(entry, scope) for item, entry in self._paired(entries)]


@dataclass(frozen=True)
class Record(Field):
    """An object with named entries. In all but its data's spelling it is a `Row`."""

    fields: Mapping[str, Field]

    @property
    def shape(self) -> str:
        entries = (f'"{name}": {field.about or field.shape}' for name, field in self.fields.items())
        return f"{{{', '.join(entries)}}}"

    @property
    def _row(self) -> Row:
        return Row(list(self.fields.values()))

    def _entries(self, data: Any) -> list[Any]:
        if not isinstance(data, Mapping) or set(data) != set(self.fields):
            self.refuse(data)
        return [data[name] for name in self.fields]

    def _named(self, entries: Any) -> Any:
        return GONE if entries is GONE else dict(zip(self.fields, entries, strict=True))

    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        with located(place):
            entries = self._entries(raw)
        return self._row.read(entries, place, scope)

    def write(self, value: Sequence[Any], scope: Scope) -> Any:
        return self._named(self._row.write(value, scope))

    def rewrite(self, data: Any, change: Change) -> Any:
        return self._named(self._row.rewrite(self._entries(data), change))

    def amounts(self, value: Sequence[Any]) -> Iterable[Number]:
        return self._row.amounts(value)

    def sample(self, sampler: Sampler) -> Any:
        return self._named(self._row.sample(sampler))

    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        return self._row.words(self._entries(data), scope)

    def parse(self, words: Words) -> Any:
        return self._named(self._row.parse(words))

    def adopt(self, raw: Any, scope: Scope) -> Any:
        return self._named(self._row.adopt(self._entries(raw), scope))
