"""A maximum flow, taken apart into paths. Both steps are kernels."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.path_packing import PathPacking
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.flows import local
from tightcut.solvers.flows.residual import STEPS, Net, flow_on, new_net
from tightcut.solvers.machine import Ints, Machine, choose_machine, inlined, kernel
from tightcut.solvers.packing.answers import UNBOUNDED

LARGE = 3000
"""From this many arcs on, the kernels are compiled."""


class Walk(NamedTuple):
    """The flow that is not yet in paths, and room to follow it from the source."""

    flow: Ints  # flow[arc]: what is left of it. It balances at all but the source and the sink.
    arcs: Ints  # The instance's arcs along the walk.
    vertices: Ints  # The walk's vertices, from the source on. None is repeated.
    position: Ints  # position[v]: where it last stood in `vertices`.
    untried: Ints  # untried[v]: the first of the net's arcs there that may still carry flow away.


def solve(instance: PathPacking, count: Counters) -> Answer:
    """Return at most m paths, each in walking order, with whole weights if the capacities are."""
    if instance.source == instance.sink:
        return UNBOUNDED
    capacities, scale = to_integers(instance.capacities)
    return _packed(instance, capacities, scale, _machine(instance.graph, capacities), count)


def warm_up(instance: PathPacking) -> None:
    machine = _machine(instance.graph, to_integers(instance.capacities)[0])
    if machine.is_compiled:
        one_arc = PathPacking(graph=Graph((0, 1), (0,), (1,), (1,), True), source=0, sink=1)
        _packed(one_arc, [1], 1, machine, Counters())


def _machine(graph: Graph, capacities: Sequence[int]) -> Machine:
    """No flow, residual or limit passes the total capacity by more than 1."""
    return choose_machine(is_large=graph.m >= LARGE, largest_number=sum(capacities) + 1)


def _packed(
    instance: PathPacking, capacities: Sequence[int], scale: int, machine: Machine, count: Counters
) -> Answer:
    graph, ends = instance.graph, (instance.source, instance.sink)
    n, m = graph.n, graph.m
    tails, heads = machine.small_array(graph.tails), machine.small_array(graph.heads)
    net = new_net(machine, n, tails, heads, machine.array(capacities), machine.full(m))
    walk = Walk(machine.full(m), *map(machine.small_full, (n + 1, n + 1, n, n)))
    value, shore_size = machine.run(maximum_flow, net, walk, *ends, sum(capacities) + 1)
    # The paths can have far more entries than the graph has arcs, so they share their integers.
    shared = list(range(m))
    packing: list[dict[str, Any]] = []
    left = value
    while left:
        amount, length = machine.run(take_path, net, walk, *ends)
        members = list(map(shared.__getitem__, machine.to_list(walk.arcs[:length])))
        packing.append({"members": members, "weight": ratio(amount, scale)})
        left -= amount
    count.update(max_flows=1, flow_steps=int(net.state[STEPS]), members=len(packing))
    shore = graph.labelled(sorted(machine.to_list(net.queue[:shore_size])))
    return Answer("optimal", ratio(value, scale), {"packing": packing}, {"vertices": shore})


@kernel
def maximum_flow(net: Net, walk: Walk, source: int, sink: int, limit: int) -> tuple[int, int]:
    """Return the flow's value, and how many vertices of `net.queue` the source still reaches."""
    value = local.augment(net, source, sink, limit)
    local.reach(net, source, local.SOURCES)
    for arc in range(len(walk.flow)):
        walk.flow[arc] = flow_on(net, arc)
    for vertex in range(len(walk.untried)):
        walk.untried[vertex] = net.first[vertex]
    return value, local.shore_size(net)


@kernel
def take_path(net: Net, walk: Walk, source: int, sink: int) -> tuple[int, int]:
    """Follow the flow to the sink, cancelling circuits, and remove that path.

    Returns its amount and its length; its arcs are then the first of `walk.arcs`.
    """
    vertex = source
    length = 0
    while vertex != sink:
        walk.position[vertex] = length
        walk.vertices[length] = vertex
        along = walk.untried[vertex]
        while net.arc[net.edge[along]] != along or not walk.flow[net.edge[along]]:
            along += 1
        walk.untried[vertex] = along
        walk.arcs[length] = net.edge[along]
        vertex = net.head[along]
        length += 1
        earlier = walk.position[vertex]
        if earlier < length and walk.vertices[earlier] == vertex:
            _remove(walk, earlier, length)
            length = earlier
    return _remove(walk, 0, length), length


@inlined
def _remove(walk: Walk, start: int, end: int) -> int:
    amount: int = walk.flow[walk.arcs[start]]
    for index in range(start, end):
        amount = min(amount, walk.flow[walk.arcs[index]])
    for index in range(start, end):
        walk.flow[walk.arcs[index]] -= amount
    return amount
