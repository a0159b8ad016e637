"""Gomory and Hu's method, with each flow between two terminals that lie close together.

On a road map or a ladder, a high degree says little of how well a vertex is connected to far ones.
Gusfield's method then sends flow after flow across the whole graph. Here the terminals enter in
batches, by falling degree, as *players*. Each in turn plays the nearest other player of its piece,
and their minimum cut is severed, until every piece has one player left. If the cut is around just
one of the two, that one becomes a *leaf*: it stays where it is, as its own stand-in.

No flow can pass the highest degree in the batch, so nodes that well connected form groups.
"""

from typing import NamedTuple

from tightcut.solvers.cuts.flow_log import Log, new_log, record
from tightcut.solvers.cuts.tuned.agenda import Agenda, bound_of, shuffle
from tightcut.solvers.cuts.tuned.pieces import NOBODY, Pieces, anchor_of, has_room, sever
from tightcut.solvers.flows.local import SOURCES, augment, in_shore, reach, shore_size, shore_vertex
from tightcut.solvers.flows.residual import STAMP, STEPS, TOUCHED, Net, join, reset
from tightcut.solvers.flows.search import forget_labels
from tightcut.solvers.kernels.heap import is_empty, pop, push, top_key
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

_NEXT, _LENGTH, _LEVEL_OWNER = range(3)
"""Positions in `Players.state`: the turn at hand, how many wait, and the batch's first player."""
_LONG_FLOW = 64
"""A flow is long if it has this many edges, and one for every eighth node of its piece."""


class Players(NamedTuple):
    """A group has at most one player, and a piece that has had a player keeps one."""

    of_group: Ints  # of_group[group]: its player, or NOBODY.
    in_piece: Ints  # in_piece[piece]: how many players it has.
    turns: Ints  # A ring of the batch's players that may still have a rival, as long as a batch.
    state: Ints
    matches: Log  # Who played whom, and their least cut. Those above 0 are a forest.


def new_players(machine: Machine, nodes: int, terminals: int, batch: int) -> Players:
    small = machine.small_full
    matches = new_log(machine, terminals - 1, 0)
    return Players(small(nodes, NOBODY), small(terminals), small(batch), small(3), matches)


@kernel
def play(net: Net, pieces: Pieces, players: Players, agenda: Agenda) -> bool:
    """Separate all terminals. Return False if the net needs room for more arcs first."""
    state = players.state
    while state[_LENGTH] or not is_empty(agenda.waiting):
        if not has_room(pieces, net):
            return False
        if not state[_LENGTH]:
            _admit(net, pieces, players, agenda)
        level = bound_of(agenda, state[_LEVEL_OWNER])
        while not is_empty(agenda.unmerged) and -top_key(agenda.unmerged) >= level:
            _merge(net, pieces, players, pop(agenda.unmerged))
        s = players.turns[state[_NEXT]]
        if players.of_group[net.group[s]] == s and players.in_piece[pieces.piece[s]] > 1:
            _match(net, pieces, players, agenda, s)
            players.turns[(state[_NEXT] + state[_LENGTH]) % len(players.turns)] = s
        else:
            state[_LENGTH] -= 1
        state[_NEXT] = (state[_NEXT] + 1) % len(players.turns)
    return True


@inlined
def _admit(net: Net, pieces: Pieces, players: Players, agenda: Agenda) -> None:
    """Take the next batch in random order, so that a path is not nibbled from one end."""
    length = 0
    while length < len(players.turns) and not is_empty(agenda.waiting):
        s = pop(agenda.waiting)
        players.turns[length] = s
        enter(net, pieces, players, s)
        length += 1
    players.state[_LEVEL_OWNER] = players.turns[0]
    players.state[_NEXT] = 0
    players.state[_LENGTH] = length
    shuffle(players.turns, 0, length)


@inlined
def _merge(net: Net, pieces: Pieces, players: Players, node: int) -> None:
    anchor = anchor_of(pieces, node)
    player = max(players.of_group[net.group[node]], players.of_group[net.group[anchor]])
    join(net, node, anchor)
    players.of_group[net.group[node]] = player


