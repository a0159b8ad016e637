"""A maximum flow: short paths while they are cheap to find, and then push–relabel."""

from functools import cache

from tightcut.problems.instance import GraphInstance
from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.local import SOURCES, augment_nearby, in_shore, reach, shore_size
from tightcut.solvers.flows.residual import STEPS, Net, flow_on, new_net
from tightcut.solvers.machine import Ints, Machine, choose_machine, inlined, kernel
from tightcut.solvers.max_flows.engine import Flow, Pipes
from tightcut.solvers.max_flows.tuned.draining import drain
from tightcut.solvers.max_flows.tuned.levels import PUSHES, RELABELS, WORK, Levels, new_levels

LARGE = 3000
"""Networks with fewer edges are interpreted."""
NEARBY = 32
"""A search from both ends is given up when each has seen one in so many of the arcs."""


def max_flow(pipes: Pipes, source: int, sink: int, count: Counters) -> Flow:
    return _max_flow(machine_for(pipes), pipes, source, sink, count)


def machine_for(pipes: Pipes) -> Machine:
    """No residual capacity, excess or deficit passes the total capacity by more than 1."""
    return choose_machine(is_large=len(pipes.tails) >= LARGE, largest_number=pipes.total + 1)


def net_of(machine: Machine, pipes: Pipes) -> Net:
    forwards = machine.array(pipes.forwards)
    if pipes.backwards is None:
        backwards = machine.full(len(forwards))
    else:
        backwards = (
            forwards if pipes.backwards is pipes.forwards else machine.array(pipes.backwards)
        )
    tails, heads = machine.small_array(pipes.tails), machine.small_array(pipes.heads)
    return new_net(machine, pipes.n, tails, heads, forwards, backwards)


def warm_up(instance: GraphInstance) -> None:
    _load_kernels(machine_for(Pipes.of(instance.graph)[0]))


@cache
def _load_kernels(machine: Machine) -> None:
    _max_flow(machine, Pipes(2, [0], [1], [1]), 0, 1, Counters())


def _max_flow(machine: Machine, pipes: Pipes, source: int, sink: int, count: Counters) -> Flow:
    net, levels = net_of(machine, pipes), new_levels(machine, machine.full(pipes.n))
    amounts, shore = machine.full(len(pipes.tails)), machine.small_full(pipes.n)
    value = machine.run(maximise_flow, net, levels, source, sink, pipes.total + 1)
    size = machine.run(read_flow_and_cut, net, source, amounts, shore)
    count["max_flows"] += 1
    count["pushes"] += int(levels.state[PUSHES])
    count["relabels"] += int(levels.state[RELABELS])
    count["operations"] += int(net.state[STEPS] + levels.state[WORK]) + len(net.head)
    return Flow(int(value), machine.to_list(amounts), machine.to_list(shore[:size]))


@kernel
def maximise_flow(net: Net, levels: Levels, source: int, sink: int, plenty: int) -> int:
    """Return the value. `plenty` is more than any flow."""
    bound = min(_room(net, source, True), _room(net, sink, False))
    value = augment_nearby(net, source, sink, bound, len(net.head) // NEARBY)
    if value == bound or shore_size(net):
        return value
    excess = levels.excess
    for arc in range(net.first[source], net.first[source + 1]):
        if net.head[arc] != source:
            excess[net.head[arc]] += net.residual[arc]
            net.residual[net.mate[arc]] += net.residual[arc]
            net.residual[arc] = 0
    # The source has no way out now, so it is dead until it is given a deficit.
    excess[sink] -= plenty
    drain(net, levels)
    drained: int = excess[sink] + plenty
    excess[sink] = 0
    excess[source] = -plenty
    drain(net, levels)
    return value + drained


@kernel
def read_flow_and_cut(net: Net, source: int, amounts: Ints, shore: Ints) -> int:
    """Fill the two arrays, and return the size of the shore."""
    for edge in range(len(amounts)):
        amounts[edge] = flow_on(net, edge)
    reach(net, source, SOURCES)
    size = 0
    for v in range(len(shore)):
        if in_shore(net, v):
            shore[size] = v
            size += 1
    return size


@inlined
def _room(net: Net, v: int, is_outward: bool) -> int:
    room = 0
    for arc in range(net.first[v], net.first[v + 1]):
        if net.head[arc] != v:
            room += net.residual[arc if is_outward else net.mate[arc]]
    return room
