"""The sweep of `max_flows.py` on the local flow kernel, where a flow costs only what it visits."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut import ROOT, Step, Swept
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.flows.local import SINKS, augment, reach, shore_size, shore_vertex
from tightcut.solvers.flows.residual import (
    FLOWS,
    STEPS,
    TOUCHED,
    Net,
    allocate_net,
    flow_on,
    join,
    load,
)
from tightcut.solvers.machine import Ints, Machine, choose_machine, inlined, kernel

_LARGE = 2000
"""Arcs."""

NEXT_SINK, LIGHTEST, SHORE_SIZE, LOGGED = range(4)
"""Positions in `Run.state`. LIGHTEST is the least capacity so far, and LOGGED counts entries."""


class Run(NamedTuple):
    """One sweep, which pauses whenever its log of changes might not hold another flow."""

    tails: Ints
    heads: Ints
    backwards: Ints  # backwards[arc]: its capacity the wrong way, which no lighter cut can hold.
    sinks: Ints  # One vertex of each sink component. Those before NEXT_SINK have joined the root.
    state: Ints
    shore: Ints  # Its first state[SHORE_SIZE] entries are the lightest dicut's shore so far.
    logged_flow: Ints  # logged_flow[arc]: the sum of its changes so far.
    log_arc: Ints  # log_arc[entry] has had its flow changed by log_amount[entry].
    log_amount: Ints
    log_end: Ints  # log_end[index of a sink]: where its entries end.


def machine_for(capacities: Sequence[int], *, is_large: bool) -> Machine:
    """An arc and its reverse hold at most twice the bound, which is just above the total."""
    return choose_machine(is_large=is_large, largest_number=2 * sum(capacities) + 1)


def sweep(digraph: Digraph, capacities: Sequence[int], bound: int, count: Counters) -> Swept:
    machine = machine_for(capacities, is_large=digraph.m >= _LARGE)
    sweeper = Sweeper(machine, digraph, count)
    return sweeper.sweep(machine.array(capacities), bound, wants_steps=True)


def warm_up(instance: GraphInstance) -> None:
    graph = instance.graph
    warm_up_on(machine_for(to_integers(graph.weights)[0], is_large=graph.m >= _LARGE))


def warm_up_on(machine: Machine) -> None:
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    Sweeper(machine, Digraph(2, [0], [1]), Counters()).sweep(machine.array([1]), 2)


class Sweeper:
    """Sweeps one digraph, for any number of capacity vectors."""

    def __init__(self, machine: Machine, digraph: Digraph, count: Counters) -> None:
        n, m = digraph.n, digraph.m
        self.machine, self.count = machine, count
        self.sinks = [sink[0] for sink in digraph.sinks if ROOT not in sink]
        self.net = allocate_net(machine, n, m)
        self.run = Run(
            tails=machine.small_array(digraph.tails),
            heads=machine.small_array(digraph.heads),
            backwards=machine.full(m),
            sinks=machine.small_array(self.sinks),
            state=machine.full(LOGGED + 1),
            shore=machine.small_full(n),
            logged_flow=machine.full(m),
            log_arc=machine.small_full(4 * m),
            log_amount=machine.full(4 * m),
            log_end=machine.small_full(n),
        )

    def sweep(self, capacities: Ints, bound: int, *, wants_steps: bool = False) -> Swept:
        machine, state = self.machine, self.run.state
        state[NEXT_SINK], state[LIGHTEST], state[SHORE_SIZE] = 0, bound, 0
        steps: list[Step] = []
        while (first := int(state[NEXT_SINK])) < len(self.sinks):
            machine.run(lightest_dicut_flows, self.net, self.run, capacities, wants_steps)
            if wants_steps:
                steps += self._logged_steps(first, int(state[NEXT_SINK]))
        for name, position in (("max_flows", FLOWS), ("operations", STEPS)):
            self.count[name] += int(self.net.state[position])
            self.net.state[position] = 0
        shore = frozenset(machine.to_list(self.run.shore[: state[SHORE_SIZE]]))
        return Swept(int(state[LIGHTEST]), shore or None, steps)

    def _logged_steps(self, first: int, last: int) -> list[Step]:
        to_list, run = self.machine.to_list, self.run
        ends = to_list(run.log_end[first:last])
        arcs, amounts = to_list(run.log_arc[: ends[-1]]), to_list(run.log_amount[: ends[-1]])
        return [
            (sink, dict(zip(arcs[start:end], amounts[start:end], strict=True)))
            for sink, start, end in zip(self.sinks[first:last], [0, *ends], ends, strict=False)
        ]


@kernel
def lightest_dicut_flows(net: Net, run: Run, capacities: Ints, wants_steps: bool) -> None:
    state = run.state
    m = len(run.tails)
    if state[NEXT_SINK] == 0:
        for arc in range(m):
            run.backwards[arc] = state[LIGHTEST]
            run.logged_flow[arc] = 0
        load(net, len(run.shore), m, run.tails, run.heads, capacities, run.backwards)
    state[LOGGED] = 0
    while state[NEXT_SINK] < len(run.sinks) and state[LOGGED] + m <= len(run.log_arc):
        sink = run.sinks[state[NEXT_SINK]]
        value = augment(net, ROOT, sink, state[LIGHTEST])
        if value < state[LIGHTEST]:
            reach(net, sink, SINKS)
            state[LIGHTEST] = value
            state[SHORE_SIZE] = shore_size(net)
            for index in range(shore_size(net)):
                run.shore[index] = shore_vertex(net, index)
        if wants_steps:
            _log_changes(net, run)
        join(net, ROOT, sink)
        state[NEXT_SINK] += 1


@inlined
def _log_changes(net: Net, run: Run) -> None:
    """The flow is kept and the net never reset, so its touched arcs can be those of one step."""
    end = run.state[LOGGED]
    for index in range(net.state[TOUCHED]):
        arc = net.touched[index]
        run.log_arc[end] = arc
        run.log_amount[end] = flow_on(net, arc) - run.logged_flow[arc]
        run.logged_flow[arc] = flow_on(net, arc)
        net.is_touched[arc] = 0
        end += 1
    net.state[TOUCHED] = 0
    run.state[LOGGED] = run.log_end[run.state[NEXT_SINK]] = end
