"""The `dijoin` problem, on any engine."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.dijoin import Dijoin
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut_packing import Dicuts, Solved
from tightcut.solvers.dijoins.digraph import Digraph

Engine: TypeAlias = Callable[[Digraph, Sequence[int], Counters], Solved | None]
"""Solves a digraph with non-negative costs; returns None if it is not weakly connected."""


def solve(instance: Dijoin, count: Counters, engine: Engine) -> Answer:
    graph, digraph = instance.graph, Digraph.of(instance.graph)
    costs, scale = to_integers(graph.weights)
    solved = engine(digraph, costs, count) if graph.n else Solved([], Dicuts([], [], [], []))
    if solved is None:
        component = min(digraph.weak_components(), key=len)
        return Answer("infeasible", certificate={"component": graph.labelled(sorted(component))})
    arcs, dicuts = solved
    inside = [vertex for vertex, home in enumerate(dicuts.innermost) if home >= 0]
    certificate = {
        "weights": ratios(dicuts.weights, scale),
        "directions": ["in" if is_entered else "out" for is_entered in dicuts.is_entered],
        "parents": [None if parent < 0 else parent for parent in dicuts.parents],
        "vertices": graph.labelled(inside),
        "innermost": [home for home in dicuts.innermost if home >= 0],
    }
    count["dicuts"] += len(dicuts.weights)
    cost = ratio(sum(map(costs.__getitem__, arcs)), scale)
    return Answer("optimal", cost, {"arcs": arcs}, certificate)
