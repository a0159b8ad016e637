"""Hold an instance against a declaration, and hand it over in the numbers that were asked for."""

from collections.abc import Callable, Iterator
from dataclasses import is_dataclass
from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

from tightcut.problems.errors import Unsupported
from tightcut.problems.field_types import Amount, Edges
from tightcut.problems.field_types.base import Change
from tightcut.problems.graph import Graph
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import Number, is_decimal, magnitude, spell, to_integers
from tightcut.problems.problem import Problem
from tightcut.solvers.declaration import Declaration

DOUBLE_STEPS = 2**50
"""Numbers are handed over as floats only if their sum is at most this many of their last digit.
Doubles then tell any two sums apart, so a fault is never a mere loss of digits."""

_RULES: dict[str, tuple[Callable[[Number], bool], str]] = {
    "integers": (lambda x: x.denominator == 1, "only integers"),
    "decimals": (is_decimal, "only decimals"),
    "nonnegative": (lambda x: x.numerator >= 0, "only numbers from 0 up"),
    "positive": (lambda x: x.numerator > 0, "only positive numbers"),
    "nonzero": (lambda x: x.numerator != 0, "no zeros"),
    "unit": (lambda x: x == 1, "only the number 1"),
}


def admit(declaration: Declaration, instance: Instance) -> None:
    """Raise Unsupported if the instance is outside the declared range."""
    if (excess := first_excess(declaration, instance)) is not None:
        raise Unsupported(f"the solver is declared to take {excess}")


def first_excess(declared: Declaration, instance: Instance) -> str | None:
    if declared.takes_everything:
        return None
    if not declared.serves(instance.problem):
        return f"only {', '.join(declared.problems)}"
    excess = next(_in_fields(declared, instance), None) or next(
        _in_numbers(declared, instance), None
    )
    if excess is None and isinstance(instance, GraphInstance):
        excess = next(_in_graph(declared, instance.graph), None)
    if excess is None and declared.where and not declared.where(fields_for(declared, instance)):
        return f"only what passes its own test: {declared.where.__doc__ or declared.where.__name__}"
    return excess


def fields_for(declared: Declaration, instance: Instance) -> dict[str, Any]:
    """Return an instance's fields in the declared numbers, with the needed ones spelt out."""
    problem, fields = instance.declaration, instance.to_fields()
    for name in (*declared.needs, *declared.single):
        if name not in fields and name in problem.others:
            fields[name] = problem.others[name].write(getattr(instance, name), instance.scope)
    if declared.numbers == "exact":
        return fields
    return {
        name: part if name == "vertices" else _inexact(problem, name, part, declared.numbers)
        for name, part in fields.items()
    }


def _inexact(problem: Problem, name: str, data: Any, numbers: str) -> Any:
    def fed(number: Any, *_: object) -> Any:
        return number if numbers == "mixed" and type(number) is int else float(number)

    if name in problem.graphs:
        return [[u, v, *map(fed, rest)] for u, v, *rest in data]
    return problem.others[name].rewrite(data, Change(amount=fed))


def _in_fields(declared: Declaration, instance: Instance) -> Iterator[str]:
    problem = instance.declaration

    def has(name: str, *, stated: bool) -> bool:
        if isinstance(instance, GraphInstance) and name in problem.graphs:
            return instance.graph.directed == (name == "arcs")
        value = getattr(instance, name)
        is_there = value is not None and value is not False
        return is_there and (not stated or problem.others[name].is_stated(value, instance.scope))

    for name in declared.without:
        if name in problem.optional and has(name, stated=True):
            yield f"no {name!r}"
    for name in declared.needs:
        if name not in problem.fields or not has(name, stated=False):
            yield f"only instances with {name!r}"
    for name in declared.single:
        if name not in problem.others or len(getattr(instance, name) or ()) != 1:
            yield f"exactly one entry in {name!r}"
    if "inf" in declared.without and "'inf'" in repr(instance.to_fields()):
        yield "no infinite numbers"


