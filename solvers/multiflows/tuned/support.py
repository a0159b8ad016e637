"""Maximum flows side by side, and the small inner Eulerian graph that is enough for them all."""

from typing import NamedTuple

from tightcut.solvers.flows.residual import TOUCHED, Net, flow_on, reset
from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.multiflows.tuned.minor import Minor

UNSEEN, ROOT = -2, -1


class Support(NamedTuple):
    sets: int  # How many flows it keeps.
    flow: Ints  # flow[e * sets + i]: flow i on edge e, from tail to head.
    needed: Ints  # needed[edge]: a capacity that fits every flow, and is at most the edge's own.
    is_odd: Ints  # is_odd[node]: the parity of what its edges need.
    entry: Ints  # entry[node]: the arc by which a search forest enters it, ROOT or UNSEEN.
    queue: Ints  # The forest's nodes, each after its parent.


def new_support(machine: Machine, minor: Minor, sets: int) -> Support:
    n, m, small = len(minor.vertex), len(minor.tails), machine.small_full
    return Support(
        sets, machine.full(m * sets), machine.full(m), small(n), small(n, UNSEEN), small(n)
    )


@kernel
def keep_flow(net: Net, support: Support, index: int) -> None:
    """Move the net's flow into the support."""
    for place in range(net.state[TOUCHED]):
        edge = net.touched[place]
        support.flow[edge * support.sets + index] = flow = flow_on(net, edge)
        support.needed[edge] = max(support.needed[edge], abs(flow))
    reset(net)


@kernel
def make_inner_eulerian(net: Net, minor: Minor, support: Support) -> None:
    """Raise `needed` by 1 along a forest of edges that have room.

    The minor is inner Eulerian, so a tree that has no terminal has an even number of odd nodes.
    """
    needed = support.needed
    is_odd = support.is_odd
    odd_edges = 0
    for edge in range(len(needed)):
        if needed[edge] & 1:
            is_odd[minor.tails[edge]] ^= 1
            is_odd[minor.heads[edge]] ^= 1
            odd_edges += 1
    if odd_edges == 0:
        return
    for terminal in range(minor.terminals):
        support.queue[terminal] = terminal
        support.entry[terminal] = ROOT
    size = _grow(net, minor, support, 0, minor.terminals)
    for v in range(len(is_odd)):
        if is_odd[v] and support.entry[v] == UNSEEN:
            support.queue[size] = v
            support.entry[v] = ROOT
            size = _grow(net, minor, support, size, size + 1)
    for index in range(size - 1, -1, -1):
        v = support.queue[index]
        arc = support.entry[v]
        if is_odd[v] and arc != ROOT:
            needed[net.edge[arc]] += 1
            is_odd[net.head[net.mate[arc]]] ^= 1


@kernel
def _grow(net: Net, minor: Minor, support: Support, low: int, high: int) -> int:
    while low < high:
        v = support.queue[low]
        low += 1
        for arc in range(net.first[v], net.first[v + 1]):
            w = net.head[arc]
            edge = net.edge[arc]
            if support.entry[w] == UNSEEN and support.needed[edge] < minor.capacity[edge]:
                support.queue[high] = w
                support.entry[w] = arc
                high += 1
    return high
