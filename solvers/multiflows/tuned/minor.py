"""The contracted graphs of the divide and conquer."""

from typing import NamedTuple

from tightcut.solvers.flows.local import in_shore, shore_side
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, kernel


class Minor(NamedTuple):
    """Nodes below `terminals` are the terminals. No edge joins two of them, and none is a loop."""

    terminals: int
    tails: Ints
    heads: Ints
    capacity: Ints  # capacity[edge]: above 0.
    origin: Ints  # origin[edge]: its position in the whole graph.
    vertex: Ints  # vertex[inner node]: its vertex in the whole graph.


def contracted(
    machine: Machine, whole: Minor, node: Ints, terminals: int
) -> tuple[Minor, list[tuple[int, int, int, int]]]:
    """Send each vertex to its `node`, or to an inner node of its own if that is negative.

    Also returns the edges left between two terminals, as (tail, head, capacity, origin).
    """
    m = len(whole.tails)
    tails, heads, origin, vertex = map(machine.small_full, (m, m, m, terminals + len(node)))
    capacity = machine.full(m)
    room = Minor(terminals, tails, heads, capacity, origin, vertex)
    n, kept, first_direct = machine.run(contract, whole, node, room)
    columns = tails, heads, capacity, origin
    direct = zip(*(machine.to_list(column[first_direct:]) for column in columns), strict=True)
    minor = Minor(terminals, tails[:kept], heads[:kept], capacity[:kept], origin[:kept], vertex[:n])
    return minor, list(direct)


@kernel
def contract(whole: Minor, node: Ints, part: Minor) -> tuple[int, int, int]:
    """Fill `part` with the edges that stay from the front, and the direct ones from the back."""
    n = part.terminals
    for v in range(len(node)):
        if node[v] < 0:
            node[v] = n
            part.vertex[n] = whole.vertex[v]
            n += 1
    kept = 0
    first_direct = len(whole.tails)
    for edge in range(len(whole.tails)):
        u, v = node[whole.tails[edge]], node[whole.heads[edge]]
        if u == v or whole.capacity[edge] == 0:
            continue
        if max(u, v) < part.terminals:
            place = first_direct = first_direct - 1
        else:
            place = kept
            kept += 1
        part.tails[place], part.heads[place] = u, v
        part.capacity[place] = whole.capacity[edge]
        part.origin[place] = whole.origin[edge]
    return n, kept, first_direct


@kernel
def mark_sides(net: Net, side: int, node: Ints, other_node: Ints, beyond: int) -> None:
    """Prepare to contract each side of the minimum cut just found, in the other side's minor.

    `node` keeps `side` and sends the rest to node 0. `other_node` sends `side` to `beyond`.
    """
    for v in range(len(node)):
        is_on_side = in_shore(net, v) == (shore_side(net) == side)
        node[v], other_node[v] = (-1, beyond) if is_on_side else (0, -1)
