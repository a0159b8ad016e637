"""Mend one kept flow after a trial split, searching from both ends of what was clipped."""

from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.multiflows.tuned.split_graph import (
    NONE,
    REPAIR_PATHS,
    SHORE,
    SIDES,
    STAMP,
    STEPS,
    SplitGraph,
    edge_of,
    flow_along,
    push,
)

START = -(2**62)
"""The `via` of a node at which a search began."""


@kernel
def clip(graph: SplitGraph, index: int) -> None:
    """Make the flow fit the corner's three edges, if possible by turning it round the corner."""
    low = high = 0
    for side in range(SIDES):
        dart = graph.sides[side]
        flow = flow_along(graph, dart, index)
        capacity = graph.capacity[edge_of(dart)]
        low = -capacity - flow if side == 0 else max(low, -capacity - flow)
        high = capacity - flow if side == 0 else min(high, capacity - flow)
    if low <= 0 <= high:
        return
    turn = max(min(low, high), min(max(low, high), 0))
    for side in range(SIDES):
        dart = graph.sides[side]
        flow = flow_along(graph, dart, index)
        capacity = graph.capacity[edge_of(dart)]
        fitted = max(-capacity, min(capacity, flow + turn))
        push(graph, dart, index, fitted - flow)
        graph.excess[side] -= fitted - flow
        graph.excess[(side + 1) % SIDES] += fitted - flow


@kernel
def reroute(graph: SplitGraph, index: int) -> int:
    """Send the excess along shortest paths, and return what is left, which is the fall in λ.

    If any is left, the nodes labelled `state[SHORE]` are a shore of the cut that fell.
    """
    excess = graph.excess
    while excess[0] != 0 or excess[1] != 0:
        u, v, dart = _search(graph, index)
        if u == NONE:
            break
        _augment(graph, index, u, v, dart)
    left: int = max(excess[0], 0) + max(excess[1], 0) + max(excess[2], 0)
    return left


@inlined
def _search(graph: SplitGraph, index: int) -> tuple[int, int, int]:
    """Return the step (u, v, dart) at which the two searches meet; NONE if one runs out."""
    graph.state[STAMP] += 1
    label = graph.label
    via = graph.via
    queue = graph.queue
    stamp = graph.state[STAMP]
    low = high = 0
    other_low = other_high = len(label)
    for place in range(SIDES):
        v = graph.corner[place]
        if graph.excess[place] > 0:
            label[v] = stamp
            via[v] = START
            queue[high] = v
            high += 1
        elif graph.excess[place] < 0:
            label[v] = -stamp
            via[v] = START
            queue[other_high] = v
            other_high += 1
    while low < high:
        if high - low > other_high - other_low:
            stamp, low, high, other_low, other_high = -stamp, other_low, other_high, low, high
        end, u, v, dart = _next_level(graph, index, stamp, low, high)
        if u != NONE:
            return (u, v, dart) if stamp > 0 else (v, u, dart)
        low = high
        high = end
    graph.state[SHORE] = stamp
    return NONE, NONE, NONE


@inlined
def _next_level(
    graph: SplitGraph, index: int, stamp: int, low: int, high: int
) -> tuple[int, int, int, int]:
    """Return the new end of the queue, and the first step that meets the other search, if any.

    The search from a shortage runs `backwards`, and `dart ^ backwards` is where its flow would go.
    """
    label = graph.label
    via = graph.via
    queue = graph.queue
    end = high
    steps = 0
    backwards = int(stamp < 0)
    members = index * graph.terminals
    for place in range(low, high):
        u = queue[place]
        dart = graph.first[u]
        while dart != NONE:
            v = graph.head[dart]
            step = dart ^ backwards
            if label[v] != stamp and flow_along(graph, step, index) < graph.capacity[edge_of(dart)]:
                if label[v] == -stamp:
                    graph.state[STEPS] += steps
                    return end, u, v, step
                label[v] = stamp
                via[v] = step
                queue[end] = v
                end += 1
            dart = graph.after[dart]
            steps += 1
        for v in range(graph.terminals if u < graph.terminals else 0):  # a side is one node
            if label[v] != stamp and graph.is_member[members + v] == graph.is_member[members + u]:
                if label[v] == -stamp:
                    graph.state[STEPS] += steps
                    return end, u, v, NONE
                label[v] = stamp
                via[v] = ~u
                queue[end] = v
                end += 1
    graph.state[STEPS] += steps
    return end, NONE, NONE, NONE


@inlined
def _augment(graph: SplitGraph, index: int, u: int, v: int, dart: int) -> None:
    graph.path[0] = dart
    giver, length = _trace(graph, u, 1, int(dart != NONE))
    taker, length = _trace(graph, v, 0, length)
    amount = min(graph.excess[giver], -graph.excess[taker])
    for place in range(length):
        dart = graph.path[place]
        amount = min(amount, graph.capacity[edge_of(dart)] - flow_along(graph, dart, index))
    for place in range(length):
        push(graph, graph.path[place], index, amount)
    graph.excess[giver] -= amount
    graph.excess[taker] += amount
    graph.state[REPAIR_PATHS] += 1


@inlined
def _trace(graph: SplitGraph, v: int, backwards: int, length: int) -> tuple[int, int]:
    """Add the darts from v to where its search began; return that corner and the new length."""
    while graph.via[v] != START:
        via = graph.via[v]
        if via < 0:
            v = ~via
        else:
            graph.path[length] = via
            length += 1
            v = graph.head[via ^ backwards]
    return 0 if v == graph.corner[0] else 1 if v == graph.corner[1] else 2, length
