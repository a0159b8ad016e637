"""β of every cut of a tree at once, in O(m log m) steps where Remark 3.2 takes O(nm)."""

from typing import NamedTuple

from tightcut.solvers.blossoms.tuned.shrinking import NONE
from tightcut.solvers.blossoms.tuned.weighing import Weighed
from tightcut.solvers.kernels.heap import Heap, is_empty, pop, push
from tightcut.solvers.kernels.partition import root_of
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

HEADER = 3
"""The entries before a listed blossom's vertices and edges: its value, |W| and |F|."""


class Cuts(NamedTuple):
    """A cut tree rooted at its last vertex. Each other vertex names the cut around its subtree."""

    parent: Ints  # parent[v], or NONE at the root.
    value: Ints  # value[v]: first the cut's weight, then its β. Either is exact only below the cap.
    order: Ints  # The vertices in preorder: the shore of v is order[start[v]:start[v] + size[v]].
    start: Ints
    size: Ints
    is_odd: Ints  # is_odd[v]: whether its shore has an odd number of odd vertices.
    mend: Ints  # mend[v with an even shore]: the edge of its cut with the least gap, or NONE.
    spare: Ints  # One entry a vertex, which each step uses in its own way.


def new_cuts(machine: Machine, n: int) -> Cuts:
    makers = {"value": machine.full}
    return Cuts(*(makers.get(name, machine.small_full)(n) for name in Cuts._fields))


@kernel
def value_cuts(graph: Weighed, cuts: Cuts, edges: Heap, cap: int) -> None:
    """Offer each edge, by rising gap, to the even cuts on its tree path that have none yet."""
    _number(graph, cuts)
    unmended = cuts.spare
    for v in range(len(unmended)):
        is_open = not cuts.is_odd[v] and cuts.value[v] < cap
        unmended[v] = v if is_open or cuts.parent[v] == NONE else cuts.parent[v]
        cuts.mend[v] = NONE
    for e in range(len(graph.gap)):
        if graph.gap[e] < cap:
            push(edges, e, graph.gap[e])
    while not is_empty(edges):
        e = pop(edges)
        _offer(cuts, e, graph.tails[e], graph.heads[e])
        _offer(cuts, e, graph.heads[e], graph.tails[e])
    for v in range(len(unmended)):
        if not cuts.is_odd[v]:
            cuts.value[v] = cap if cuts.mend[v] == NONE else cuts.value[v] + graph.gap[cuts.mend[v]]


@inlined
def _number(graph: Weighed, cuts: Cuts) -> None:
    """Sum sizes and parities from the leaves up, then lay the subtrees out from the root down."""
    n = len(cuts.parent)
    waiting = cuts.spare  # waiting[v]: its children not yet summed
    upwards = cuts.mend  # the vertices, each before its parent
    for v in range(n):
        cuts.size[v] = 1
        cuts.is_odd[v] = graph.is_odd[v]
    for v in range(n - 1):
        waiting[cuts.parent[v]] += 1
    done = 0
    for leaf in range(n - 1):
        v = leaf
        while v <= leaf and not waiting[v]:
            above = cuts.parent[v]
            upwards[done] = v
            done += 1
            cuts.size[above] += cuts.size[v]
            cuts.is_odd[above] ^= cuts.is_odd[v]
            waiting[above] -= 1
            v = above
    next_free = waiting  # next_free[v]: where its next child's subtree starts
    cuts.order[0] = n - 1
    next_free[n - 1] = 1
    for index in range(n - 2, -1, -1):
        v = upwards[index]
        cuts.start[v] = next_free[cuts.parent[v]]
        next_free[cuts.parent[v]] += cuts.size[v]
        cuts.order[cuts.start[v]] = v
        next_free[v] = cuts.start[v] + 1


@inlined
def _offer(cuts: Cuts, edge: int, inner: int, outer: int) -> None:
    """Mend the open cuts that hold `inner` but not `outer`. `spare` skips the closed ones."""
    v = root_of(cuts.spare, inner)
    while not _holds(cuts, v, outer):
        cuts.mend[v] = edge
        cuts.spare[v] = cuts.parent[v]
        v = root_of(cuts.spare, v)


@inlined
def _holds(cuts: Cuts, top: int, v: int) -> bool:
    holds: bool = 0 <= cuts.start[v] - cuts.start[top] < cuts.size[top]
    return holds


@kernel
def list_blossoms(graph: Weighed, cuts: Cuts, cap: int, links: Ints, out: Ints) -> int:
    """Write value, |W|, |F|, W and F for each cut below the cap; return the room this takes.

    What does not fit is left out. The flipped edges at a vertex form a list of their ends, which
    starts in `cuts.spare` and goes on in `links`. Edge e has the ends 2e and 2e + 1.
    """
    first = cuts.spare
    used = 0
    for v in range(len(first)):
        first[v] = NONE
    for e in range(len(graph.tails)):
        if graph.is_flipped[e]:
            _prepend(first, links, graph.tails[e], 2 * e)
            _prepend(first, links, graph.heads[e], 2 * e + 1)
    for top in range(len(first) - 1):
        if cuts.value[top] < cap:
            used = _list_one(graph, cuts, top, links, out, used)
    return used


@inlined
def _prepend(first: Ints, links: Ints, v: int, end: int) -> None:
    links[end] = first[v]
    first[v] = end


@inlined
def _list_one(graph: Weighed, cuts: Cuts, top: int, links: Ints, out: Ints, head: int) -> int:
    size = cuts.size[top]
    mend = cuts.mend[top]
    first_edge: int = head + HEADER + size
    end = first_edge
    for index in range(size):
        v = cuts.order[cuts.start[top] + index]
        _put(out, head + HEADER + index, v)
        link = cuts.spare[v]
        while link != NONE:
            e = link // 2
            if e != mend and not _holds(cuts, top, graph.tails[e] + graph.heads[e] - v):
                end = _put(out, end, e)
            link = links[link]
    if mend != NONE and not graph.is_flipped[mend]:
        end = _put(out, end, mend)
    _put(out, _put(out, _put(out, head, cuts.value[top]), size), end - first_edge)
    return end


@inlined
def _put(out: Ints, index: int, entry: int) -> int:
    if index < len(out):
        out[index] = entry
    return index + 1
