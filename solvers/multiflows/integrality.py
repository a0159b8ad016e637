"""Instances that ask for whole amounts.

The theorems promise those where the capacities add up to an even number at each vertex. Elsewhere
the problems are NP-hard, so a solver answers only if its half-integral paths happen to serve.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace

from tightcut.problems.errors import Unsupported
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number
from tightcut.solvers.multiflows.supply import Route


def usable(graph: Graph, *, is_integral: bool) -> Graph:
    """Return the graph to route in. Whole amounts cannot use a capacity's fraction."""
    return replace(graph, weights=tuple(map(math.floor, graph.weights))) if is_integral else graph


def are_whole(routes: Iterable[Route], scale: int) -> bool:
    return not any(route.amount % scale for route in routes)


def rounded(graph: Graph, routes: list[Route], scale: int) -> list[Route]:
    """Return the routes in whole amounts: rounded down, and then up wherever there is room."""
    room, amounts = list(graph.weights), [route.amount // scale for route in routes]
    for route, amount in zip(routes, amounts, strict=True):
        for edge in route.edges:
            room[edge] -= amount
    for index, route in enumerate(routes):
        if route.amount % scale and all(room[edge] >= 1 for edge in route.edges):
            amounts[index] += 1
            for edge in route.edges:
                room[edge] -= 1
    pairs = zip(routes, amounts, strict=True)
    return [route._replace(amount=amount) for route, amount in pairs if amount]


def parity_refusal(
    graph: Graph, free: Collection[int], amounts: Iterable[tuple[int, Number]] = (), word: str = ""
) -> Unsupported:
    """Return why no theorem promises whole amounts, for paths that have turned out not to be.

    The parity of the `free` vertices does not matter. `amounts` are those that end at vertices,
    and `word` is the problem's name for them.
    """
    degree: Counter[int] = Counter()
    for u, v, capacity in graph.edges():
        if u != v:
            degree.update({u: int(capacity), v: int(capacity)})
    ending: dict[int, Number] = {}
    for vertex, amount in amounts:
        if amount.denominator > 1:
            return _refusal(graph, vertex, f"has a {word} of {amount}")
        ending[vertex] = ending.get(vertex, 0) + amount
    for vertex in range(graph.n):
        if vertex not in free and (degree[vertex] + ending.get(vertex, 0)) % 2:
            if vertex in ending:
                fault = f"has degree {degree[vertex]} and {word} {ending[vertex]}, an odd sum"
                return _refusal(graph, vertex, fault)
            return _refusal(graph, vertex, f"has the odd degree {degree[vertex]}")
    raise AssertionError("an Eulerian instance got paths that are not whole")


def _refusal(graph: Graph, vertex: int, fault: str) -> Unsupported:
    return Unsupported(
        f"no theorem promises integral paths, since {graph.vertex_name(vertex)} {fault};"
        " without `integral` the instance can be solved",
        {"vertex": graph.labels[vertex]},
    )
