"""A multiflow as weighted paths: walks between their ends that fit the capacities together."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from tightcut.certificates.checks._reading import (
    items,
    numbers,
    positions,
    record,
    vertices,
)
from tightcut.certificates.checks._verdict import reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers_with


@dataclass(frozen=True)
class Routing:
    """What is left to know of paths that have been found to fit."""

    between: dict[tuple[int, int], Number]
    """The total amount for each pair of ends, the lower vertex first."""

    def ending_at(self) -> dict[int, Number]:
        total: dict[int, Number] = {}
        for ends, amount in self.between.items():
            for end in ends:
                total[end] = total.get(end, 0) + amount
        return total


def check_paths(graph: Graph, solution: object, *, is_integral: bool) -> Routing:
    """Check the paths against the graph, in time linear in their total length."""
    (raw_paths,) = record(solution, "solution", "paths")
    paths = [
        record(raw, f"solution.paths[{index}]", "ends", "edges", "amount")
        for index, raw in enumerate(items(raw_paths, "solution.paths"))
    ]
    amounts = numbers([amount for _, _, amount in paths], "solution.paths: amounts")
    limits, units, scale = to_integers_with(graph.weights, amounts)
    load = [0] * graph.m
    between: Counter[tuple[int, int]] = Counter()
    for index, ((raw_ends, raw_edges, _), amount) in enumerate(zip(paths, units, strict=True)):
        place = f"solution.paths[{index}]"
        ends = items(raw_ends, f"{place}.ends", 2)
        s, t = vertices(ends, f"{place}.ends", graph, distinct=False)
        walk = positions(raw_edges, f"{place}.edges", graph.m, distinct=False)
        if amount < 0:
            reject("path-amount", f"path {index} has the negative amount {amounts[index]}")
        if is_integral and amount % scale:
            reject(
                "path-integral", f"path {index} has the amount {amounts[index]}, which is not whole"
            )
        if fault := _walk_fault(graph, walk, s, t):
            reject("path-walk", f"path {index} {fault}")
        for edge in walk:
            load[edge] += amount
        between[min(s, t), max(s, t)] += amount
    for edge, limit in enumerate(limits):
        if load[edge] > limit:
            reject(
                "path-capacity",
                f"the paths load {graph.edge_name(edge)} with {ratio(load[edge], scale)},"
                f" but its capacity is {graph.weights[edge]}",
            )
    return Routing({ends: ratio(total, scale) for ends, total in between.items()})


def _walk_fault(graph: Graph, walk: list[int], here: int, end: int) -> str | None:
    tails, heads = graph.tails, graph.heads
    for edge in walk:
        if tails[edge] == here:
            here = heads[edge]
        elif heads[edge] == here:
            here = tails[edge]
        else:
            return f"is at {graph.vertex_name(here)}, which {graph.edge_name(edge)} does not touch"
    if here != end:
        return f"stops at {graph.vertex_name(here)}, not at {graph.vertex_name(end)}"
    return None


def usable(graph: Graph, *, is_integral: bool) -> Graph:
    """Return the graph that bounds the paths. Whole amounts cannot use a capacity's fraction."""
    return replace(graph, weights=tuple(map(math.floor, graph.weights))) if is_integral else graph


def across(rows: Iterable[tuple[int, int, Number]], shore: Collection[int]) -> Number:
    """Return the weight of the rows that have one end in `shore`."""
    return sum(weight for u, v, weight in rows if (u in shore) != (v in shore))


def pair_name(graph: Graph, ends: Sequence[int]) -> str:
    return " and ".join(map(graph.vertex_name, ends))
