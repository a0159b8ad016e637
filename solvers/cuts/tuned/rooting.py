"""Read the cut tree off a finished tournament, in which every piece has one player."""

from tightcut.solvers.cuts.engine import NO_PARENT
from tightcut.solvers.cuts.tuned.pieces import Pieces, node_count
from tightcut.solvers.cuts.tuned.tournament import Players
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, kernel


def hang_pieces(
    machine: Machine, net: Net, pieces: Pieces, players: Players
) -> tuple[list[int], list[int]]:
    """Return each vertex's parent, and the weight of each terminal's link to it."""
    n, count = int(pieces.n[0]), int(pieces.count[0])
    parent = machine.small_full(n)
    scratch = [machine.small_full(count) for _ in range(3)]
    machine.run(link_winners, net, pieces, players, parent, *scratch)
    return machine.to_list(parent), machine.to_list(pieces.weight[:n])


@kernel
def link_winners(
    net: Net, pieces: Pieces, players: Players, parent: Ints, winner: Ints, degree: Ints, ends: Ints
) -> None:
    """Hang each node from its piece's winner, and link two winners for each pair of stand-ins.

    The links are directed by plucking the pieces that have one left. `degree[piece]` counts its
    links, and `ends[piece]` is the exclusive or of the stand-ins at their far ends.
    """
    n = len(parent)
    for v in range(n):
        if players.of_group[net.group[v]] == v:
            winner[pieces.piece[v]] = v
    for v in range(n):
        parent[v] = winner[pieces.piece[v]]
    for stand_in in range(n, node_count(pieces)):
        degree[pieces.piece[stand_in]] += 1
        ends[pieces.piece[stand_in]] ^= _twin(n, stand_in)
    parent[winner[0]] = NO_PARENT
    for start in range(1, len(winner)):
        piece = start
        while piece and degree[piece] == 1:
            far_end = ends[piece]
            above = pieces.piece[far_end]
            parent[winner[piece]] = winner[above]
            pieces.weight[winner[piece]] = pieces.weight[far_end]
            degree[piece] = 0
            degree[above] -= 1
            ends[above] ^= _twin(n, far_end)
            piece = above


@kernel
def _twin(n: int, stand_in: int) -> int:
    """Return the stand-in that was made with this one."""
    return n + ((stand_in - n) ^ 1)
