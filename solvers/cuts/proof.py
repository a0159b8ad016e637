"""Find the flows that prove what an algorithm has found.

Once a flow's ends are merged it is a circulation, so the next flow can be laid on top of it. In a
long circuit or ladder each flow must go all the way round, but then only the first is written out.
"""

from collections.abc import Iterable
from dataclasses import replace
from operator import itemgetter

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof, Link
from tightcut.solvers.cuts.flow_log import (
    FLOW_COUNT,
    Log,
    columns_of,
    drain,
    is_full,
    new_log,
    record,
)
from tightcut.solvers.flows.local import augment_shallow
from tightcut.solvers.flows.residual import STEPS, Net, join, keep, new_net, reset
from tightcut.solvers.machine import Ints, Machine, kernel

FIRST_DEPTH = 32
"""How deep the searches go before the opposite direction is tried."""


def prove(
    task: CutTask, links: Iterable[Link], count: Counters, machine: Machine | None = None
) -> FlowProof:
    """Return flows which show that no cut below a link's value separates its two vertices.

    The links must form a forest. The kernel is interpreted unless a `machine` is given.
    """
    machine = machine or Machine()
    wanted = sorted(filter(itemgetter(2), links), key=itemgetter(2), reverse=True)
    sources = machine.small_array([source for source, _, _ in wanted])
    sinks = machine.small_array([sink for _, sink, _ in wanted])
    values = machine.array([value for _, _, value in wanted])
    net = new_net(machine, task.n, *columns_of(machine, task))
    log = new_log(machine, len(wanted), len(task.tails))
    proof = FlowProof(cumulative=True)
    while len(proof.values) < len(wanted):
        machine.run(lay_flows, net, log, sources, sinks, values)
        drain(machine, log, proof)
    count["proof_flows"] += len(wanted)
    count["proof_steps"] += int(net.state[STEPS])
    return proof


def with_proof(task: CutTask, tree: CutTree, count: Counters) -> CutTree:
    """Add the flows for the tree's links, if the task wants them."""
    return replace(tree, proof=prove(task, tree.links(), count)) if task.wants_proof else tree


@kernel
def lay_flows(net: Net, log: Log, sources: Ints, sinks: Ints, values: Ints) -> None:
    """Log a flow for each link in turn, until the log is full. A false link's flow falls short."""
    while log.used[FLOW_COUNT] < len(values) and not is_full(net, log):
        link = log.used[FLOW_COUNT]
        s = sources[link]
        t = sinks[link]
        depth = FIRST_DEPTH
        # One direction can use what already circulates, and the other has to turn it round.
        while True:
            sent = augment_shallow(net, s, t, values[link], depth)
            if sent == values[link] or depth > len(net.group):
                break
            reset(net)
            s, t = t, s
            depth *= 2
        record(net, log, s, t, sent, True)
        keep(net)
        join(net, s, t)
