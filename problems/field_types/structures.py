"""The larger parts of answers, each with its own way of being shown and drawn."""

from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from itertools import chain
from typing import Any

from tightcut.problems.field_types.amounts import Amount
from tightcut.problems.field_types.base import Canvas, Field, Scope, is_scalar
from tightcut.problems.field_types.edge_sets import EdgeSet, Walk, parallel_edges
from tightcut.problems.field_types.lists import ForEach, ListOf, Maybe, Record, Row
from tightcut.problems.field_types.vertices import Side, Vertex, VertexSet
from tightcut.problems.graph import printable
from tightcut.problems.numbers import ANSWER_DIGITS, ratio, read_number, spell
from tightcut.problems.wording import braces, counted, spelt

_ENDS = Row([Vertex("s"), Vertex("t")])
_PATH = Record({"ends": _ENDS, "amount": Amount(), "edges": Walk("edges in order", weighed=False)})
_MEMBERS = EdgeSet("edges", weighed=False)
_LINK = Row([Vertex("u"), Vertex("v"), Amount("weight")])
_DISTANCES = ForEach(Maybe(Amount("distance", signed=True)), of="vertices")
_BLOSSOM = Record(
    {"vertices": VertexSet("the set"), "edges": EdgeSet("edges of its cut", weighed=False)}
)


@dataclass(frozen=True)
class Paths(ListOf):
    item: Field = _PATH
    _: KW_ONLY
    about: str = "paths, each with the amount that it carries"
    line: str = "path"

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        graph = scope.graph
        yield counted(len(data), "path") + (":" if data else "")
        for path in data:
            walk = [graph.vertex(path["ends"][0])]
            for edge in path["edges"]:
                walk.append(graph.tails[edge] + graph.heads[edge] - walk[-1])
            yield f"  {spelt(path['amount'])} along {' → '.join(map(graph.vertex_name, walk))}"

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        by_ends: dict[tuple[int, ...], list[dict[str, Any]]] = {}
        for path in data:
            by_ends.setdefault(tuple(sorted(canvas.graph.vertices(path["ends"]))), []).append(path)
        for ends, group in sorted(by_ends.items()):
            amount = sum(read_number(path["amount"], ANSWER_DIGITS) for path in group)
            edges = dict.fromkeys(chain.from_iterable(path["edges"] for path in group))
            canvas.strand(
                edges, f"{'–'.join(map(canvas.graph.vertex_name, ends))}: {spell(amount)}"
            )


@dataclass(frozen=True)
class Packing(ListOf):
    """Weighted members, of which `about` names one."""

    _: KW_ONLY
    line: str = "member"

    @classmethod
    def of(cls, noun: str, members: Field = _MEMBERS) -> "Packing":
        return cls(Record({"weight": Amount("weight"), "members": members}), about=noun)

    @property
    def meaning(self) -> str:
        return f"each {self.about}, and how much of it is packed"

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        yield f"packing of {counted(len(data), self.about)}, by position:"
        yield from (f"  {spelt(entry['weight'])} × {braces(entry['members'])}" for entry in data)

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        for entry in data:
            canvas.strand(entry["members"], f"weight {spelt(entry['weight'])}")


@dataclass(frozen=True)
class Links(ListOf):
    """Weighted pairs of vertices that need not be edges."""

    item: Field = _LINK

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        yield f"{self.about} of {counted(len(data), 'link')}:"
        yield from (f"  {printable(u)}–{printable(v)}: {spelt(weight)}" for u, v, weight in data)

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        for u, v, weight in data:
            canvas.chord(canvas.graph.vertices([u, v]), self.about, spelt(weight))


@dataclass(frozen=True)
class Blossoms(ListOf):
    """Sets of vertices, each with some edges of its cut. Only the first is drawn."""

    item: Field = _BLOSSOM

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        for worst in data[:1]:
            canvas.region(set(canvas.graph.vertices(worst["vertices"])), "worst inequality")
            canvas.strand(worst["edges"], "its teeth")


@dataclass(frozen=True)
class VertexSets(ListOf):
    item: Field = field(default=Side())

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        lower: list[tuple[set[int], int]] = []
        for vertices in sorted((set(canvas.graph.vertices(labels)) for labels in data), key=len):
            height = max((level + 1 for other, level in lower if other & vertices), default=0)
            lower.append((vertices, height))
            canvas.region(vertices, self.about, height=height)


@dataclass(frozen=True)
class NestedSets(ListOf):
    """A proof's `innermost`, which with `vertices`, `parents` and `weights` lists nested sets."""

    item: Field = field(default=Amount("position", whole=True))

    def draw(self, data: list[int], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        members: list[set[int]] = [set() for _ in beside["parents"]]
        heights = [0] * len(members)
        denominator = read_number(beside.get("denominator", 1), ANSWER_DIGITS)
        for vertex, home in zip(canvas.graph.vertices(beside["vertices"]), data, strict=True):
            members[home].add(vertex)
        for index, parent in enumerate(beside["parents"]):
            weight = ratio(read_number(beside["weights"][index], ANSWER_DIGITS), denominator)
            if weight:
                canvas.region(members[index], self.about, spell(weight), heights[index])
            if parent is not None:
                members[parent] |= members[index]
                heights[parent] = max(heights[parent], heights[index] + bool(weight))


@dataclass(frozen=True)
class Distances(ForEach):
    """A row for each source, with a number or null for each vertex. The first row is drawn."""

    item: Field = _DISTANCES
    _: KW_ONLY
    of: str = "sources"
    line: str = "distances"

    shape = "for each source and each vertex a number or null, as lists or as dicts"

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        for source, row in zip(scope.keys(self.of), data, strict=True):
            pairs = zip(scope.graph.labels, row, strict=True)
            found = [f"{printable(label)}: {spelt(x)}" for label, x in pairs if x is not None]
            yield f"from {printable(source)}: {braces(found)}"

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        for row in data[:1]:
            labels = {vertex: spelt(x) for vertex, x in enumerate(row) if x is not None}
            canvas.on_vertices(labels, "distance from the first source")


@dataclass(frozen=True)
class _Parents(ForEach):
    def _adopt_entry(self, key: Any, raw: Any, scope: Scope) -> Any:
        """Some libraries list every predecessor, and some mark having none by the vertex itself."""
        if not is_scalar(raw):
            raw = next(iter(self.listed(raw)), None)
        return None if raw == key else self.item.adopt(raw, scope)


@dataclass(frozen=True)
class Predecessors(ForEach):
    """A row for each source, with the vertex before each vertex, or null."""

    item: Field = _Parents(Maybe(Vertex()), of="vertices")
    _: KW_ONLY
    of: str = "sources"
    line: str = "predecessors"

    shape = "for each source and each vertex a vertex or null, as lists or as dicts"

    def describe(self, data: list[Any], scope: Scope) -> Iterator[str]:
        for source, row in zip(scope.keys(self.of), data, strict=True):
            pairs = zip(row, scope.graph.labels, strict=True)
            found = [f"{printable(u)}→{printable(v)}" for u, v in pairs if u is not None]
            yield f"tree from {printable(source)}: {braces(found)}"

    def draw(self, data: list[Any], canvas: Canvas, beside: Mapping[str, Any]) -> None:
        graph, between = canvas.graph, parallel_edges(Scope(canvas.graph))
        for row in data[:1]:
            steps = (between[graph.vertex(u), v] for v, u in enumerate(row) if u is not None)
            edges = [min(parallel, key=graph.weights.__getitem__) for parallel in steps]
            canvas.strand(edges, "shortest paths from the first source")
