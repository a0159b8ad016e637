"""The residual network of the local flow kernel: its arcs, its groups, and the flow it holds.

No operation after `new_net` costs more than what it touches. No number in a net passes the two
capacities of one edge added together.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

TOUCHED, STAMP, SHORE_SIZE, SHORE_SIDE, MEETINGS, FLOWS, SEARCHES, STEPS = range(8)
"""Positions in `Net.state`: how many edges are touched; the least label of the current searches;
the last cut's shore, and which search found it; and four counters, which only grow."""


class Net(NamedTuple):
    """Each edge is a pair of opposite arcs, whose residuals always have the same sum."""

    first: Ints  # The arcs that leave v are first[v]:first[v + 1].
    head: Ints  # head[arc]: the vertex that it enters.
    mate: Ints  # mate[arc]: its opposite.
    residual: Ints  # residual[arc]: how much more it can carry. Never negative.
    edge: Ints  # edge[arc]: the edge that it is half of.

    arc: Ints  # arc[edge]: its arc from tail to head.
    capacity: Ints  # capacity[edge]: the residual of that arc when there is no flow.
    touched: Ints  # Its first state[TOUCHED] entries are edges, and include all that carry flow.
    is_touched: Ints  # is_touched[edge]: whether it is among those.

    group: Ints  # group[v]: the member that names v's group. A group counts as one vertex.
    next_member: Ints  # next_member[v]: the members of each group form a circular list.
    volume: Ints  # volume[group]: its vertices and arcs, which is what scanning it costs.

    # label[group]: state[STAMP] plus its rank in the sources' search, or minus that sum in the
    # sinks'. Anything nearer to 0 is left from an earlier search, and means no label.
    label: Ints
    trail: Ints  # trail[labelled group]: an arc back to a group of lower rank, or NO_ARC.
    untried: Ints  # untried[labelled group]: the first arc not yet ruled out as a trail.
    queue: Ints  # The groups labelled from the sources; from the middle on, those from the sinks.
    # When a search has run out, the groups in its queue up to wall[search] are walled in by narrow
    # arcs, and those before rim[search] have no way out at all. A wall of 0 is none.
    rim: Ints
    wall: Ints
    path: Ints  # The arcs of the augmenting path that is being put together, in no order.
    state: Ints


def allocate_net(machine: Machine, n: int, m: int) -> Net:
    """Return room for at most n vertices and m edges, for `load` to fill."""
    lengths = {"first": n + 1, "queue": 2 * n, "rim": 2, "wall": 2, "state": STEPS + 1}
    lengths |= dict.fromkeys(("head", "mate", "residual", "edge"), 2 * m)
    lengths |= dict.fromkeys(("arc", "capacity", "touched", "is_touched"), m)
    makers = dict.fromkeys(("residual", "capacity"), machine.full)
    return Net(
        *(makers.get(name, machine.small_full)(lengths.get(name, n)) for name in Net._fields)
    )


def new_net(
    machine: Machine, n: int, tails: Ints, heads: Ints, forwards: Ints, backwards: Ints
) -> Net:
    """Return the net of the machine's arrays. An undirected edge has `backwards` = `forwards`."""
    net = allocate_net(machine, n, len(tails))
    machine.run(load, net, n, len(tails), tails, heads, forwards, backwards)
    return net


@kernel
def load(
    net: Net, n: int, m: int, tails: Ints, heads: Ints, forwards: Ints, backwards: Ints
) -> None:
    """Make `net` the graph of the first m edges, with no flow and every vertex alone."""
    first = net.first
    for v in range(n + 1):
        first[v] = 0
    for e in range(m):
        first[tails[e] + 1] += 1
        first[heads[e] + 1] += 1
    free = net.trail
    for v in range(n):
        first[v + 1] += first[v]
        free[v] = first[v]
        isolate(net, v)
    for e in range(m):
        along = free[tails[e]]
        free[tails[e]] += 1
        against = free[heads[e]]
        free[heads[e]] += 1
        net.head[along] = heads[e]
        net.head[against] = tails[e]
        net.residual[along] = forwards[e]
        net.residual[against] = backwards[e]
        pair_up(net, e, along, against)
    net.state[TOUCHED] = 0


@inlined
def pair_up(net: Net, edge: int, along: int, against: int) -> None:
    """Make two arcs, which have their heads and residuals, the halves of an edge with no flow."""
    net.mate[along] = against
    net.mate[against] = along
    net.edge[along] = edge
    net.edge[against] = edge
    net.arc[edge] = along
    net.capacity[edge] = net.residual[along]
    net.is_touched[edge] = 0


@inlined
def flow_on(net: Net, edge: int) -> int:
    """Return the flow from the edge's tail to its head, negative if it runs the other way."""
    flow: int = net.capacity[edge] - net.residual[net.arc[edge]]
    return flow


@inlined
def send(net: Net, arc: int, amount: int) -> None:
    """Add `amount` to the flow along one arc."""
    net.residual[arc] -= amount
    net.residual[net.mate[arc]] += amount
    edge = net.edge[arc]
    if not net.is_touched[edge]:
        net.is_touched[edge] = 1
        net.touched[net.state[TOUCHED]] = edge
        net.state[TOUCHED] += 1


@inlined
def reset(net: Net) -> None:
    """Remove all flow."""
    for index in range(net.state[TOUCHED]):
        edge = net.touched[index]
        arc = net.arc[edge]
        flow = flow_on(net, edge)
        net.residual[arc] += flow
        net.residual[net.mate[arc]] -= flow
        net.is_touched[edge] = 0
    net.state[TOUCHED] = 0


@inlined
def keep(net: Net) -> None:
    """Make the residual network the new starting point, which carries no flow."""
    for index in range(net.state[TOUCHED]):
        edge = net.touched[index]
        net.capacity[edge] = net.residual[net.arc[edge]]
        net.is_touched[edge] = 0
    net.state[TOUCHED] = 0


@inlined
def set_capacity(net: Net, edge: int, forwards: int, backwards: int) -> None:
    """Change an edge's two capacities. Its flow stays, and must fit them."""
    arc = net.arc[edge]
    flow = flow_on(net, edge)
    net.capacity[edge] = forwards
    net.residual[arc] = forwards - flow
    net.residual[net.mate[arc]] = backwards + flow


@inlined
def join(net: Net, u: int, v: int) -> None:
    """Put the groups of u and v together, at the cost of the smaller."""
    stays = net.group[u]
    goes = net.group[v]
    if stays == goes:
        return
    if net.volume[stays] < net.volume[goes]:
        stays, goes = goes, stays
    member = goes
    while net.group[member] == goes:
        net.group[member] = stays
        member = net.next_member[member]
    net.next_member[stays], net.next_member[goes] = net.next_member[goes], net.next_member[stays]
    net.volume[stays] += net.volume[goes]


@kernel
def dissolve(net: Net, v: int) -> None:
    """Leave each member of v's group alone again."""
    member = net.next_member[v]
    while member != v:
        following = net.next_member[member]
        isolate(net, member)
        member = following
    isolate(net, v)


@inlined
def isolate(net: Net, v: int) -> None:
    """Make v a group by itself, without telling the group that it was in."""
    net.group[v] = v
    net.next_member[v] = v
    net.volume[v] = 1 + net.first[v + 1] - net.first[v]
