"""Splitting-off as in section 5: each trial computes a new maximum flow for each set."""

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
    return split_off(supply, family, count, _Recomputed)


class _Recomputed:
    def __init__(self, graph: SplitGraph, sides: Sides, count: Counters) -> None:
        self.graph, self.sides, self.count = graph, sides, count
        network = graph.network(count)
        self.values = []
        for sources, sinks in sides:
            network.reset()
            self.values.append(network.augment(sources, sinks))

    def loss(self, corner: Corner) -> Loss:
        worst, network = NO_LOSS, self.graph.network(self.count)
        for (sources, sinks), value in zip(self.sides, self.values, strict=True):
            network.reset()
            with self.count.share("trial_flows", of="max_flows"):
                lost = value - network.augment(sources, sinks)
            if lost > worst.amount:
                worst = Loss(lost, network.reachable(sources))
        return worst

    def settle(self, corner: Corner) -> None:
        """Nothing is kept from one trial to the next."""
