"""Controls for preflow-push: augmenting paths, whose work depends on the capacities."""

from collections.abc import Collection
from functools import partial

from tightcut._api import solve
from tightcut._claims.claim import Control
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.flows.network import Network
from tightcut.solvers.max_flows.subroutine import Augment, flows_by


def on_depth_first_flows(solver: str) -> Control:
    return Control(f"{solver} on depth-first Ford–Fulkerson", partial(_on, depth_first, solver))


def on_scaled_flows(solver: str) -> Control:
    return Control(f"{solver} on capacity scaling", partial(_on, by_scaling, solver))


def _on(augment: Augment, solver: str, instance: Instance) -> Answer:
    with flows_by(augment):
        return solve(instance, solver)


def depth_first(network: Network, sources: Collection[int], sinks: Collection[int]) -> int:
    """Ford and Fulkerson's method, on the first path that a depth-first search finds.

    A path may add as little as 1, so a flow of value v takes O(mv) steps.
    """
    network.count["max_flows"] += 1
    return _saturate(network, sources, set(sinks), 1)


def by_scaling(network: Network, sources: Collection[int], sinks: Collection[int]) -> int:
    """The same on wide arcs first, halving the width: O(m² log U) for capacities up to U."""
    network.count["max_flows"] += 1
    bits = max(network.residual, default=0).bit_length()
    return sum(_saturate(network, sources, set(sinks), 1 << bit) for bit in reversed(range(bits)))


def _saturate(network: Network, sources: Collection[int], sinks: set[int], width: int) -> int:
    """Augment until no path has `width` to spare on every arc, and return the growth."""
    growth = 0
    while path := _deepest_path(network, sources, sinks, width):
        amount = min(network.residual[arc] for arc in path)
        for arc in path:
            network.residual[arc] -= amount
            network.residual[arc ^ 1] += amount
        growth += amount
        network.count["augmenting_paths"] += 1
    return growth


def _deepest_path(
    network: Network, sources: Collection[int], sinks: set[int], width: int
) -> list[int]:
    """Return a path's arcs, or []. Each vertex tries its arcs in the order they were added."""
    head, residual, seen = network.head, network.residual, set(sources)
    untried = [iter([arc for source in sources for arc in network.leaving[source]])]
    path: list[int] = []
    steps = 0
    while untried and not (path and head[path[-1]] in sinks):
        for arc in untried[-1]:
            steps += 1
            if residual[arc] >= width and head[arc] not in seen:
                seen.add(head[arc])
                path.append(arc)
                untried.append(iter(network.leaving[head[arc]]))
                break
        else:
            untried.pop()
            del path[-1:]
    network.count["flow_steps"] += steps
    return path
