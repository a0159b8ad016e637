"""The one declaration of a problem, from which all that handles its data takes the types."""

import keyword
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, Literal

from tightcut.problems.errors import InputError, Misshapen, located, quote
from tightcut.problems.field_types import Edges, Field
from tightcut.problems.field_types.base import GONE, NO_GRAPH, Change, Sampler, Scope, Typed, kept
from tightcut.problems.fields import Fields
from tightcut.problems.graph import Label
from tightcut.problems.numbers import ANSWER_DIGITS, INSTANCE_DIGITS, Number, common_denominator

_NAME = re.compile(r"[a-z0-9]+([-_][a-z0-9]+)*", re.IGNORECASE)
_RESERVED = ("format", "problem", "name", "graph", "origins", "notes", "vertices", "declaration")


@dataclass(frozen=True, eq=False)
class Problem:
    """A problem's name, its meaning in one line, and the types of its fields.

    `sense` is "min", "max", or "decide" if the answer is only `feasible` or `infeasible`. A problem
    on a graph declares `edges`, `arcs`, or both if an instance may have either.

    The functions are for a problem of one's own. Each gets the instance as a dict, as solvers do.
    """

    name: str
    meaning: str
    _: KW_ONLY
    sense: Literal["min", "max", "decide"]
    fields: Mapping[str, Field | Edges]
    solution: Mapping[str, Field]
    proof: Mapping[str, Field] = field(default_factory=dict)
    """The fields of a certificate that a drawing shows."""
    topic: str = ""
    """Its page in the manual."""
    paper: str = ""
    also_called: tuple[str, ...] = ()
    """Names that people try, from which an error points here."""

    test: Callable[[dict[str, Any], dict[str, Any]], Any] | None = None
    """Takes a solution. Returns its value, or True if there is none to have, or raises Rejected."""
    checker: Callable[[dict[str, Any], dict[str, Any]], bool] | None = None
    """Takes an answer. Returns True if its certificate proves that nothing is better or exists."""
    reference: Callable[[dict[str, Any]], Any] | None = None
    """A solver whose word is taken where no certificate settles the matter."""
    valid: Callable[[dict[str, Any]], bool] | None = None
    """Says whether an instance of the right types is one of this problem."""

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not _NAME.fullmatch(self.name):
            raise InputError(f"a problem's name is like 'vertex-cover', not {quote(self.name)}")
        if self.sense not in ("min", "max", "decide"):
            raise InputError(f"sense: expected 'min', 'max' or 'decide', not {quote(self.sense)}")
        for name, kind in self.fields.items():
            if not name.isidentifier() or keyword.iskeyword(name) or name in _RESERVED:
                raise InputError(f"{quote(name)} cannot be the name of a field")
            if isinstance(kind, Edges) and name != kind.key:
                raise InputError(f"the field of {type(kind).__name__} is called {kind.key!r}")
        for name, kind in (*self.others.items(), *self.solution.items(), *self.proof.items()):
            if not isinstance(kind, Field):
                raise InputError(f"{name}: expected a type such as VertexSet(), not {quote(kind)}")

    @cached_property
    def graphs(self) -> dict[str, Edges]:
        """The fields that can hold the graph, of which an instance has one."""
        return {name: kind for name, kind in self.fields.items() if isinstance(kind, Edges)}

    @cached_property
    def others(self) -> dict[str, Field]:
        return {name: kind for name, kind in self.fields.items() if not isinstance(kind, Edges)}

    @cached_property
    def required(self) -> tuple[str, ...]:
        graph = tuple(self.graphs) if len(self.graphs) == 1 else ()
        return graph + tuple(name for name, kind in self.others.items() if not kind.optional)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Every field that an instance can have."""
        return (*self.graphs, *["vertices"] * bool(self.graphs), *self.others)

    @cached_property
    def optional(self) -> tuple[str, ...]:
        return tuple(name for name in self.names if name not in self.required)

    def graph_key(self, data: Collection[str]) -> str | None:
        """Return which of `edges` and `arcs` these fields have, if the problem has a graph."""
        keys = [name for name in self.graphs if name in data]
        if len(keys) != 1 and self.graphs:
            wanted = " or ".join(map(repr, self.graphs)) + ", not both" * bool(keys)
            raise InputError(f"a {self.name} instance needs the field {wanted}")
        return keys[0] if keys else None

    def _edges(self, values: Mapping[str, Any]) -> Edges:
        return self.graphs["arcs" if values["graph"].directed else "edges"]

    def scope(self, values: Mapping[str, Any]) -> Scope:
        """Return what an answer's fields refer to, given an instance's attributes."""
        graph = values.get("graph", NO_GRAPH)
        return Scope(graph, values, digits=ANSWER_DIGITS, maximises=self.sense == "max")

    def read(self, data: Fields, aliases: Mapping[str, Label] | None = None) -> dict[str, Any]:
        """Validate each field by its type, and return the attributes of an instance."""
        values = {}
        if key := self.graph_key(data):
            values = self.graphs[key].read(data[key], data.get("vertices", ()), Scope())
        return self.read_onto(values, data, aliases)

    def read_onto(
        self, values: Mapping[str, Any], data: Fields, aliases: Mapping[str, Label] | None = None
    ) -> dict[str, Any]:
        """The same, given the attributes that the edges have become."""
        values = dict(values)
        scope = Scope(values.get("graph", NO_GRAPH), values, aliases or {})
        has_amounts = bool(self.graphs) and len(self._edges(values).columns) > 1
        for name, kind in self.others.items():
            if name in data:
                raw = data[name]
                if isinstance(raw, Typed):
                    with located(name):
                        raw = kind.from_text(str(raw), scope)
                values[name] = kind.read(raw, name, scope)
                has_amounts = has_amounts or any(kind.amounts(values[name]))
            elif kind.optional:
                values[name] = kind.absent(scope)
            else:
                raise InputError(f"a {self.name} instance needs the field {name!r}")
        if has_amounts:  # they get added to each other, so the limit holds for all together
            common_denominator(self.amounts(values), INSTANCE_DIGITS)
        return values

    def write(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Return what `read` takes, in new lists and dicts, with numbers as int or Fraction."""
        if not self.graphs:
            return self.write_others(values)
        edges = self._edges(values)
        graph = {"vertices": list(values["graph"].labels), edges.key: edges.write(values)}
        return graph | self.write_others(values)

    def write_others(self, values: Mapping[str, Any]) -> dict[str, Any]:
        scope = self.scope(values)
        return {
            name: kind.write(values[name], scope)
            for name, kind in self.others.items()
            if kind.is_stated(values[name], scope)
        }

    def amounts(self, values: Mapping[str, Any]) -> Iterator[Number]:
        """Yield every weight, demand and bound of an instance."""
        if self.graphs:
            yield from self._edges(values).amounts(values)
        for name, kind in self.others.items():
            if values[name] is not None:
                yield from kind.amounts(values[name])

    def rewrite(self, data: Fields, change: Change) -> dict[str, Any]:
        """Return an edited copy of what `write` gave. It need not be a valid instance."""
        edited = {}
        if key := self.graph_key(data):
            edited["vertices"] = list(dict.fromkeys(kept(map(change.vertex, data["vertices"]))))
            edited[key], change = self.graphs[key].rewrite(data[key], change)
        return edited | rewrite_each(self.others, data, change)

    def sample(self, sampler: Sampler, wanted: Collection[str] = ()) -> dict[str, Any]:
        """Return random fields, with the `wanted` optional ones. They need not be valid."""
        data = sampler.drawn = {}
        if self.graphs:
            key = next((key for key in self.graphs if key in wanted), next(iter(self.graphs)))
            data |= {"vertices": list(range(sampler.n)), key: self.graphs[key].sample(sampler)}
        for name, kind in self.others.items():
            if (name in wanted or not kind.optional) and (
                drawn := kind.sample(sampler)
            ) is not GONE:
                data[name] = drawn
        return data

    def adopt(self, raw: Any, values: Mapping[str, Any]) -> dict[str, Any]:
        """Return a solution as the checker reads it, from the shapes that libraries give.

        The first field may come bare, if no other is needed. Raises Misshapen for what is no
        solution at all, and InputError for one that names what the instance does not have.
        """
        first, *rest = self.solution
        if not isinstance(raw, Mapping) or self.solution.keys().isdisjoint(raw):
            if not all(self.solution[name].optional for name in rest):
                raise self._misshapen(raw)
            if isinstance(raw, Mapping) and not _is_keyed_by_vertices(raw, self.scope(values)):
                raise self._misshapen(raw)
            raw = {first: raw}
        needed = {name for name, kind in self.solution.items() if not kind.optional}
        solution, scope = dict.fromkeys(n for n in raw if n in needed), self.scope(values)
        is_empty = bool(self.graphs) and scope.graph.n == 0  # so there is no vertex to name
        given = {name for name, part in raw.items() if part is not None or is_empty}
        if not (raw.keys() <= self.solution.keys() and needed <= given):
            raise self._misshapen(raw)
        for name, part in raw.items():
            if part is not None:
                with located(name):
                    solution[name] = self.solution[name].adopt(part, scope)
        return solution

    def _misshapen(self, raw: object) -> Misshapen:
        shapes = "; ".join(f"{name!r}, {kind.shape}" for name, kind in self.solution.items())
        return Misshapen(f"expected a dict with {shapes}; not {quote(raw)}")


def rewrite_each(kinds: Mapping[str, Field], data: Fields, change: Change) -> dict[str, Any]:
    """Edit those fields of an instance or a solution that it has, and drop the deleted ones."""
    edited = ((name, kinds[name].rewrite(data[name], change)) for name in kinds if name in data)
    return {name: part for name, part in edited if part is not GONE}


def _is_keyed_by_vertices(keys: Iterable[Any], scope: Scope) -> bool:
    return all(not isinstance(key, str) or key in scope.graph.labels for key in keys)
