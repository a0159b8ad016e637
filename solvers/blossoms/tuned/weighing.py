"""The graph as the proof of Theorem 4.2 sees it: weights min(c, c′), gaps |c − c′|, parities."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, kernel

UNBOUNDED = -1


class Weighed(NamedTuple):
    """An edge costs c outside the blossom's set F, and c′ inside it."""

    tails: Ints
    heads: Ints
    weight: Ints  # weight[edge]: the less of the two.
    gap: Ints  # gap[edge]: what taking it the other way adds, to change the parity; or ≥ the cap.
    is_flipped: Ints  # is_flipped[edge]: whether it is cheaper in F.
    is_odd: Ints  # is_odd[v]: the parity of its own and of its flipped edges.


@kernel
def weigh_point(plus: Weighed, x: Ints, bounds: Ints, b: Ints, scale: int) -> None:
    """Complete G⁺, whose first m edges have their ends already. The cap is `scale`.

    The edges to the dummy are left out if there is no room for them.
    """
    m = len(x)
    dummy = len(b)
    has_slacks = len(plus.weight) > m
    for v in range(dummy):
        if has_slacks:
            plus.tails[m + v], plus.heads[m + v] = v, dummy
            plus.weight[m + v] = b[v] * scale
            plus.gap[m + v] = scale
        plus.is_odd[v] = b[v] & 1
        plus.is_odd[dummy] ^= b[v] & 1
    for e in range(m):
        u, v = plus.tails[e], plus.heads[e]
        if has_slacks:
            plus.weight[m + u] -= x[e]
            plus.weight[m + v] -= x[e]
        plus.weight[e] = x[e]
        plus.gap[e] = scale
        if bounds[e] != UNBOUNDED:
            room = bounds[e] * scale - x[e]
            parity = bounds[e] & 1
            if parity:
                plus.gap[e] = abs(room - x[e])
            if room < x[e]:
                plus.weight[e] = room
                plus.is_flipped[e] = 1
                plus.is_odd[u] ^= parity
                plus.is_odd[v] ^= parity


@kernel
def weigh_pairs(graph: Weighed, flipped: Ints) -> None:
    """Complete a graph that has c as its weights and the terminals as its odd vertices."""
    for e in range(len(flipped)):
        graph.gap[e] = abs(flipped[e] - graph.weight[e])
        if flipped[e] < graph.weight[e]:
            graph.weight[e] = flipped[e]
            graph.is_flipped[e] = 1
            graph.is_odd[graph.tails[e]] ^= 1
            graph.is_odd[graph.heads[e]] ^= 1


@kernel
def cheapest_vertex(graph: Weighed, degree: Ints, least_gap: Ints) -> tuple[int, int]:
    """Return the least β({v}) with its v. `degree` starts at 0, and `least_gap` at infinity."""
    for e in range(len(graph.tails)):
        u, v = graph.tails[e], graph.heads[e]
        if u != v:
            degree[u] += graph.weight[e]
            degree[v] += graph.weight[e]
            least_gap[u] = min(least_gap[u], graph.gap[e])
            least_gap[v] = min(least_gap[v], graph.gap[e])
    best = 0
    for v in range(len(degree)):
        if not graph.is_odd[v]:
            degree[v] += least_gap[v]
        if degree[v] < degree[best]:
            best = v
    return degree[best], best
