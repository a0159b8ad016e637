"""A maximum multiflow for a bistable demand graph (Theorem 4.3 and section 5)."""

from collections.abc import Callable, Iterable
from itertools import combinations
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.multiflow import Multiflow
from tightcut.problems.numbers import ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.bases import join_of_even_bases
from tightcut.solvers.multiflows.integrality import parity_refusal, rounded, usable
from tightcut.solvers.multiflows.limits import Limited, Lock
from tightcut.solvers.multiflows.networks import Networks, plain_network
from tightcut.solvers.multiflows.stable_sets import two_partitions
from tightcut.solvers.multiflows.supply import Family, Route, Supply, in_integers, paths_solution

Intersect: TypeAlias = Callable[
    [Supply, Family, Family, Networks, Counters], tuple[dict[int, int], list[set[int]]]
]
"""Returns m′ for an Eulerian graph, and stable sets that cover T and whose cuts add up to m′(T)."""


def solve(
    instance: Multiflow,
    count: Counters,
    intersect: Intersect,
    lock: Lock,
    networks: Networks = plain_network,
) -> Answer:
    rows, columns = partitions_of(instance)
    supply, scale = inner_eulerian(instance)
    supply, rows, columns = _eulerian(supply, rows, columns, count)

    common, cover = intersect(supply, rows, columns, networks, count)
    parts = [*rows, *columns]
    with count.share("basis_flows", of="max_flows"):
        limits = join_of_even_bases(supply, parts, common, networks, count)
    routes = Limited(supply, limits).lock(parts, lock, count)

    # Paths that touch the added terminal carry at most its degree, by which it raised the optimum.
    m = instance.graph.m
    kept = [r for r in routes if instance.is_demand(r.start, r.end) and max(r.edges) < m]
    count["operations"] = count["flow_steps"] + count["path_steps"] + count["skipped_pairs"]
    count["paths"] += len(routes)
    count["discarded_paths"] += len(routes) - len(kept)
    return answer(instance, kept, _disjoint(cover, instance, count), scale)


def answer(
    instance: Multiflow, routes: list[Route], subpartition: Iterable[Iterable[int]], scale: int
) -> Answer:
    graph, sets = instance.graph, [set(shore) for shore in subpartition]
    if instance.integral:
        bound = sum(route.amount for route in routes) // scale
        routes, scale = rounded(graph, routes, scale), 1
        if sum(route.amount for route in routes) < bound:
            raise parity_refusal(usable(graph, is_integral=True), set(instance.terminals))
    return Answer(
        "optimal",
        ratio(sum(route.amount for route in routes), scale),
        paths_solution(graph, routes, scale),
        {"subpartition": [graph.labelled(sorted(shore)) for shore in _one_cut(instance, sets)]},
    )


def _one_cut(instance: Multiflow, sets: list[set[int]]) -> list[set[int]]:
    """For two demands, return a single cut that separates both, by its two sides (Theorem 4.2′).

    The sets fall into two stable groups. Uniting a group makes its cut no dearer, and neither cut
    is below the optimum, so each equals it. For other demands return the sets as they are.
    """
    terminals = instance.terminals if len(instance.terminals) <= 4 else ()
    demands = [pair for pair in combinations(terminals, 2) if instance.is_demand(*pair)]
    for size in range(1, len(sets)) if len(demands) == 2 else ():
        for group in combinations(sets, size):
            shore = set[int]().union(*group)
            if all((s in shore) != (t in shore) for s, t in demands):
                return [shore, set(range(instance.graph.n)) - shore]
    return sets


def partitions_of(instance: Multiflow) -> tuple[Family, Family]:
    """Return the rows and the columns: a demand is a pair of terminals that share neither."""
    if instance.demand_edges is not None:
        return two_partitions(instance.graph, instance.terminals, instance.demand_edges)
    singletons = [(terminal,) for terminal in instance.terminals]
    rows, columns = instance.partitions or (singletons, singletons)
    return [frozenset(part) for part in rows if part], [frozenset(part) for part in columns if part]


def inner_eulerian(instance: Multiflow) -> tuple[Supply, int]:
    """Return the graph in integers, doubled only if an inner vertex is odd, and the scale."""
    graph = usable(instance.graph, is_integral=instance.integral)
    supply, _, scale = in_integers(graph, instance.terminals, {})
    if set(instance.terminals).issuperset(supply.odd_vertices()):
        return supply, scale
    return supply.doubled(), 2 * scale


def _eulerian(
    supply: Supply, rows: Family, columns: Family, count: Counters
) -> tuple[Supply, Family, Family]:
    """Join the odd terminals to a new terminal, which is a demand with every other."""
    if not (odd := supply.odd_vertices()):
        return supply, rows, columns
    count["odd_terminals"] += len(odd)
    new, alone = supply.n, frozenset([supply.n])
    supply = supply.extended(1, [(vertex, new, 1) for vertex in odd], [*supply.terminals, new])
    return supply, [*rows, alone], [*columns, alone]


def _disjoint(cover: list[set[int]], instance: Multiflow, count: Counters) -> list[set[int]]:
    """Take from each set what the earlier ones hold, and keep those with a terminal of the user's.

    By (1.2), d(X − Y) + d(Y − X) ≤ d(X) + d(Y). Neither difference can be cheaper than its set in
    a cheapest cover, so neither is dearer.
    """
    taken: set[int] = set()
    subpartition = []
    for shore in cover:
        count["overlaps"] += not taken.isdisjoint(shore)
        if not (rest := shore - taken).isdisjoint(instance.terminals):
            subpartition.append(rest)
            taken |= rest
    return subpartition
