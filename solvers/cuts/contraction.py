"""Minimum cuts in a graph with some vertex sets contracted, for the papers' algorithms."""

from collections import Counter
from collections.abc import Sequence

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import CutTask
from tightcut.solvers.max_flows.subroutine import PapersNetwork


class Contracted:
    """The task's graph with each vertex v moved to `node[v]`; nodes are numbered from 0.

    Loops and edges without capacity are dropped, and parallel edges are added up.
    """

    def __init__(self, task: CutTask, node: Sequence[int], count: Counters) -> None:
        between: Counter[tuple[int, int]] = Counter()
        for tail, head, capacity in zip(task.tails, task.heads, task.capacities, strict=True):
            u, v = node[tail], node[head]
            if u != v and capacity:
                between[(u, v) if u < v else (v, u)] += capacity
        count["flow_steps"] += len(task.tails)
        self.node = node
        self.network = PapersNetwork(max(node) + 1, count)
        for (u, v), capacity in between.items():
            self.network.add_arc(u, v, capacity, capacity)

    def minimum_cut(self, s: int, t: int) -> tuple[int, set[int]]:
        """Return the least capacity between the vertices s and t, and the nodes on s's side."""
        self.network.reset()
        capacity = self.network.augment([self.node[s]], [self.node[t]])
        return capacity, self.network.reachable([self.node[s]])
