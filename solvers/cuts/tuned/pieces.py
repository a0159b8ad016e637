"""Gomory and Hu's contracted graphs, all in one net.

Severing a cut turns a piece into two. Each shore gets a *stand-in*, a new vertex that is the other
shore contracted, and the cut's arcs are led to it. That costs only what the listed shore has.
Vertices of the input and stand-ins are both called nodes.
"""

from typing import NamedTuple

from tightcut.solvers.flows.local import shore_size, shore_vertex
from tightcut.solvers.flows.residual import Net, isolate, pair_up
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NOBODY = -1


class Pieces(NamedTuple):
    """No arc of any capacity, and no group, joins two pieces.

    Piece 0 is what is left of the input. Piece p > 0 was severed as the nodes n + 2p − 2, which
    stands in for it, and n + 2p − 1, which stood in it for all the rest.
    """

    piece: Ints  # piece[node]: the piece that it lies in.
    size: Ints  # size[piece]: how many nodes it has.
    weight: Ints  # weight[stand-in or leaf]: the capacity of the cut that made it one.
    # anchor[stand-in or leaf]: a node from which no cut below that weight separates it, or NOBODY.
    # The anchor may have been severed from it since: see `anchor_of`.
    anchor: Ints
    arc_to: Ints  # arc_to[node]: the last arc made from a stand-in to it, to merge parallel edges.
    n: Ints  # One entry: how many vertices the input has.
    count: Ints  # One entry: how many pieces there are.


def new_pieces(machine: Machine, n: int, terminals: int) -> Pieces:
    nodes = n + 2 * terminals
    pieces = Pieces(
        piece=machine.small_full(nodes),
        size=machine.small_full(terminals),
        weight=machine.full(nodes),
        anchor=machine.small_full(nodes, NOBODY),
        arc_to=machine.small_full(nodes, NOBODY),
        n=machine.small_array([n]),
        count=machine.small_array([1]),
    )
    pieces.size[0] = n
    return pieces


@inlined
def stand_in_for(pieces: Pieces, piece: int) -> int:
    node: int = pieces.n[0] + 2 * piece - 2
    return node


@inlined
def node_count(pieces: Pieces) -> int:
    return stand_in_for(pieces, pieces.count[0])


@inlined
def has_room(pieces: Pieces, net: Net) -> bool:
    """Say whether any cut could be severed, which takes at most one new arc for each node."""
    nodes = node_count(pieces)
    fits: bool = net.first[nodes] + nodes <= len(net.head)
    return fits


@kernel
def anchor_of(pieces: Pieces, node: int) -> int:
    """Return the node's anchor, or the stand-in for it in the node's own piece."""
    anchor: int = pieces.anchor[node]
    while anchor != NOBODY and pieces.piece[anchor] != pieces.piece[node]:
        anchor = stand_in_for(pieces, pieces.piece[anchor])
    pieces.anchor[node] = anchor
    return anchor


@kernel
def sever(pieces: Pieces, net: Net, capacity: int) -> int:
    """Make the shore of a net without flow a new piece, and return the stand-in for it.

    The next node is the one that stands in it for the rest. Neither has an anchor yet.
    """
    old = pieces.piece[shore_vertex(net, 0)]
    new = pieces.count[0]
    for_shore = stand_in_for(pieces, new)
    for_rest = for_shore + 1
    pieces.count[0] += 1
    pieces.size[new] = shore_size(net) + 1
    pieces.size[old] -= shore_size(net) - 1
    for index in range(shore_size(net)):
        anchor_of(pieces, shore_vertex(net, index))
    for index in range(shore_size(net)):
        pieces.piece[shore_vertex(net, index)] = new
    for index in range(shore_size(net)):
        node = shore_vertex(net, index)
        if pieces.anchor[node] != NOBODY and pieces.piece[pieces.anchor[node]] == old:
            pieces.anchor[node] = for_rest
    pieces.piece[for_shore] = old
    pieces.piece[for_rest] = new
    for stand_in in range(for_shore, for_rest + 1):
        pieces.weight[stand_in] = capacity
        net.first[stand_in + 1] = net.first[stand_in]
        for index in range(shore_size(net)):
            node = shore_vertex(net, index)
            for arc in range(net.first[node], net.first[node + 1]):
                if net.residual[arc] and pieces.piece[net.head[arc]] == old:
                    if stand_in == for_shore:
                        _lead_to(pieces, net, stand_in, net.head[arc], net.mate[arc])
                    else:
                        _lead_to(pieces, net, stand_in, node, arc)
        isolate(net, stand_in)
    return for_shore


@inlined
def _lead_to(pieces: Pieces, net: Net, stand_in: int, tail: int, arc: int) -> None:
    """Make `arc` end at the newest stand-in. If another from `tail` does, add it to that one."""
    back = pieces.arc_to[tail]
    capacity = net.residual[arc]
    if back >= net.first[stand_in]:
        net.residual[arc] = 0
        net.head[arc] = tail
        net.mate[arc] = arc
        arc = net.mate[back]
        capacity += net.residual[arc]
    else:
        back = net.first[stand_in + 1]
        net.first[stand_in + 1] += 1
        pieces.arc_to[tail] = back
    net.head[arc] = stand_in
    net.head[back] = tail
    net.residual[arc] = capacity
    net.residual[back] = capacity
    pair_up(net, back, arc, back)  # a new edge has the number of its new arc
