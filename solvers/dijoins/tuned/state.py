"""The arrays of the tuned dijoin algorithm.

Each arc has a dart at either end. A dijoin makes a network in which an arc is WIDE forwards, and
backwards as wide as its number of copies. The network is strongly connected, and its bridges are
the ways out of the tight shores.
"""

from typing import NamedTuple

from tightcut.solvers.kernels.heap import Heap, new_heap
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

WIDE = 2
NONE = -1

ROOT, STAMP, SETS, MENDINGS, AUGMENTATIONS, OPERATIONS = range(6)
"""Positions in `Work.state`: the vertex that bridges are counted from; the newest stamp; how many
sets the packing has; and three counters."""


class Darts(NamedTuple):
    """The digraph, and the dijoin."""

    first: Ints  # The darts at v are first[v]:first[v + 1].
    far: Ints  # far[dart]: the vertex at the other end of its arc.
    arc: Ints  # arc[dart]: the arc that it is an end of.
    tail_dart: Ints  # tail_dart[arc]: its dart at its tail.
    head_dart: Ints  # head_dart[arc]: its dart at its head.
    copies: Ints  # copies[arc]: how often it is in the dijoin. Only `set_copies` changes it.
    cost: Ints  # cost[arc]: never less than the rise of the potential along it.


class View(NamedTuple):
    """The network as it is, or with every way turned round and the potential negated.

    The two views share their arrays, crosswise. The last three are true only after `refresh`.
    """

    sign: int  # 1 as it is, −1 turned round.
    tail_dart: Ints  # tail_dart[arc]: its dart at what this view takes for its tail.
    out_width: Ints  # out_width[dart]: how wide the way from its vertex to the far one is.
    in_width: Ints  # in_width[dart]: the same for the way back.
    from_root: Ints  # from_root[v]: how many bridges lie on every way from the root to v.
    to_root: Ints  # to_root[v]: the same from v to the root.
    gate: Ints  # gate[v]: the end of the last bridge from the root to v, or the root.


class Search(NamedTuple):
    """Dijkstra's method. An entry for v holds only if `offered[v]` is the search's stamp."""

    heap: Heap  # Its keys are the distances so far. It is empty between searches.
    offered: Ints  # offered[v]: the stamp of the last search that gave v a key.
    origin: Ints  # origin[v]: the vertex that first offered v its present key.
    move: Ints  # move[v]: the dart at `origin` by which the search came, or NONE for a jump.
    settled: Ints  # The vertices whose distance is final, nearest first.


class Work(NamedTuple):
    """Only `state` outlives a step. The rest have one entry for each vertex."""

    state: Ints
    jumps: Ints  # The ends of the jumps from the vertex at hand.
    mark: Ints  # mark[v]: the stamp of the last search to reach v. Stamps only grow.
    other_mark: Ints  # The same for a second search that runs beside the first.
    queue: Ints
    other_queue: Ints
    bucket: Ints  # bucket[level]: the first vertex that waits for that level of bridges.


class Dominators(NamedTuple):
    """A depth-first search from the root. An *index* is a vertex's place in its order."""

    number: Ints  # number[v]: its index.
    vertex: Ints  # vertex[index]: the reverse.
    parent: Ints  # parent[index]: its parent in the search; later, its immediate dominator.
    next_dart: Ints  # next_dart[index]: the first dart that the search has not tried.
    semi: Ints  # semi[index]: the least index with a way to it through higher indices only.
    least: Ints  # least[index]: the least `semi` from it up to, but without, its `ancestor`.
    ancestor: Ints  # ancestor[index]: the parent, or further up once paths are compressed.
    is_bridge: Ints  # is_bridge[index]: whether the way from its parent is a bridge.
    stack: Ints


class Problem(NamedTuple):
    darts: Darts
    forwards: View
    backwards: View
    potential: Ints  # It rises along no jump, and along no arc by more than the cost.
    search: Search
    work: Work
    dominators: Dominators


def allocate(machine: Machine, n: int, m: int) -> Problem:
    small = machine.small_full
    darts = Darts._make([*map(small, (n + 1, 2 * m, 2 * m, m, m, m)), machine.full(m)])
    out_width, in_width, from_root, to_root = map(small, (2 * m, 2 * m, n, n))
    return Problem(
        darts,
        View(1, darts.tail_dart, out_width, in_width, from_root, to_root, small(n)),
        View(-1, darts.head_dart, in_width, out_width, to_root, from_root, small(n)),
        machine.full(n),
        Search(new_heap(machine, n), *map(small, (n, n, n, n))),
        Work(small(OPERATIONS + 1), *(small(n) for _ in Work._fields[1:])),
        Dominators(*(small(n) for _ in Dominators._fields)),
    )


@kernel
def load(darts: Darts, view: View, free: Ints, tails: Ints, heads: Ints) -> None:
    for arc in range(len(tails)):
        darts.first[tails[arc] + 1] += 1
        darts.first[heads[arc] + 1] += 1
    for vertex in range(len(free)):
        darts.first[vertex + 1] += darts.first[vertex]
        free[vertex] = darts.first[vertex]
    for arc in range(len(tails)):
        at_tail = darts.tail_dart[arc] = free[tails[arc]]
        free[tails[arc]] += 1
        at_head = darts.head_dart[arc] = free[heads[arc]]
        free[heads[arc]] += 1
        darts.far[at_tail] = heads[arc]
        darts.far[at_head] = tails[arc]
        darts.arc[at_tail] = darts.arc[at_head] = arc
        view.out_width[at_tail] = view.in_width[at_head] = WIDE


@inlined
def set_copies(darts: Darts, view: View, arc: int, copies: int) -> None:
    """In either view. The bridges are stale afterwards."""
    darts.copies[arc] = copies
    at_tail = view.tail_dart[arc]
    at_head = darts.tail_dart[arc] + darts.head_dart[arc] - at_tail
    view.out_width[at_head] = view.in_width[at_tail] = copies


@inlined
def new_stamp(state: Ints) -> int:
    state[STAMP] += 1
    stamp: int = state[STAMP]
    return stamp
