"""Where kernels write the flows of a proof, and how Python collects them."""

from typing import NamedTuple

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import FlowProof
from tightcut.solvers.flows.residual import FLOWS, SEARCHES, STEPS, TOUCHED, Net, flow_on
from tightcut.solvers.machine import Ints, Machine, inlined

FLOW_COUNT, ENTRY_COUNT = range(2)
"""Positions in `Log.used`."""


class Log(NamedTuple):
    """The flows so far. `edges` and `amounts` are a buffer, which `drain` empties."""

    sources: Ints  # sources[flow], and likewise the next two.
    sinks: Ints
    values: Ints
    sizes: Ints  # sizes[flow]: how many entries it has, here or drained already.
    edges: Ints  # edges[entry]: the entries not yet drained, one flow after another.
    amounts: Ints  # amounts[entry]: the flow from that edge's tail to its head. Never 0.
    used: Ints  # How many flows there are, and how many entries in the buffer.


def new_log(machine: Machine, flows: int, m: int) -> Log:
    numbers, small = machine.full, machine.small_full
    per_flow = small(flows), small(flows), numbers(flows), small(flows)
    return Log(*per_flow, edges=small(4 * m), amounts=numbers(4 * m), used=small(2))


def drain(machine: Machine, log: Log, proof: FlowProof, first: int = 0) -> None:
    """Move the log's flows into `proof`, from flow `first` on."""
    new = slice(first, log.used[FLOW_COUNT])
    proof.sources += machine.to_list(log.sources[new])
    proof.sinks += machine.to_list(log.sinks[new])
    proof.values += machine.to_list(log.values[new])
    proof.sizes += machine.to_list(log.sizes[new])
    proof.edges += machine.to_list(log.edges[: log.used[ENTRY_COUNT]])
    proof.amounts += machine.to_list(log.amounts[: log.used[ENTRY_COUNT]])
    log.used[ENTRY_COUNT] = 0


def count_work(net: Net, count: Counters) -> None:
    for name, place in (("max_flows", FLOWS), ("searches", SEARCHES), ("flow_steps", STEPS)):
        count[name] += int(net.state[place])


def with_room(machine: Machine, log: Log) -> Log:
    """Return the log with a buffer twice as long."""
    length = len(log.edges)
    edges, amounts = machine.small_full(2 * length), machine.full(2 * length)
    edges[:length], amounts[:length] = log.edges, log.amounts
    return log._replace(edges=edges, amounts=amounts)


@inlined
def is_full(log: Log, m: int) -> bool:
    """Return whether one more flow on m edges might not fit in the buffer."""
    room: int = len(log.edges) - log.used[ENTRY_COUNT]
    return room < m


@inlined
def record(net: Net, log: Log, s: int, t: int, value: int, with_edges: bool) -> int:
    """Log the net's flow, and return its number."""
    flow: int = log.used[FLOW_COUNT]
    end = log.used[ENTRY_COUNT]
    for index in range(net.state[TOUCHED] if with_edges else 0):
        edge = net.touched[index]
        if flow_on(net, edge):
            log.edges[end] = edge
            log.amounts[end] = flow_on(net, edge)
            end += 1
    log.sources[flow] = s
    log.sinks[flow] = t
    log.values[flow] = value
    log.sizes[flow] = end - log.used[ENTRY_COUNT]
    log.used[FLOW_COUNT] += 1
    log.used[ENTRY_COUNT] = end
    return flow
