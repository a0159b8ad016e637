"""A sweep on the local flow kernel, in which most vertices need no flow at all.

The bound starts at the lightest cut around one vertex. A vertex is settled for nothing once its
arcs from settled ones reach the bound. Any other gets a flow from the settled ones, which are one
group of the net, and where that falls short the bound drops to the cut that stopped it.

The vertices are taken in random order. So the settled ones are soon near every vertex, which keeps
the flows short, and few cuts are found that are not the lightest.
"""

from functools import cache
from typing import NamedTuple

from tightcut.problems.kinds.min_cut import MinCut
from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.local import SINKS, augment, reach, shore_size, shore_vertex
from tightcut.solvers.flows.residual import FLOWS, STEPS, TOUCHED, Net, flow_on, join, keep
from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.max_flows.tuned import engine
from tightcut.solvers.min_cuts.sweeps import Cut

TAKEN, BEYOND_SIZE, LOGGED_STEPS, LOGGED_CHANGES = range(4)
"""Positions in `Run.state`."""


class Run(NamedTuple):
    """One sweep. It pauses whenever its log might not hold another flow."""

    order: Ints  # The vertices. The first state[TAKEN] are settled.
    capacity: Ints  # capacity[arc]: its residual capacity before any flow.
    pull: Ints  # pull[v]: the capacity of the arcs from settled vertices to v.
    fresh: Ints  # A stack of the settled vertices whose arcs are not yet counted in `pull`.
    bound: Ints  # One entry: the capacity of the lightest cut so far.
    beyond: Ints  # The first state[BEYOND_SIZE] entries are that cut's side without the root.
    vertices: Ints  # vertices[step]: whom a flow settled, for the steps since the last pause.
    sizes: Ints  # sizes[step]: how many edges that flow changed.
    edges: Ints  # Those edges, step after step. The first state[LOGGED_CHANGES] are in use.
    amounts: Ints  # amounts[change]: what was added to the flow on edges[change].
    state: Ints  # Single numbers, at the positions named above.


def sweep(pipes: Pipes, root: int, bound: int, count: Counters) -> Cut:
    return _sweep(engine.machine_for(pipes), pipes, root, bound, count)


def warm_up(instance: MinCut) -> None:
    if instance.source is None or instance.sink is None:
        _load_kernels(engine.machine_for(Pipes.of(instance.graph)[0]))
    else:
        engine.warm_up(instance)


@cache
def _load_kernels(machine: Machine) -> None:
    _sweep(machine, Pipes(2, [0], [1], [1]), 0, 2, Counters())


def _sweep(machine: Machine, pipes: Pipes, root: int, bound: int, count: Counters) -> Cut:
    n, m, numbers, small = pipes.n, len(pipes.tails), machine.full, machine.small_full
    net, cut = engine.net_of(machine, pipes), Cut(bound)
    run = Run(
        order=small(n),
        capacity=numbers(2 * m),
        pull=numbers(n),
        fresh=small(n),
        bound=numbers(1, bound),
        beyond=small(n),
        vertices=small(n),
        sizes=small(n),
        edges=small(2 * m),
        amounts=numbers(2 * m),
        state=small(LOGGED_CHANGES + 1),
    )
    machine.run(begin_sweep, net, run, root)
    while run.state[TAKEN] < n:
        machine.run(continue_sweep, net, run, root)
        steps, changes = run.state[LOGGED_STEPS], run.state[LOGGED_CHANGES]
        cut.steps.vertices += machine.to_list(run.vertices[:steps])
        cut.steps.sizes += machine.to_list(run.sizes[:steps])
        cut.steps.edges += machine.to_list(run.edges[:changes])
        cut.steps.amounts += machine.to_list(run.amounts[:changes])
    count["max_flows"] += int(net.state[FLOWS])
    count["operations"] += int(net.state[STEPS]) + 2 * m
    cut.capacity = int(run.bound[0])
    cut.beyond = frozenset(machine.to_list(run.beyond[: run.state[BEYOND_SIZE]])) or None
    return cut


@kernel
def begin_sweep(net: Net, run: Run, root: int) -> None:
    """Shuffle the vertices, try the cut around each, and settle the root."""
    seed = 1
    for v in range(len(run.order)):
        seed = seed * 48271 % 2147483647
        run.order[v] = run.order[seed % (v + 1)]
        run.order[seed % (v + 1)] = v
        entering = 0
        for arc in range(net.first[v], net.first[v + 1]):
            run.capacity[arc] = net.residual[arc]
            if net.head[arc] != v:
                entering += net.residual[net.mate[arc]]
        if entering < run.bound[0] and v != root:
            run.bound[0] = entering
            run.beyond[0] = v
            run.state[BEYOND_SIZE] = 1
    _settle(net, run, root, root)


@kernel
def continue_sweep(net: Net, run: Run, root: int) -> None:
    state = run.state
    state[LOGGED_STEPS] = 0
    state[LOGGED_CHANGES] = 0
    while state[TAKEN] < len(run.order) and state[LOGGED_CHANGES] + len(net.arc) <= len(run.edges):
        v = run.order[state[TAKEN]]
        state[TAKEN] += 1
        if net.group[v] == net.group[root] or not run.bound[0]:
            continue
        if run.pull[v] < run.bound[0]:
            value = augment(net, root, v, run.bound[0])
            if value < run.bound[0]:
                _note_cut(net, run, v, value)
            _log_step(net, run, v)
        _settle(net, run, root, v)


@kernel
def _settle(net: Net, run: Run, root: int, v: int) -> None:
    """Settle v, and then every vertex whose pull reaches the bound."""
    join(net, root, v)
    run.fresh[0] = v
    waiting = 1
    while waiting:
        waiting -= 1
        tail = run.fresh[waiting]
        for arc in range(net.first[tail], net.first[tail + 1]):
            head = net.head[arc]
            if net.group[head] != net.group[root]:
                run.pull[head] += run.capacity[arc]
                if run.pull[head] >= run.bound[0]:
                    join(net, root, head)
                    run.fresh[waiting] = head
                    waiting += 1


@inlined
def _note_cut(net: Net, run: Run, v: int, value: int) -> None:
    reach(net, v, SINKS)
    run.bound[0] = value
    run.state[BEYOND_SIZE] = shore_size(net)
    for index in range(shore_size(net)):
        run.beyond[index] = shore_vertex(net, index)


@inlined
def _log_step(net: Net, run: Run, v: int) -> None:
    start = end = run.state[LOGGED_CHANGES]
    for index in range(net.state[TOUCHED]):
        edge = net.touched[index]
        if flow_on(net, edge):
            run.edges[end] = edge
            run.amounts[end] = flow_on(net, edge)
            end += 1
    keep(net)
    run.vertices[run.state[LOGGED_STEPS]] = v
    run.sizes[run.state[LOGGED_STEPS]] = end - start
    run.state[LOGGED_STEPS] += 1
    run.state[LOGGED_CHANGES] = end