def _in_numbers(declared: Declaration, instance: Instance) -> Iterator[str]:
    numbers = instance.amounts()
    for name, (holds, words) in _RULES.items():
        if kinds := getattr(declared, name):
            chosen = numbers if kinds is True else _amounts_of(kinds, instance)
            scope = "" if kinds is True else f" for a {' or '.join(kinds)}"
            yield from (f"{words}{scope}, not {spell(x)}" for x in chosen if not holds(x))
    for kind in amount_kinds(instance.declaration).intersection(declared.without):
        if any(_amounts_of((kind,), instance)):
            yield f"no {kind}"
    if declared.largest is None and declared.total is None and declared.numbers == "exact":
        return
    steps, scale = to_integers(numbers)
    sizes = list(map(abs, steps))
    if declared.largest is not None and max(sizes, default=0) > declared.largest * scale:
        largest = max(numbers, key=magnitude)
        yield f"only numbers up to {spell(declared.largest)}, not {spell(largest)}"
    if declared.total is not None and sum(sizes) > declared.total * scale:
        yield f"only numbers whose sizes add up to at most {spell(declared.total)}"
    gets_floats = declared.numbers == "floats" or (declared.numbers == "mixed" and scale > 1)
    if gets_floats and (sum(sizes) > DOUBLE_STEPS or pow(10, scale.bit_length(), scale)):
        yield "floats, and so only decimals whose sum has at most 15 digits"


def _amounts_of(kinds: tuple[str, ...], instance: Instance) -> list[Number]:
    found = []

    def note(number: Number, amount: Amount) -> Number:
        if amount.about in kinds:
            found.append(number)
        return number

    instance.declaration.rewrite(instance.to_fields(), Change(amount=note))
    return found


@cache
def amount_kinds(problem: Problem) -> frozenset[str]:
    """Return the words for a problem's numbers, such as "capacity" and "cost"."""
    kinds, parts = set(), list[Any](problem.fields.values())
    for part in parts:
        if isinstance(part, Amount):
            kinds.add(part.about)
        elif isinstance(part, Edges):
            parts += part.columns.values()
        elif is_dataclass(part):
            parts += [*vars(part).values(), getattr(part, "amount", None)]
        elif isinstance(part, tuple | dict):
            parts += part.values() if isinstance(part, dict) else part
    return frozenset(kinds)


def _in_graph(declared: Declaration, graph: Graph) -> Iterator[str]:
    arcs = list(zip(graph.tails, graph.heads, strict=True))
    if graph.n < declared.fewest_vertices:
        yield f"at least {declared.fewest_vertices} vertices"
    if graph.m < declared.fewest_edges:
        yield f"at least {declared.fewest_edges} edges"
    if declared.forbids("loops") and any(u == v for u, v in arcs):
        yield "no loops" + " and no parallel edges" * declared.simple
    if declared.forbids("parallels"):
        pairs = set(arcs) if graph.directed else set(map(frozenset, arcs))
        if len(pairs) < graph.m:
            yield "no loops and " * declared.simple + "no parallel edges"
    if declared.forbids("antiparallels") and graph.directed:
        reverses = {(v, u) for u, v in arcs if u != v}
        if not reverses.isdisjoint(arcs):
            yield "no arcs in both directions between two vertices"
    yield from _in_structure(declared, graph, arcs)


def _in_structure(
    declared: Declaration, graph: Graph, arcs: list[tuple[int, int]]
) -> Iterator[str]:
    n = graph.n
    if declared.connected or declared.strongly_connected or declared.bipartite or declared.acyclic:
        reverses = [(v, u) for u, v in arcs]
        depth = depths(n, arcs + reverses)
        if (declared.connected or declared.strongly_connected) and depth.count(0) != 1:
            yield "only connected graphs"
        is_strong_asked = declared.strongly_connected and graph.directed
        if is_strong_asked and max(depths(n, way).count(0) for way in (arcs, reverses)) > 1:
            yield "only strongly connected digraphs"
        if declared.bipartite and any(depth[u] == depth[v] for u, v in arcs):
            yield "only bipartite graphs"
        if declared.acyclic and (
            _has_circuit(arcs) if graph.directed else n - depth.count(0) < graph.m
        ):
            yield "only graphs with no circuit"


def depths(n: int, arcs: list[tuple[int, int]]) -> list[int]:
    """Search breadth first from each vertex that is not yet reached. Those have depth 0."""
    onward: list[list[int]] = [[] for _ in range(n)]
    for u, v in arcs:
        onward[u].append(v)
    depth = [-1] * n
    for root in range(n):
        if depth[root] < 0:
            depth[root], queue = 0, [root]
            for u in queue:
                for v in onward[u]:
                    if depth[v] < 0:
                        depth[v] = depth[u] + 1
                        queue.append(v)
    return depth


def _has_circuit(arcs: list[tuple[int, int]]) -> bool:
    sorter = TopologicalSorter[int]()
    for u, v in arcs:
        sorter.add(v, u)
    try:
        sorter.prepare()
    except CycleError:
        return True
    return False
