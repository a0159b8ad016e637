"""Successive shortest paths with capacity scaling, after Edmonds and Karp, "Theoretical
improvements in algorithmic efficiency for network flow problems".

A phase moves flow only in lots of at least some size, and each phase halves that size. It makes
O(n + m) searches, so with capacities and supplies up to U there are O((n + m) log U) in all.
"""

from heapq import heappop, heappush

from tightcut.solvers.counters import Counters
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.min_cost_flows.engine import Shipped, Stranded, Transshipment


def cheapest_flow(task: Transshipment, count: Counters) -> Shipped | Stranded:
    state = Pseudoflow(task, count)
    lot = 1 << max([1, *task.capacities, *task.supplies]).bit_length()
    while lot := lot // 2:
        count["phases"] += 1
        state.fill_negative_arcs(lot)
        for source in range(task.n):
            while state.excess[source] >= lot and (path := state.shortest_path(source, lot)):
                state.send_along(path)
    network = state.network
    if left := [vertex for vertex in range(task.n) if state.excess[vertex] > 0]:
        return Stranded(sorted(network.reachable(left)))
    return Shipped(network.residual[1::2], state.potential)


class Pseudoflow:
    """A flow within the capacities that need not meet the supplies yet.

    No residual arc with room for a whole lot has a negative reduced cost.
    """

    def __init__(self, task: Transshipment, count: Counters) -> None:
        self.count = count
        self.network = Pipes(task.n, task.tails, task.heads, task.capacities).network(count)
        self.cost = [signed for cost in task.costs for signed in (cost, -cost)]
        self.excess = list(task.supplies)
        self.potential = [0] * task.n

    def reduced_cost(self, arc: int) -> int:
        head = self.network.head
        return self.cost[arc] + self.potential[head[arc ^ 1]] - self.potential[head[arc]]

    def fill_negative_arcs(self, lot: int) -> None:
        for arc, room in enumerate(self.network.residual):
            if room >= lot and self.reduced_cost(arc) < 0:
                self._push(arc, room)

    def shortest_path(self, source: int, lot: int) -> list[int]:
        """Return a cheapest path with room for a lot, to a vertex that lacks one; or else [].

        This is Dijkstra's algorithm on the reduced costs. The potentials then make the path free.
        """
        self.count["searches"] += 1
        network = self.network
        distance: dict[int, int] = {}
        entry: dict[int, int] = {}
        heap = [(0, source, -1)]
        while heap:
            length, vertex, arc = heappop(heap)
            if vertex in distance:
                continue
            distance[vertex], entry[vertex] = length, arc
            if self.excess[vertex] <= -lot:
                for nearer, its_length in distance.items():
                    self.potential[nearer] += its_length - length
                return self._trace(entry, source, vertex)
            self.count["flow_steps"] += len(network.leaving[vertex])
            for arc in network.leaving[vertex]:
                if network.residual[arc] >= lot and network.head[arc] not in distance:
                    heappush(heap, (length + self.reduced_cost(arc), network.head[arc], arc))
        return []

    def send_along(self, path: list[int]) -> None:
        head, residual = self.network.head, self.network.residual
        source, sink = head[path[0] ^ 1], head[path[-1]]
        amount = min(self.excess[source], -self.excess[sink], *(residual[arc] for arc in path))
        for arc in path:
            self._push(arc, amount)
        self.count["augmentations"] += 1

    def _trace(self, entry: dict[int, int], source: int, vertex: int) -> list[int]:
        path = []
        while vertex != source:
            path.append(entry[vertex])
            vertex = self.network.head[entry[vertex] ^ 1]
        return path[::-1]

    def _push(self, arc: int, amount: int) -> None:
        network = self.network
        network.residual[arc] -= amount
        network.residual[arc ^ 1] += amount
        self.excess[network.head[arc ^ 1]] -= amount
        self.excess[network.head[arc]] += amount
