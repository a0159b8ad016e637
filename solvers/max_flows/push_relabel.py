"""Goldberg and Tarjan, "A new approach to the maximum-flow problem", first in, first out.

It makes O(n²) relabels and O(n³) pushes, whatever the capacities. The counter `flow_steps` is the
number of arcs looked at, which is also O(n³) if there are O(n²) arcs.
"""

from collections import deque
from collections.abc import Collection

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.network import Network
from tightcut.solvers.max_flows.engine import Flow, Pipes


def max_flow(pipes: Pipes, source: int, sink: int, count: Counters) -> Flow:
    network = pipes.network(count)
    return Flow.held_by(network, source, augment(network, [source], [sink]))


def augment(network: Network, sources: Collection[int], sinks: Collection[int]) -> int:
    """Add to the network's flow until it is maximum between two disjoint sets; return the growth.

    The sources flood their arcs. Excess then runs downhill to the sinks, and what cannot get there
    rises until it runs back.
    """
    network.count["max_flows"] += 1
    preflow = Preflow(network, sources, sinks)
    for source in sources:
        for arc in network.leaving[source]:
            if network.residual[arc] and network.head[arc] not in preflow.sources:
                preflow.push(arc, network.residual[arc])
    while preflow.active:
        if preflow.relabels_since_measured >= preflow.n:
            preflow.measure_labels()
        preflow.discharge(preflow.active.popleft())
    return sum(preflow.excess[sink] for sink in preflow.sinks)


class Preflow:
    """A flow that may leave excess at any vertex, and labels that guide the excess on."""

    def __init__(self, network: Network, sources: Collection[int], sinks: Collection[int]) -> None:
        self.network, self.count = network, network.count
        self.n = len(network.leaving)
        self.sources, self.sinks = set(sources), set(sinks)
        self.excess = [0] * self.n
        self.label = [0] * self.n
        """0 at a sink and n at a source. No residual arc descends by more than 1."""
        self.next_arc = [0] * self.n
        """No arc before this one in the vertex's list is both residual and descending."""
        self.active: deque[int] = deque()
        """The vertices that have excess, other than sources and sinks."""
        self.relabels_since_measured = self.n

    def discharge(self, vertex: int) -> None:
        """Push along descending arcs until the excess is gone, or else relabel and wait again."""
        head, residual, label = self.network.head, self.network.residual, self.label
        arcs, first = self.network.leaving[vertex], self.next_arc[vertex]
        for index in range(first, len(arcs)):
            arc = arcs[index]
            if residual[arc] and label[head[arc]] < label[vertex]:
                self.push(arc, min(self.excess[vertex], residual[arc]))
                if not self.excess[vertex]:
                    self.next_arc[vertex] = index
                    self.count["flow_steps"] += index - first + 1
                    return
        self.count["flow_steps"] += len(arcs) - first
        self.relabel(vertex)
        self.active.append(vertex)

    def push(self, arc: int, amount: int) -> None:
        network = self.network
        tail, head = network.head[arc ^ 1], network.head[arc]
        if not (self.excess[head] or head in self.sinks or head in self.sources):
            self.active.append(head)
        network.residual[arc] -= amount
        network.residual[arc ^ 1] += amount
        self.excess[tail] -= amount
        self.excess[head] += amount
        self.count["pushes"] += 1

    def relabel(self, vertex: int) -> None:
        """Rise just above the lowest residual neighbour. The way back to a source offers one."""
        head, residual, arcs = (
            self.network.head,
            self.network.residual,
            self.network.leaving[vertex],
        )
        self.label[vertex] = 1 + min(self.label[head[arc]] for arc in arcs if residual[arc])
        self.next_arc[vertex] = 0
        self.relabels_since_measured += 1
        self.count["relabels"] += 1
        self.count["flow_steps"] += len(arcs)

    def measure_labels(self) -> None:
        """Raise each label to its residual distance to a sink, or else n plus that to a source.

        Once for every n relabels, this adds O(nm) steps in all and saves far more in practice.
        """
        network, unreached = self.network, 2 * self.n
        label = self.label = [unreached] * self.n
        self.next_arc = [0] * self.n
        for ends, level in ((self.sinks, 0), (self.sources, self.n)):
            for end in ends:
                label[end] = level
        for ends in (self.sinks, self.sources):
            queue = list(ends)
            for vertex in queue:
                for arc in network.leaving[vertex]:
                    if network.residual[arc ^ 1] and label[network.head[arc]] == unreached:
                        label[network.head[arc]] = label[vertex] + 1
                        queue.append(network.head[arc])
        self.relabels_since_measured = 0
        self.count["flow_steps"] += len(network.head)
