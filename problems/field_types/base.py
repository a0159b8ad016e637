"""What every field's type can do, and what it is handed to do it.

A field has two forms. Its *data* is what JSON holds, with vertices by label and exact numbers. Its
*value* is what the instance holds, with vertices numbered from 0. Only `read` and `write` deal in
values.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, NoReturn, Protocol, TypeAlias, TypeVar

from tightcut.problems.errors import InputError, Misshapen, quote
from tightcut.problems.graph import Graph, Label
from tightcut.problems.numbers import INSTANCE_DIGITS, Number

T = TypeVar("T")

Place: TypeAlias = tuple[str | int, ...]
"""The keys and positions that lead to a part of some data."""

GONE: Any = object()
"""Stands for what a `Change` has deleted."""

NO_GRAPH = Graph((), (), (), ())


class Typed(str):
    """A field as it was typed on the command line, such as "a,b,c" or "odd"."""


@dataclass
class Scope:
    """What a field can refer to: the graph, and the values of the instance's other fields."""

    graph: Graph = NO_GRAPH
    values: Mapping[str, Any] = field(default_factory=dict)
    aliases: Mapping[str, Label] = field(default_factory=dict)
    """Other names that a file gives its vertices."""
    digits: int = INSTANCE_DIGITS
    maximises: bool = False
    _sets: dict[str, set[int]] = field(default_factory=dict)

    def members(self, name: str) -> set[int]:
        if name not in self._sets:
            self._sets[name] = set(self.values[name])
        return self._sets[name]

    def vertices(self, raws: Sequence[Any], place: str) -> list[int]:
        if self.aliases:
            raws = [self.aliases.get(str(raw), raw) for raw in raws]
        try:
            return self.graph.vertices(raws)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None

    def keys(self, name: str) -> Sequence[Any]:
        """Return what names the entries of a list: labels for vertices, or else positions."""
        if name == "vertices":
            return self.graph.labels
        if name == "edges":
            return range(self.graph.m)
        return self.graph.labelled(self.values[name])


def _same(thing: Any, *_: Any) -> Any:
    return thing


@dataclass(frozen=True)
class Change:
    """An edit of some data: relabelling, deleting and rescaling are all one of these."""

    vertex: Callable[[Label], Any] = _same
    """Returns the new label, or GONE."""
    position: Callable[[int, str], Any] = _same
    """Takes a position and the name of its list, which is "edges" for arcs too."""
    amount: Callable[[Number, Any], Number] = _same
    """Takes a number and its `Amount`."""
    cancel: bool = False
    """Whether a set loses a vertex that it comes to hold twice, which keeps its parity."""
    least: int = 0
    """An inner set that shrinks to fewer entries than this is deleted whole."""


class Chance(Protocol):
    def below(self, bound: int) -> int: ...
    def chance(self, probability: float) -> bool: ...
    def choice(self, items: Sequence[T]) -> T: ...
    def sample(self, items: Iterable[T], count: int) -> list[T]: ...


@dataclass
class Sampler:
    """The makings of a random instance on the vertices 0 to n − 1."""

    rng: Chance
    n: int
    pairs: Sequence[tuple[int, int]]
    number: Callable[[Any], Number]
    """Draws one number for an `Amount`, which then mends its sign and wholeness."""
    drawn: dict[str, Any] = field(default_factory=dict)
    """The data of the fields so far."""


class Words(Protocol):
    """The rest of a line in the plain format."""

    def number(self) -> Any: ...
    def vertex(self) -> Label: ...
    def skip_missing(self, *, of_vertex: bool) -> bool:
        """Pass over the next word if it says that there is nothing here."""

    def has_more(self) -> bool:
        """Say whether a list goes on. It ends at a semicolon, which is passed over."""


class Canvas(Protocol):
    """What a field can ask of a drawing. Each `name` goes into the legend."""

    graph: Graph

    def highlight(self, vertices: Iterable[int], name: str) -> None: ...
    def strand(self, edges: Iterable[int], name: str) -> None: ...
    def region(self, vertices: set[int], name: str, label: str = "", height: int = 0) -> None: ...
    def chord(self, ends: Sequence[int], name: str, label: str) -> None: ...
    def on_edges(self, labels: Mapping[int, str], name: str) -> None: ...
    def on_vertices(self, labels: Mapping[int, str], name: str) -> None: ...


