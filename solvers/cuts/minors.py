"""Shrink a graph without changing the flows that are possible between some of its vertices.

A vertex's *stem* is an edge at least as wide as its other edges together. Whatever those bring or
take away, the stem can make good, so a vertex that is no end of a flow is contracted along it.
Parallel edges are then merged, which gives further vertices a stem. That removes dead ends and
chains, and most of a graph whose capacities differ widely.
"""

from collections.abc import Sequence
from typing import NamedTuple

from tightcut.solvers.cuts.engine import CutTask
from tightcut.solvers.kernels.partition import number_classes
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1
_WORTH_A_ROUND = 10
"""Another round of contractions must remove one vertex in so many."""


class Residuals(NamedTuple):
    """An undirected graph with a circulation on it. No sum of its numbers passes their total."""

    n: int
    tails: Ints
    heads: Ints
    forwards: Ints  # forwards[edge]: how much more it can carry from its tail to its head.
    backwards: Ints


class Round(NamedTuple):
    """Turns the vertices of `whole` into nodes, and its edges into *bundles* between those.

    A bundle leads from its lower node to its higher one.
    """

    whole: Residuals
    node: Ints  # node[v]
    stem: Ints  # stem[v]: the edge along which it was contracted, or NONE.
    widest: Ints  # widest[bundle]: the first of its edges.
    following: Ints  # following[edge]: the next in its bundle, or NONE.


def residuals_of(machine: Machine, task: CutTask) -> Residuals:
    ends = map(machine.small_array, (task.tails, task.heads))
    return Residuals(task.n, *ends, *(machine.array(task.capacities) for _ in range(2)))


class Minor:
    """A graph with its classes contracted, and then shrunk around the vertices that are `kept`.

    `leader` is a forest whose trees are the classes. The circulation must balance at each class.
    """

    def __init__(
        self, machine: Machine, whole: Residuals, leader: Ints, kept: Sequence[int]
    ) -> None:
        self.machine, self.graph, self.steps = machine, whole, 0
        self.rounds: list[Round] = []
        self.kept = machine.small_array(kept)
        """The nodes of those vertices."""
        stem = machine.small_full(whole.n, NONE)
        while True:
            self._contract(leader, stem)
            n = self.graph.n
            leader, stem = machine.small_full(n), machine.small_full(n, NONE)
            stems = machine.run(find_stems, self.graph, self.kept, machine.full(n), leader, stem)
            if stems * _WORTH_A_ROUND <= n:
                break

    def nodes(self) -> Ints:
        """Return the node of each vertex."""
        nodes = self.machine.small_array(range(self.rounds[0].whole.n))
        for contraction in self.rounds:
            self.machine.run(rename, nodes, contraction.node)
        return nodes

    def _contract(self, leader: Ints, stem: Ints) -> None:
        machine, whole, small = self.machine, self.graph, self.machine.small_full
        m = len(whole.tails)
        contraction = Round(whole, machine.small_array(range(whole.n)), stem, small(m), small(m))
        n = machine.run(number_classes, leader, contraction.node, whole.n, small(whole.n))
        room = Residuals(n, small(m), small(m), machine.full(m), machine.full(m))
        bundles = machine.run(bundle_edges, contraction, room, small(n, NONE), small(n, NONE))
        machine.run(rename, self.kept, contraction.node)
        self.graph = Residuals(n, *(column[:bundles] for column in room[1:]))
        self.rounds.append(contraction)
        self.steps += whole.n + 2 * m + bundles


@inlined
def far_end(graph: Residuals, edge: int, v: int) -> int:
    other: int = graph.tails[edge] + graph.heads[edge] - v
    return other


@kernel
def rename(vertices: Ints, node: Ints) -> None:
    for index in range(len(vertices)):
        vertices[index] = node[vertices[index]]


@kernel
def find_stems(graph: Residuals, kept: Ints, total: Ints, leader: Ints, stem: Ints) -> int:
    """Point each vertex of a graph without loops along its stem, and return how many have one.

    Ties go to the first edge, so stems close no circuit. If two vertices choose each other, the
    later one stays.
    """
    for edge in range(len(graph.tails)):
        width = _width(graph, edge)
        for v in (graph.tails[edge], graph.heads[edge]):
            total[v] += width
            if stem[v] == NONE or width > _width(graph, stem[v]):
                stem[v] = edge
    for v in kept:
        stem[v] = NONE
    count = 0
    for v in range(graph.n):
        leader[v] = v
        edge = stem[v]
        if edge != NONE:
            other = far_end(graph, edge, v)
            is_taken = other < v and stem[other] == edge
            if is_taken or _width(graph, edge) < total[v] - _width(graph, edge):
                stem[v] = NONE
            else:
                leader[v] = other
                count += 1
    return count


@kernel
def bundle_edges(contraction: Round, room: Residuals, first: Ints, bundle_to: Ints) -> int:
    """Fill `room` with the bundles of the edges that can carry flow, and return their number."""
    whole, node, _, widest, following = contraction
    for edge in range(len(whole.tails)):
        u, v = node[whole.tails[edge]], node[whole.heads[edge]]
        if u != v and _width(whole, edge):
            following[edge] = first[min(u, v)]
            first[min(u, v)] = edge
    count = 0
    for u in range(room.n):
        earlier = count
        while first[u] != NONE:
            edge = first[u]
            first[u] = following[edge]
            v = max(node[whole.tails[edge]], node[whole.heads[edge]])
            bundle = bundle_to[v]
            if bundle < earlier:
                bundle = bundle_to[v] = count
                count += 1
                room.tails[bundle] = u
                room.heads[bundle] = v
                following[edge] = NONE
                widest[bundle] = edge
            elif _width(whole, edge) > _width(whole, widest[bundle]):
                following[edge] = widest[bundle]
                widest[bundle] = edge
            else:
                following[edge] = following[widest[bundle]]
                following[widest[bundle]] = edge
            is_along = node[whole.tails[edge]] == u
            room.forwards[bundle] += whole.forwards[edge] if is_along else whole.backwards[edge]
            room.backwards[bundle] += whole.backwards[edge] if is_along else whole.forwards[edge]
    return count


@inlined
def _width(graph: Residuals, edge: int) -> int:
    """Return twice the edge's capacity."""
    width: int = graph.forwards[edge] + graph.backwards[edge]
    return width