@inlined
def _match(net: Net, pieces: Pieces, players: Players, agenda: Agenda, s: int) -> None:
    """Separate s from its nearest rival, or its component from the rest if that holds none."""
    t = _nearest_rival(net, players, s)
    if t == NOBODY:
        reach(net, s, SOURCES)
        _sever(net, pieces, players, 0)
        return
    weaker = s if agenda.waiting.key[s] >= agenda.waiting.key[t] else t
    bound = bound_of(agenda, weaker)
    value = augment(net, s, t, bound)
    record(net, players.matches, s, t, value, False)
    has_shore = value < bound
    if value < agenda.cap and net.state[TOUCHED] >= max(
        _LONG_FLOW, pieces.size[pieces.piece[s]] >> 3
    ):
        if _cuts_midway(net, s, t):
            has_shore = True
        elif has_shore:
            augment(net, s, t, 1)  # sends nothing, and lists the least shore again
    reset(net)
    if has_shore:
        inner = s if in_shore(net, s) else t
        part(net, pieces, players, agenda, inner, s + t - inner, value)
    else:
        retire(net, pieces, players, agenda, weaker, s + t - weaker, value)


@inlined
def enter(net: Net, pieces: Pieces, players: Players, s: int) -> None:
    players.of_group[net.group[s]] = s
    players.in_piece[pieces.piece[s]] += 1


@kernel
def part(
    net: Net, pieces: Pieces, players: Players, agenda: Agenda, inner: int, outer: int, value: int
) -> int:
    """Sever the shore, of a minimum cut between two players. Return the stand-in for it."""
    stand_in = _sever(net, pieces, players, value)
    if value:
        _tie(pieces, agenda, stand_in, outer)
        _tie(pieces, agenda, stand_in + 1, inner)
    return stand_in


@inlined
def retire(
    net: Net, pieces: Pieces, players: Players, agenda: Agenda, s: int, winner: int, value: int
) -> None:
    """Make the player a leaf."""
    players.of_group[net.group[s]] = NOBODY
    players.in_piece[pieces.piece[s]] -= 1
    pieces.weight[s] = value
    _tie(pieces, agenda, s, winner)


@kernel
def _nearest_rival(net: Net, players: Players, s: int) -> int:
    """Search breadth first, vertex by vertex, for a group with another player."""
    forget_labels(net)
    stamp = net.state[STAMP]
    net.queue[0] = s
    net.label[s] = stamp
    place = 0
    end = 1
    while place < end:
        node = net.queue[place]
        place += 1
        for arc in range(net.first[node], net.first[node + 1]):
            net.state[STEPS] += 1
            beyond = net.head[arc]
            if net.residual[arc] and net.label[beyond] < stamp:
                rival: int = players.of_group[net.group[beyond]]
                if rival != NOBODY and rival != s:
                    return rival
                net.label[beyond] = stamp
                net.queue[end] = beyond
                end += 1
    return NOBODY


@inlined
def _cuts_midway(net: Net, s: int, t: int) -> bool:
    """List what the middle of a maximum flow reaches, and say whether that is a shore for s.

    A flow round a circuit has many minimum cuts. The least shore leaves the circuit as long as it
    was, and this one halves it.
    """
    edge = net.touched[net.state[TOUCHED] >> 1]
    reach(net, net.head[net.arc[edge]], SOURCES)
    return in_shore(net, s) and not in_shore(net, t)


@inlined
def _sever(net: Net, pieces: Pieces, players: Players, capacity: int) -> int:
    stand_in = sever(pieces, net, capacity)
    for index in range(shore_size(net)):
        node = shore_vertex(net, index)
        if players.of_group[net.group[node]] == node:
            players.in_piece[pieces.piece[node]] += 1
            players.in_piece[pieces.piece[stand_in]] -= 1
    return stand_in


@inlined
def _tie(pieces: Pieces, agenda: Agenda, node: int, anchor: int) -> None:
    pieces.anchor[node] = anchor
    push(agenda.unmerged, node, -pieces.weight[node])