@dataclass(frozen=True)
class Field(ABC):
    _: KW_ONLY
    about: str = ""
    """What it is, in a few words."""
    optional: bool = False
    always_stated: bool = False
    """Whether an optional field is written even when it has the value that its absence means."""
    line: str = ""
    """For a list in a solution: the word that begins each entry's line in the plain format."""

    metavar: ClassVar[str] = ""
    """Set if the field has a flag of its own on the command line."""
    is_indexed: ClassVar[bool] = False
    """Whether other fields name its entries by position."""

    @property
    @abstractmethod
    def shape(self) -> str:
        """The form of its data, for the manual and for messages."""

    @property
    def meaning(self) -> str:
        return self.about

    @property
    def if_absent(self) -> str:
        """What the manual says of it, if it is optional."""
        return "optional"

    @abstractmethod
    def read(self, raw: Any, place: str, scope: Scope) -> Any:
        """Validate data, and return the value. An error begins with `place`."""

    def write(self, value: Any, scope: Scope) -> Any:
        """Return the data, in new lists and dicts."""
        return value

    def absent(self, scope: Scope) -> Any:
        """Return the value of an optional field that is left out."""
        return None

    def is_stated(self, value: Any, scope: Scope) -> bool:
        """Say whether an instance's data holds this field."""
        return not self.optional or self.always_stated or bool(value != self.absent(scope))

    def from_text(self, text: str, scope: Scope) -> Any:
        """Return the data that a flag's text stands for."""
        return text

    @abstractmethod
    def rewrite(self, data: Any, change: Change) -> Any:
        """Return an edited copy, or GONE."""

    def amounts(self, value: Any) -> Iterable[Number]:
        """Return its weights, demands and bounds, but no position, vertex or infinity."""
        return ()

    def collections(self, data: Any, place: Place) -> Iterator[tuple[Place, Any]]:
        """Yield the lists and tables in it from which any entry can be dropped."""
        return iter(())

    @abstractmethod
    def sample(self, sampler: Sampler) -> Any:
        """Return random data, or GONE if there is nothing to choose from."""

    @abstractmethod
    def words(self, data: Any, scope: Scope) -> Iterator[str]:
        """Yield it as an instance's plain format spells it."""

    @abstractmethod
    def parse(self, words: Words) -> Any:
        """Read it from a line of a plain answer."""

    def adopt(self, raw: Any, scope: Scope) -> Any:
        """Return as data what a library gave in a shape of its own. Floats stay floats.

        Raises Misshapen if it is nothing of the kind. Whether it is right is the checker's matter.
        """
        return raw

    def describe(self, data: Any, scope: Scope) -> Iterator[str]:
        """Yield lines that show a person data that has passed the checker."""
        yield f"{self.about}: {' '.join(self.words(data, scope))}"

    def draw(self, data: Any, canvas: Canvas, beside: Mapping[str, Any]) -> None:  # noqa: B027
        """Put checked data on a drawing. `beside` holds it and its sibling fields."""

    def refuse(self, raw: object) -> NoReturn:
        raise Misshapen(f"expected {self.shape}, not {quote(raw)}")

    def listed(self, raw: Any) -> list[Any]:
        """Return the entries of any list, set, array or generator that a library may give."""
        if hasattr(raw, "tolist"):
            raw = raw.tolist()
        if isinstance(raw, str | bytes | Mapping) or not isinstance(raw, Iterable):
            self.refuse(raw)
        return list(raw)


@dataclass(frozen=True)
class Named(Field):
    """A field whose first argument says what it is."""

    about: str = ""


def kept(entries: Iterable[Any]) -> list[Any]:
    return [entry for entry in entries if entry is not GONE]


def is_scalar(raw: object) -> bool:
    if isinstance(raw, (int, float, str)):
        return True
    return getattr(raw, "ndim", None) == 0 or not isinstance(raw, Iterable)


def is_mask(entries: Sequence[Any], size: int) -> bool:
    """Say whether these are truth values, one for each of `size` things."""
    return len(entries) == size > 0 and all(map(is_truth, entries))


def is_truth(raw: object) -> bool:
    return isinstance(raw, bool) or getattr(getattr(raw, "dtype", None), "kind", "") == "b"
