"""Find the flows that prove what an algorithm has found.

Once a flow's ends are merged it is a circulation, so the next flow can be laid on top of it. In a
long circuit or ladder each flow must go all the way round, but then only the first is written out.

The flows are found in batches, each on a minor that keeps little but the ends of its flows.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import itemgetter

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof, Link
from tightcut.solvers.cuts.flow_log import (
    FLOW_COUNT,
    Log,
    drain,
    is_full,
    new_log,
    record,
    with_room,
)
from tightcut.solvers.cuts.lifting import lifted
from tightcut.solvers.cuts.minors import Minor, Residuals, residuals_of
from tightcut.solvers.flows.local import augment_shallow
from tightcut.solvers.flows.residual import STEPS, Net, join, keep, new_net, reset
from tightcut.solvers.kernels.partition import unite
from tightcut.solvers.machine import Ints, Machine, kernel

FIRST_DEPTH = 4
"""How deep the searches go before the opposite direction is tried."""
BATCHES = 32
"""The first batch is one of so many. Later ones are sized to cost about as much as their minor."""
LEAST_BATCH = 64


def prove(
    task: CutTask, links: Iterable[Link], count: Counters, machine: Machine | None = None
) -> FlowProof:
    """Return flows which show that no cut below a link's value separates its two vertices.

    The links must form a forest. The kernels are interpreted unless a `machine` is given.
    """
    machine = machine or Machine()
    wanted = sorted(filter(itemgetter(2), links), key=itemgetter(2), reverse=True)
    whole, leader = residuals_of(machine, task), machine.small_array(range(task.n))
    proof, size = FlowProof(cumulative=True), len(wanted) // BATCHES
    while batch := wanted[len(proof.values) : len(proof.values) + max(size, LEAST_BATCH)]:
        searching, shrinking = _prove_batch(machine, whole, leader, batch, proof)
        count["proof_steps"] += searching + shrinking
        size = len(batch)
        if searching < shrinking:
            size *= 2
        elif searching > 4 * shrinking:
            size //= 2
    count["proof_flows"] += len(wanted)
    return proof


def with_proof(task: CutTask, tree: CutTree, count: Counters) -> CutTree:
    """Add the flows for the tree's links, if the task wants them."""
    return replace(tree, proof=prove(task, tree.links(), count)) if task.wants_proof else tree


def _prove_batch(
    machine: Machine, whole: Residuals, leader: Ints, batch: Sequence[Link], proof: FlowProof
) -> tuple[int, int]:
    """Add the flows to the proof. Return the steps of the searches, and those of the minor."""
    ends = [end for source, sink, _ in batch for end in (source, sink)]
    values = machine.array([value for _, _, value in batch])
    minor = Minor(machine, whole, leader, ends)
    net, log = new_net(machine, *minor.graph), new_log(machine, len(batch), len(minor.graph.tails))
    vertices = machine.small_array(ends)
    while not machine.run(lay_flows, net, log, minor.kept, vertices, values, leader):
        log = with_room(machine, log)
    drain(machine, lifted(minor, log), proof)
    return int(net.state[STEPS]), minor.steps


@kernel
def lay_flows(net: Net, log: Log, nodes: Ints, vertices: Ints, values: Ints, leader: Ints) -> bool:
    """Log a flow for each link in turn, and merge its ends. Return False if the log is full.

    Link i joins the `nodes` 2i and 2i + 1, which hold those `vertices`. A false link's flow falls
    short.
    """
    for link in range(log.used[FLOW_COUNT], len(values)):
        if is_full(log, len(net.arc)):
            return False
        source, sink = 2 * link, 2 * link + 1
        depth = FIRST_DEPTH
        # One direction can use what already circulates, and the other has to turn it round.
        while True:
            sent = augment_shallow(net, nodes[source], nodes[sink], values[link], depth)
            if sent == values[link] or depth > len(net.group):
                break
            reset(net)
            source, sink = sink, source
            depth *= 2
        record(net, log, vertices[source], vertices[sink], sent, True)
        keep(net)
        join(net, nodes[source], nodes[sink])
        unite(leader, vertices[source], vertices[sink])
    return True
