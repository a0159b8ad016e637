"""A graph that is being split off, with one maximum flow for each set, and the log of its splits.

Edge e has the darts 2e and 2e + 1. Edges keep their numbers for good, and a new one gets the next.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1
EDGES, STAMP, SHORE, SPLITTINGS, TRIALS, CUTBACKS, REPAIR_PATHS, STEPS = range(8)
"""Positions in `SplitGraph.state`: how many edges there have been; the label of the present search,
and that of the last one to run out. From SPLITTINGS on they are counters."""
SIDES = 3
X_TO_S, S_TO_Y, Y_TO_X = range(SIDES)
"""Splitting xs and sy off at s makes xy. The three are a corner, and side i leaves its node i."""


class SplitGraph(NamedTuple):
    """Between trials, flow i is a maximum flow from set i to the other terminals."""

    terminals: int  # The nodes below this number are the terminals.
    sets: int
    is_member: Ints  # is_member[i * terminals + t]: whether set i holds terminal t.

    head: Ints  # head[dart]: the node that it enters.
    first: Ints  # first[node]: the darts that leave it are a doubly linked list, from this one.
    after: Ints  # after[dart], before[dart]: its neighbours in that list, or NONE.
    before: Ints
    degree: Ints  # degree[node]: the length of its list.
    capacity: Ints  # capacity[edge]: between trials, above 0 for every edge in the lists.
    flow: Ints  # flow[e * sets + i]: flow i along the dart 2e.

    corner: Ints  # The nodes x, s and y of the present trial.
    sides: Ints  # Its three darts.
    excess: Ints  # What the flow under repair has too much of at x, s and y. They add up to 0.

    label: Ints  # label[node]: state[STAMP] if reached from an excess; negated, from a shortage.
    via: Ints  # via[labelled node]: the dart that reached it, ~t if terminal t did, or START.
    queue: Ints  # The nodes reached from an excess; from the middle on, those from a shortage.
    path: Ints  # The darts of the path that is being put together.

    logged_sides: Ints  # logged_sides[SIDES * splitting + side]: a dart of its corner.
    logged_amount: Ints  # logged_amount[splitting]: how much was split, and is not yet undone.
    state: Ints


def new_split_graph(
    machine: Machine, n: int, m: int, room: int, terminals: int, is_member: list[int]
) -> SplitGraph:
    """Return an empty graph that can take m edges, and then `room` splittings."""
    numbers, small = machine.full, machine.small_full
    edges, sets = m + room + 1, len(is_member) // terminals
    return SplitGraph(
        terminals,
        sets,
        machine.small_array(is_member),
        head=small(2 * edges),
        first=small(n, NONE),
        after=small(2 * edges),
        before=small(2 * edges),
        degree=small(n),
        capacity=numbers(edges),
        flow=numbers(edges * sets),
        corner=small(SIDES),
        sides=small(SIDES),
        excess=numbers(SIDES),
        label=small(n),
        via=small(n),
        queue=small(2 * n),
        path=small(n),
        logged_sides=small(SIDES * room),
        logged_amount=numbers(room),
        state=small(STEPS + 1),
    )


@inlined
def edge_of(dart: int) -> int:
    return dart >> 1


@inlined
def opposite(dart: int) -> int:
    return dart ^ 1


@inlined
def signed(dart: int, amount: int) -> int:
    """Turn an amount along the dart into one along its edge, or the reverse."""
    return -amount if dart & 1 else amount


@inlined
def flow_along(graph: SplitGraph, dart: int, index: int) -> int:
    return signed(dart, graph.flow[edge_of(dart) * graph.sets + index])


@inlined
def push(graph: SplitGraph, dart: int, index: int, amount: int) -> None:
    graph.flow[edge_of(dart) * graph.sets + index] += signed(dart, amount)


@kernel
def link(graph: SplitGraph, edge: int, tail: int, head: int) -> None:
    graph.head[2 * edge] = head
    graph.head[2 * edge + 1] = tail
    for dart in range(2 * edge, 2 * edge + 2):
        v = graph.head[opposite(dart)]
        graph.after[dart] = graph.first[v]
        graph.before[dart] = NONE
        if graph.first[v] != NONE:
            graph.before[graph.first[v]] = dart
        graph.first[v] = dart
        graph.degree[v] += 1


@kernel
def unlink(graph: SplitGraph, edge: int) -> None:
    for dart in range(2 * edge, 2 * edge + 2):
        v = graph.head[opposite(dart)]
        before = graph.before[dart]
        after = graph.after[dart]
        if before == NONE:
            graph.first[v] = after
        else:
            graph.after[before] = after
        if after != NONE:
            graph.before[after] = before
        graph.degree[v] -= 1


@kernel
def dart_between(graph: SplitGraph, u: int, v: int) -> int:
    """Return a dart from u to v, on a new edge of capacity 0 if there is none."""
    is_reversed = graph.degree[u] > graph.degree[v]
    dart: int = graph.first[v if is_reversed else u]
    while dart != NONE:
        if graph.head[dart] == (u if is_reversed else v):
            return opposite(dart) if is_reversed else dart
        dart = graph.after[dart]
    edge: int = graph.state[EDGES]
    graph.state[EDGES] += 1
    link(graph, edge, u, v)
    return 2 * edge


@kernel
def unsplit(graph: SplitGraph, source: int, flow: Ints) -> None:
    """Make `flow` the edges from `source` to later terminals, carried back to the first graph.

    Undoing a splitting moves as much of the flow on xy back to xs and sy as its amount allows.
    The log keeps what is left of each amount for the other sources.
    """
    for edge in range(len(flow)):
        flow[edge] = 0
    dart = graph.first[source]
    while dart != NONE:
        if graph.head[dart] > source:
            flow[edge_of(dart)] = signed(dart, graph.capacity[edge_of(dart)])
        dart = graph.after[dart]
    for splitting in range(graph.state[SPLITTINGS] - 1, -1, -1):
        left = graph.logged_amount[splitting]
        dart = graph.logged_sides[SIDES * splitting + Y_TO_X]
        moved = max(-left, min(left, signed(dart, flow[edge_of(dart)])))
        if moved:
            graph.logged_amount[splitting] -= abs(moved)
            for side in range(SIDES):  # a circulation round the corner, against y→x
                dart = graph.logged_sides[SIDES * splitting + side]
                flow[edge_of(dart)] -= signed(dart, moved)
