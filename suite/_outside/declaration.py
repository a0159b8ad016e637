"""What an outside solver says of itself: which instances it takes, and how exact it is."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from fractions import Fraction
from typing import Any

from tightcut.problems.catalogue import kind_of, problem_names, require_problem
from tightcut.problems.errors import InputError, Unsupported, located, quote, unknown
from tightcut.problems.graph import Graph
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import Number, is_decimal, read_number, spell

ATTRIBUTE = "tightcut"
"""The attribute of a function that holds its declaration, as a plain dict."""
DEFAULT_TOLERANCE = Fraction(1, 10**9)

_LOOSEST_TOLERANCE = Fraction(1, 1000)
_POWER = re.compile(r"([0-9]{1,2})\^([0-9]{1,3})([+-][0-9]{1,9})?")


@dataclass(frozen=True, kw_only=True)
class Declaration:
    problems: tuple[str, ...] = ()
    """Empty for whichever it is given."""
    without: tuple[str, ...] = ()
    """Optional fields that it does not read."""
    integers: bool = False
    decimals: bool = False
    nonnegative: bool = False
    positive: bool = False
    largest: Number | None = None
    simple: bool = False
    connected: bool = False
    tolerance: Number = DEFAULT_TOLERANCE

    def serves(self, problem: str) -> bool:
        return not self.problems or problem in self.problems

    def admit(self, instance: Instance) -> None:
        """Raise Unsupported if the instance is outside the declared range."""
        for excess in self._excesses(instance):
            raise Unsupported(f"the solver is declared to take {excess}")

    def _excesses(self, instance: Instance) -> Iterator[str]:
        if not self.serves(instance.problem):
            yield f"only {', '.join(self.problems)}"
        for name in self.without:
            if (
                name in instance.declaration.optional
                and instance.to_fields().get(name, False) is not False
            ):
                yield f"no {name!r}"
        if isinstance(instance, GraphInstance):
            if self.simple and not _is_simple(instance.graph):
                yield "no loops and no parallel edges"
            if self.connected and not _is_connected(instance.graph):
                yield "only connected graphs"
        signs, forms = self.nonnegative or self.positive, self.integers or self.decimals
        if signs or forms or self.largest is not None:
            for number in dict.fromkeys(instance.amounts()):
                yield from (f"{rule}, not {spell(number)}" for rule in self._rules_against(number))

    def _rules_against(self, number: Number) -> Iterator[str]:
        if self.integers and number.denominator > 1:
            yield "only integers"
        if self.decimals and not is_decimal(number):
            yield "only decimals"
        if self.nonnegative and number < 0:
            yield "only numbers from 0 up"
        if self.positive and number <= 0:
            yield "only positive numbers"
        if self.largest is not None and max(number, -number) > self.largest:
            yield f"only numbers up to {spell(self.largest)}"


def read_declaration(raw: object) -> Declaration:
    if not isinstance(raw, Mapping):
        raise InputError(f"a declaration is a dict, not {quote(raw)}")
    known = [field.name for field in fields(Declaration)]
    values = {}
    for name, value in raw.items():
        if name not in known:
            raise unknown("declaration", name, known)
        with located(name):
            values[name] = _READERS.get(name, _read_flag)(value)
    return Declaration(**values)


def _read_flag(raw: object) -> bool:
    if not isinstance(raw, bool):
        raise InputError(f"expected True or False, not {quote(raw)}")
    return raw


def _read_names(raw: object) -> tuple[Any, ...]:
    names = raw.split("+") if isinstance(raw, str) else raw
    if not isinstance(names, list | tuple | set | frozenset):
        raise InputError(f"expected names, not {quote(raw)}")
    return tuple(names)


def _read_optional_fields(raw: object) -> tuple[str, ...]:
    known = {name for problem in problem_names() for name in kind_of(problem).declaration.optional}
    for name in _read_names(raw):
        if not isinstance(name, str) or name not in known - {"vertices"}:
            raise unknown("optional field", name, sorted(known - {"vertices"}))
    return _read_names(raw)


def _read_largest(raw: object) -> Number | None:
    if isinstance(raw, str) and (power := _POWER.fullmatch(raw)):
        raw = int(power[1]) ** int(power[2]) + int(power[3] or 0)
    if raw is not None and read_number(raw) < 0:
        raise InputError(f"{quote(raw)} is negative")
    return None if raw is None else read_number(raw)


def _read_tolerance(raw: object) -> Number:
    tolerance = read_number(raw)
    if not 0 <= tolerance <= _LOOSEST_TOLERANCE:
        raise InputError(f"expected from 0 to {spell(_LOOSEST_TOLERANCE)}, not {quote(raw)}")
    return tolerance


_READERS: dict[str, Any] = {
    "problems": lambda raw: tuple(map(require_problem, _read_names(raw))),
    "without": _read_optional_fields,
    "largest": _read_largest,
    "tolerance": _read_tolerance,
}


def _is_simple(graph: Graph) -> bool:
    pairs = {(u, v) if graph.directed or u < v else (v, u) for u, v, _ in graph.edges() if u != v}
    return len(pairs) == graph.m


def _is_connected(graph: Graph) -> bool:
    from tightcut.solvers.adjacency import adjacency, components

    return len(list(components(adjacency(graph.n, graph.tails, graph.heads)))) == 1
