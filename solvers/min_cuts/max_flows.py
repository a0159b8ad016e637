"""A minimum cut by one maximum flow to each vertex, from all those before it."""

from collections.abc import Iterable, Sequence

from tightcut.solvers.counters import Counters
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.min_cuts.sweeps import Cut


def sweep(pipes: Pipes, root: int, bound: int, count: Counters) -> Cut:
    """Make n − 1 calls of Dinic's algorithm, each of which starts from the flow before."""
    return sweep_groups(pipes, [root], ([v] for v in range(pipes.n) if v != root), bound, count)


def sweep_groups(
    pipes: Pipes, roots: Iterable[int], groups: Iterable[Sequence[int]], bound: int, count: Counters
) -> Cut:
    """Send flow only to each group's first vertex: a light cut that holds it holds the group.

    The network is turned round, so that each search starts from the one new vertex.
    """
    network, settled = pipes.reversed().network(count), set(roots)
    cut, steps_before = Cut(bound), count["flow_steps"]
    for group in groups:
        sink, before = group[0], network.residual[::2]
        value = network.augment([sink], settled, cut.capacity)
        if value < cut.capacity:
            cut.capacity, cut.beyond = value, frozenset(network.reachable([sink]))
        pairs = enumerate(zip(before, network.residual[::2], strict=True))
        cut.steps.add(sink, {edge: old - new for edge, (old, new) in pairs if old != new})
        settled.update(group)
    count["operations"] += count["flow_steps"] - steps_before
    return cut
