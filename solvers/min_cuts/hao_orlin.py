"""Hao and Orlin, "A faster algorithm for finding the minimum cut in a directed graph"."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.network import Network
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.min_cuts.sweeps import Cut


def sweep(pipes: Pipes, root: int, bound: int, count: Counters) -> Cut:
    """Make each vertex the sink in turn, and then a source, all in one run of push–relabel.

    Active vertices are taken first in, first out, which gives O(n³).
    """
    preflow, cut = Preflow(pipes.network(count)), Cut(bound)
    preflow.make_source(root)
    while preflow.awake:
        sink = preflow.lowest_awake()
        preflow.drain_into(sink)
        if preflow.excess[sink] < cut.capacity:
            cut.capacity, cut.beyond = preflow.excess[sink], frozenset(preflow.awake)
        cut.steps.add(sink, preflow.take_changes())
        preflow.make_source(sink)
    return cut


class Preflow:
    """Each vertex is a source, dormant or awake. No residual arc goes from an earlier of the
    sets sources, `dormant[0]`, `dormant[1]`, …, `awake` to a later one."""

    def __init__(self, network: Network) -> None:
        n = len(network.leaving)
        self.network, self.count = network, network.count
        self.excess = [0] * n
        self.label = [0] * n
        self.next_arc = [0] * n
        """No arc before this one in the vertex's list is admissible."""
        self.sources: set[int] = set()
        self.dormant: list[list[int]] = []
        self.awake: set[int] = set()
        self.layers: defaultdict[int, set[int]] = defaultdict(set)
        """The awake vertices by label. The labels in use are consecutive."""
        self.lowest = 0
        self.active: list[int] = []
        """Holds every awake vertex that has excess."""
        self.changes: Counter[int] = Counter()
        self._wake(range(n))

    def lowest_awake(self) -> int:
        while not self.layers[self.lowest]:
            self.lowest += 1
        sink = self.layers[self.lowest].pop()  # unlike iter, pop does not rescan emptied slots
        self.layers[self.lowest].add(sink)
        return sink

    def make_source(self, vertex: int) -> None:
        self._remove([vertex])
        self.sources.add(vertex)
        network = self.network
        for arc in network.leaving[vertex]:
            if network.residual[arc] and network.head[arc] not in self.sources:
                self._push(arc, network.residual[arc])
        if not self.awake and self.dormant:
            self._wake(self.dormant.pop())

    def drain_into(self, sink: int) -> None:
        """Move all excess to the sink, or put its holder to sleep."""
        self.count["sinks"] += 1
        while self.active:
            batch, self.active = self.active, []
            for vertex in batch:
                while vertex != sink and vertex in self.awake and self.excess[vertex]:
                    self._discharge(vertex)

    def take_changes(self) -> dict[int, int]:
        changes, self.changes = self.changes, Counter()
        return changes

    def _discharge(self, vertex: int) -> None:
        head, residual, label = self.network.head, self.network.residual, self.label
        arcs, first = self.network.leaving[vertex], self.next_arc[vertex]
        for index in range(first, len(arcs)):
            arc = arcs[index]
            if residual[arc] and label[head[arc]] < label[vertex] and head[arc] in self.awake:
                self._push(arc, min(self.excess[vertex], residual[arc]))
                if not self.excess[vertex]:
                    self.next_arc[vertex] = index
                    self.count["operations"] += index - first + 1
                    return
        self.count["operations"] += 2 * len(arcs) - first
        self._relabel(vertex)

    def _push(self, arc: int, amount: int) -> None:
        network = self.network
        head = network.head[arc]
        if not self.excess[head]:
            self.active.append(head)
        network.residual[arc] -= amount
        network.residual[arc ^ 1] += amount
        self.excess[network.head[arc ^ 1]] -= amount
        self.excess[head] += amount
        self.changes[arc >> 1] += -amount if arc & 1 else amount
        self.count["pushes"] += 1

    def _relabel(self, vertex: int) -> None:
        self.count["relabels"] += 1
        network, label = self.network, self.label[vertex]
        onward = {network.head[arc] for arc in network.leaving[vertex] if network.residual[arc]}
        onward = (onward & self.awake) - {vertex}
        if len(self.layers[label]) == 1:
            above_gap: list[int] = []
            while self.layers[label]:
                above_gap += self.layers[label]
                label += 1
            self._put_to_sleep(above_gap)
        elif not onward:
            self._put_to_sleep([vertex])
        else:
            self.layers[label].remove(vertex)
            self.label[vertex] = 1 + min(map(self.label.__getitem__, onward))
            self.layers[self.label[vertex]].add(vertex)
            self.next_arc[vertex] = 0

    def _put_to_sleep(self, vertices: list[int]) -> None:
        self._remove(vertices)
        self.dormant.append(vertices)
        self.count["dormant_sets"] += 1

    def _remove(self, vertices: list[int]) -> None:
        self.awake.difference_update(vertices)
        for vertex in vertices:
            self.layers[self.label[vertex]].remove(vertex)

    def _wake(self, vertices: Iterable[int]) -> None:
        self.awake = set(vertices)
        self.lowest = min(map(self.label.__getitem__, self.awake))
        for vertex in vertices:
            self.layers[self.label[vertex]].add(vertex)
            self.next_arc[vertex] = 0
            if self.excess[vertex]:
                self.active.append(vertex)
