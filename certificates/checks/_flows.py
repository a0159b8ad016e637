"""Flows between merged vertices, which show that no light cut separates them.

The flows are taken by falling value, and each merges the classes of its two ends. By induction,
a cut lighter than the flow at hand splits no class, since every earlier flow was at least as
large. So it is a cut of the graph with the classes contracted. The flow is feasible in that graph,
so the cut does not separate the flow's ends either.

A flow whose ends are in one class already is needless. It merges nothing, so it need send nothing.

In a `cumulative` certificate the flow at hand is the sum of all the flows so far. The earlier ones
begin and end inside classes, so they change no balance, and only the capacities are read anew.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from tightcut.certificates.checks._reading import (
    items,
    number,
    numbers,
    positions,
    record,
    vertices,
)
from tightcut.certificates.checks._verdict import malformed, reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers

FLOW_FIELDS = ("sources", "sinks", "values", "sizes", "edges", "amounts")


class Link(NamedTuple):
    """No cut lighter than `value` separates the two vertices."""

    source: int
    sink: int
    value: Number


class Classes:
    """A partition of the vertices that only grows coarser, in O(n log n) steps in all."""

    def __init__(self, n: int) -> None:
        self.leader = list(range(n))
        """For each vertex, the member that names its class."""
        self._members = [[vertex] for vertex in range(n)]

    def merge(self, u: int, v: int) -> None:
        members, stays, goes = self._members, self.leader[u], self.leader[v]
        if len(members[stays]) < len(members[goes]):
            stays, goes = goes, stays
        if stays != goes:
            for vertex in members[goes]:
                self.leader[vertex] = stays
            members[stays] += members[goes]
            members[goes] = []


def proved_links(graph: Graph, certificate: object, place: str = "certificate") -> list[Link]:
    """Check every flow, and return what each proves, by falling value. Near-linear time."""
    flows = _Flows(graph, certificate, place)
    classes, links = Classes(graph.n), []
    for index in sorted(range(len(flows.values)), key=flows.values.__getitem__, reverse=True):
        links.append(flows.check(index, classes.leader))
        classes.merge(flows.sources[index], flows.sinks[index])
    return links


def leaders_at(n: int, links: Iterable[Link], level: Number) -> list[int]:
    """Return each vertex's class, among classes that no cut lighter than `level` splits."""
    classes = Classes(n)
    for source, sink, value in links:
        if value >= level:
            classes.merge(source, sink)
    return classes.leader


def odd_class(n: int, terminals: Sequence[int], links: Iterable[Link], level: Number) -> int | None:
    """Return a terminal whose class at `level` is odd; None proves that no T-cut is lighter."""
    if level <= 0:
        return None
    leader = leaders_at(n, links, level)
    held = Counter(leader[terminal] for terminal in terminals)
    return next((terminal for terminal in terminals if held[leader[terminal]] % 2), None)


class _Flows:
    """The certificate's columns, with values and amounts as integers over `denominator`."""

    def __init__(self, graph: Graph, certificate: object, place: str) -> None:
        sources, sinks, values, sizes, edges, amounts, denominator, cumulative = record(
            certificate, place, *FLOW_FIELDS, denominator=1, cumulative=False
        )
        if not isinstance(cumulative, bool):
            malformed(f"{place}.cumulative: expected true or false")
        self.graph, self.place = graph, place
        self.sources = vertices(sources, f"{place}.sources", graph, distinct=False)
        count = len(self.sources)
        for name, column in (("sinks", sinks), ("values", values), ("sizes", sizes)):
            items(column, f"{place}.{name}", count)
        self.sinks = vertices(sinks, f"{place}.sinks", graph, distinct=False)
        lengths = positions(sizes, f"{place}.sizes", graph.m + 1, distinct=False)
        self.starts = [0, *accumulate(lengths)]
        for name, column in (("edges", edges), ("amounts", amounts)):
            items(column, f"{place}.{name}", self.starts[-1])
        self.edges = positions(edges, f"{place}.edges", graph.m, distinct=False)
        integers, scale = to_integers(
            numbers(values, f"{place}.values") + numbers(amounts, f"{place}.amounts")
        )
        self.values, self.amounts = integers[:count], integers[count:]
        if min(self.values, default=0) < 0:
            malformed(f"{place}.values: a flow's value cannot be negative")
        stated = number(denominator, f"{place}.denominator")
        if not isinstance(stated, int) or stated < 1:
            malformed(f"{place}.denominator: expected a positive integer")
        self.denominator = scale * stated
        capacities, unit = to_integers(graph.weights)
        # Amounts are integers, so rounding the scaled capacities down changes no verdict.
        self.limits = [capacity * self.denominator // unit for capacity in capacities]
        self.carried = [0] * graph.m if cumulative else None
        """For each edge, the sum of the flows checked so far, if the flows add up."""

    def check(self, index: int, leader: Sequence[int]) -> Link:
        """Check that the flow fits, leaves its source's class and ends only in its sink's."""
        graph, source, sink = self.graph, self.sources[index], self.sinks[index]
        span = slice(self.starts[index], self.starts[index + 1])
        edges, amounts = self.edges[span], self.amounts[span]
        self._check_capacities(index, edges, amounts)
        surplus: dict[int, int] = defaultdict(int)
        for edge, amount in zip(edges, amounts, strict=True):
            surplus[leader[graph.tails[edge]]] -= amount
            surplus[leader[graph.heads[edge]]] += amount
        sent, value = -surplus.pop(leader[source], 0), self._exact(self.values[index])
        surplus.pop(leader[sink], None)
        for vertex, left in surplus.items():
            if left:
                reject(
                    "flow-conservation",
                    f"{self._name(index)} leaves {self._exact(left)} at"
                    f" {graph.vertex_name(vertex)}, which no flow as large has merged with an end",
                )
        if sent != self.values[index] and leader[source] != leader[sink]:
            reject("flow-value", f"{self._name(index)} sends {self._exact(sent)}, not {value}")
        return Link(source, sink, value)

    def _check_capacities(self, index: int, edges: list[int], amounts: Sequence[int]) -> None:
        if len(set(edges)) < len(edges):
            malformed(f"{self.place}.edges: {self._name(index)} lists an edge twice")
        carried, limits = self.carried, self.limits
        for edge, load in zip(edges, amounts, strict=True):
            if carried is not None:
                load = carried[edge] = carried[edge] + load
            if abs(load) > limits[edge]:
                reject(
                    "flow-capacity",
                    f"{self._name(index)} loads {self.graph.edge_name(edge)} with"
                    f" {self._exact(abs(load))}, but its capacity is {self.graph.weights[edge]}",
                )

    def _exact(self, scaled: int) -> Number:
        return scaled if self.denominator == 1 else ratio(scaled, self.denominator)

    def _name(self, index: int) -> str:
        source, sink = map(self.graph.vertex_name, (self.sources[index], self.sinks[index]))
        return f"flow {index} ({source} to {sink})"
