"""Splitting-off with one maximum flow kept for each set, and repaired after each trial.

A trial changes three edges. Clipping a flow to their new capacities unbalances only their ends.
What cannot be rerouted is exactly the fall in λ(A), and the search that fails finds the cut.
A repair that needs more than n paths gives way to a new flow, so none takes more than O(n³) steps.
"""

from collections import Counter
from itertools import combinations, pairwise

from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.splitting import (
    NO_LOSS,
    Corner,
    Loss,
    Sides,
    SplitGraph,
    split_off,
)
from tightcut.solvers.multiflows.supply import Family, Route, Supply


def lock(supply: Supply, family: Family, count: Counters) -> list[Route]:
    return split_off(supply, family, count, Repaired)


class Repaired:
    def __init__(self, graph: SplitGraph, sides: Sides, count: Counters) -> None:
        self.count = count
        self.flows = [_KeptFlow(graph, sources, sinks, count) for sources, sinks in sides]

    def loss(self, corner: Corner) -> Loss:
        with self.count.share("trial_flows", of="repairs"):
            losses = [flow.repair(corner) for flow in self.flows]
        return max(losses, key=lambda loss: loss.amount, default=NO_LOSS)

    def settle(self, corner: Corner) -> None:
        for flow in self.flows:
            loss = flow.repair(corner)
            assert not loss.amount, "half the worst loss was taken back"


class _KeptFlow:
    """A flow of value λ(A), but for `excess`. The sources act as one vertex, as do the sinks."""

    def __init__(
        self, graph: SplitGraph, sources: frozenset[int], sinks: frozenset[int], count: Counters
    ) -> None:
        self.graph, self.capacity, self.count = graph, graph.capacity, count
        self.sources, self.sinks = sources, sinks
        self.flow: list[dict[int, int]] = []
        """`flow[u][v]` is −`flow[v][u]`; one that is missing is 0."""
        self.side_of = {terminal: side for side in (sources, sinks) for terminal in side}
        self.excess: Counter[int] = Counter()
        self.value = self._start_afresh()[0]
        self.is_short = False
        """Whether the flow was found afresh, and has less than `value`."""
        self.patience = len(self.capacity)

    def repair(self, corner: Corner) -> Loss:
        self.count["repairs"] += 1
        if not self.is_short and (loss := self._reroute(corner)) is not None:
            return loss
        value, shore = self._start_afresh()
        self.is_short = value < self.value
        return Loss(self.value - value, shore)

    def _start_afresh(self) -> tuple[int, set[int]]:
        network = self.graph.network(self.count)
        value = network.augment(self.sources, self.sinks)
        self.flow = [
            {network.head[arc]: network.flow(arc) for arc in arcs} for arcs in network.leaving
        ]
        self.excess.clear()
        return value, network.reachable(self.sources)

    def _reroute(self, corner: Corner) -> Loss | None:
        """Clip, then reroute along shortest paths. Return None if patience runs out."""
        for u, v in combinations(corner, 2):
            flow, capacity = self.flow[u].get(v, 0), self.capacity[u].get(v, 0)
            if abs(flow) > capacity:
                surplus = flow - capacity if flow > 0 else flow + capacity
                self._push(v, u, surplus)
                self.excess[u] += surplus
                self.excess[v] -= surplus
        for _ in range(self.patience):
            if not (starts := +self.excess):
                self.excess.clear()
                return NO_LOSS
            before, end = self._search(starts)
            if end is None:
                return Loss(starts.total(), before)
            self._augment(before, end)
        return None

    def _search(self, starts: Counter[int]) -> tuple[dict[int, int], int | None]:
        """Return the search tree, and the nearest vertex that is short of flow."""
        before = {start: start for start in starts}
        short = -self.excess
        queue = list(starts)
        for u in queue:
            flow = self.flow[u]
            onward = [v for v, capacity in self.capacity[u].items() if flow.get(v, 0) < capacity]
            self.count["flow_steps"] += len(self.capacity[u])
            for v in (*self.side_of.get(u, ()), *onward):
                if v not in before:
                    before[v] = u
                    if v in short:
                        return before, v
                    queue.append(v)
        return before, None

    def _augment(self, before: dict[int, int], end: int) -> None:
        path = [end]
        while before[path[-1]] != path[-1]:
            path.append(before[path[-1]])
        steps = [(u, v) for v, u in pairwise(path) if v not in self.side_of.get(u, ())]
        rooms = (self.capacity[u][v] - self.flow[u].get(v, 0) for u, v in steps)
        amount = min(self.excess[path[-1]], -self.excess[end], *rooms)
        for u, v in steps:
            self._push(u, v, amount)
        self.excess[path[-1]] -= amount
        self.excess[end] += amount
        self.count["repair_paths"] += 1

    def _push(self, u: int, v: int, amount: int) -> None:
        self.flow[u][v] = self.flow[u].get(v, 0) + amount
        self.flow[v][u] = -self.flow[u][v]
