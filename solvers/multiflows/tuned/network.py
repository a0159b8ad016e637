"""The local flow kernel, between lists of vertices."""

from collections.abc import Collection, Iterable

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.local import SOURCES, augment, reach, shore_size, shore_vertex
from tightcut.solvers.flows.residual import STEPS, Net, dissolve, flow_on, join, new_net, reset
from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.multiflows.networks import Links


class KernelFlows:
    """`unlimited` is more than any flow that will be asked for."""

    def __init__(self, machine: Machine, net: Net, unlimited: int, count: Counters) -> None:
        self.machine, self.net, self.unlimited, self.count = machine, net, unlimited, count
        self.found = machine.small_full(len(net.group))

    def augment(self, sources: Collection[int], sinks: Collection[int]) -> int:
        if not sources or not sinks:
            return 0
        machine, net, steps = self.machine, self.net, self.net.state[STEPS]
        ends = machine.small_array(list(sources)), machine.small_array(list(sinks))
        sent = machine.run(flow_between, net, *ends, self.unlimited)
        self.count["max_flows"] += 1
        self.count["flow_steps"] += int(net.state[STEPS] - steps)
        return sent

    def reset(self) -> None:
        self.machine.run(clear_flow, self.net)

    def flow(self, arc: int) -> int:
        return int(flow_on(self.net, arc // 2))

    def reachable(self, sources: Iterable[int], side: int = SOURCES) -> set[int]:
        if not (starts := list(sources)):
            return set()
        roots = self.machine.small_array(starts)
        size = self.machine.run(list_shore, self.net, roots, side, self.found)
        return set(self.machine.to_list(self.found[:size]))


def kernel_network(
    machine: Machine, unlimited: int, n: int, links: Links, count: Counters
) -> KernelFlows:
    tails, heads, forwards, backwards = links
    ends = machine.small_array(tails), machine.small_array(heads)
    net = new_net(machine, n, *ends, machine.array(forwards), machine.array(backwards))
    return KernelFlows(machine, net, unlimited, count)


@kernel
def flow_between(net: Net, sources: Ints, sinks: Ints, limit: int) -> int:
    _gather(net, sources)
    _gather(net, sinks)
    sent = augment(net, sources[0], sinks[0], limit)
    dissolve(net, sources[0])
    dissolve(net, sinks[0])
    return sent


@kernel
def clear_flow(net: Net) -> None:
    reset(net)


@kernel
def list_shore(net: Net, starts: Ints, side: int, found: Ints) -> int:
    _gather(net, starts)
    reach(net, starts[0], side)
    dissolve(net, starts[0])
    for index in range(shore_size(net)):
        found[index] = shore_vertex(net, index)
    return shore_size(net)


@kernel
def _gather(net: Net, vertices: Ints) -> None:
    for index in range(1, len(vertices)):
        join(net, vertices[0], vertices[index])
