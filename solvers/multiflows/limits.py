"""m-locking (Theorem 2.3): a limited terminal hands its role to a new leaf of capacity m(t)."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.networks import Networks, links_of
from tightcut.solvers.multiflows.supply import Family, Route, Supply, in_integers

Lock: TypeAlias = Callable[[Supply, Family, Counters], list[Route]]
"""Returns paths that lock a 3-cross-free family in an inner Eulerian graph."""


class Limited:
    """A graph in which at most `limits[t]` may end at each terminal t that has a limit."""

    def __init__(self, supply: Supply, limits: Mapping[int, int]) -> None:
        self.n = supply.n
        self.stems = list(limits)
        self.leaf = {terminal: terminal for terminal in supply.terminals}
        self.leaf |= {terminal: supply.n + i for i, terminal in enumerate(limits)}
        edges = [(terminal, self.leaf[terminal], limit) for terminal, limit in limits.items()]
        self.leafy = supply.extended(len(limits), edges, list(self.leaf.values()))

    def lock(self, family: Family, lock: Lock, count: Counters) -> list[Route]:
        leaves = [frozenset(map(self.leaf.__getitem__, members)) for members in family]
        return [self._without_leaves(route) for route in lock(self.leafy, leaves, count)]

    def lightest_cut(
        self, members: frozenset[int], networks: Networks, count: Counters
    ) -> tuple[int, list[int]]:
        """Return λ_m of the set, and the vertices on its side of a cut of that capacity."""
        sources = [self.leaf[terminal] for terminal in members]
        sinks = [leaf for terminal, leaf in self.leaf.items() if terminal not in members]
        network = networks(self.leafy.n, links_of(self.leafy), count)
        value = network.augment(sources, sinks)
        return value, sorted(vertex for vertex in network.reachable(sources) if vertex < self.n)

    def _without_leaves(self, route: Route) -> Route:
        start, end, edges, amount = route
        if start >= self.n:
            start, edges = self.stems[start - self.n], edges[1:]
        if end >= self.n:
            end, edges = self.stems[end - self.n], edges[:-1]
        return Route(start, end, edges, amount)


def eulerian_instance(
    graph: Graph, terminals: tuple[int, ...], limits: Mapping[int, Number]
) -> tuple[Limited, int]:
    """Return the instance in integers, doubled if the parity condition needs it, and the scale."""
    supply, scaled, scale = in_integers(graph, terminals, limits)
    odd = set(supply.odd_vertices()) ^ {t for t, limit in scaled.items() if limit % 2}
    if scale == 1 and odd <= set(terminals).difference(limits):
        return Limited(supply, scaled), scale
    return Limited(supply.doubled(), {t: 2 * limit for t, limit in scaled.items()}), 2 * scale
