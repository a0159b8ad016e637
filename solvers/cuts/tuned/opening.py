"""Play a tournament's first batch on a minor, and sever the cuts that it finds there.

Those players lie far apart, so their flows are the dearest. A minor that keeps only them is often
a few times smaller, and has the same cuts between them.
"""

from typing import NamedTuple

from tightcut.solvers.cuts.engine import NO_PARENT, CutTree
from tightcut.solvers.cuts.minors import Minor
from tightcut.solvers.cuts.tuned.agenda import Agenda
from tightcut.solvers.cuts.tuned.pieces import NOBODY, Pieces, has_room
from tightcut.solvers.cuts.tuned.tournament import Players, enter, part, retire
from tightcut.solvers.flows.local import name_shore
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, inlined, kernel


class Opening(NamedTuple):
    """A cut tree on the first players. Each heads a list of the nodes that go with it."""

    players: Ints  # From the leaves to the root.
    parent: Ints  # parent[index], weight[index]: the link from players[index] upwards.
    weight: Ints
    following: Ints  # following[node]: the next in its list, or NOBODY.
    done: Ints  # One entry: how many of the links have been replayed.


def new_opening(
    minor: Minor, tree: CutTree, player: dict[int, int], cap: int, nodes: int
) -> Opening:
    """`tree` is the minor's, and `player` says which vertex each of its terminals was kept for.

    A link as heavy as `cap` is no cut, so all that is in its leaf goes with the parent.
    """
    machine, small = minor.machine, minor.machine.small_array
    order = [node for node in reversed(tree.top_down()) if node in player]
    host = [player.get(above, NO_PARENT) for above in tree.parent]
    opening = Opening(
        small([player[node] for node in order]),
        small([host[node] for node in order]),
        machine.array([tree.weight[node] for node in order]),
        machine.small_full(nodes, NOBODY),
        machine.small_full(1),
    )
    for node in order:
        if tree.weight[node] < cap or host[node] == NO_PARENT:
            host[node] = player[node]
    machine.run(list_vertices, opening, minor.nodes(), small(host))
    return opening


@kernel
def list_vertices(opening: Opening, node: Ints, host: Ints) -> None:
    for v in range(len(node)):
        if host[node[v]] != v:
            _append(opening, host[node[v]], v)


@kernel
def replay(net: Net, pieces: Pieces, players: Players, agenda: Agenda, opening: Opening) -> bool:
    """Separate the first players. Return False if the net needs room for more arcs first."""
    if not opening.done[0]:
        for s in opening.players:
            enter(net, pieces, players, s)
    for index in range(opening.done[0], len(opening.players) - 1):
        if not has_room(pieces, net):
            return False
        s, t = opening.players[index], opening.parent[index]
        if opening.weight[index] < agenda.cap:
            name_shore(net, s, opening.following)
            _append(opening, t, part(net, pieces, players, agenda, s, t, opening.weight[index]))
        else:
            retire(net, pieces, players, agenda, s, t, agenda.cap)
        opening.done[0] += 1
    return True


@inlined
def _append(opening: Opening, player: int, node: int) -> None:
    opening.following[node] = opening.following[player]
    opening.following[player] = node
