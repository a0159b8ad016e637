"""Frank's algorithm as in `frank.py`, with each search begun at the arc's better end."""

from tightcut.solvers.dijoins.tuned.bridges import refresh
from tightcut.solvers.dijoins.tuned.jumps import add_free, list_jumps
from tightcut.solvers.dijoins.tuned.start import drop_if_spare
from tightcut.solvers.dijoins.tuned.state import (
    AUGMENTATIONS,
    MENDINGS,
    NONE,
    OPERATIONS,
    Darts,
    Problem,
    Search,
    View,
    Work,
    new_stamp,
    set_copies,
)
from tightcut.solvers.kernels.heap import clear, pop, push, top_key
from tightcut.solvers.machine import Ints, inlined, kernel


@kernel
def optimise(problem: Problem, chosen: Ints) -> int:
    """Make the dijoin cheapest and minimal. List its arcs in `chosen`, and return their number.

    The bridges must be counted beforehand, and are again afterwards.
    """
    darts, forwards, backwards, potential, search, work, tree = problem
    for arc in range(len(darts.cost)):
        tail, head = darts.far[darts.head_dart[arc]], darts.far[darts.tail_dart[arc]]
        while darts.copies[arc] and potential[head] - potential[tail] < darts.cost[arc]:
            view = forwards if forwards.from_root[tail] > forwards.from_root[head] else backwards
            if _mend(darts, view, potential, search, work, arc):
                refresh(darts, forwards, backwards, tree, work.state)
    count = 0
    is_stale = False
    for arc in range(len(darts.cost)):
        if darts.copies[arc] and not _is_bridge(darts, forwards, arc):
            drop_if_spare(darts, forwards, work, arc)
            is_stale = True
        if darts.copies[arc]:
            chosen[count] = arc
            count += 1
    if is_stale:
        refresh(darts, forwards, backwards, tree, work.state)
    return count


@inlined
def _is_bridge(darts: Darts, view: View, arc: int) -> bool:
    tail, head = darts.far[darts.head_dart[arc]], darts.far[darts.tail_dart[arc]]
    is_bridge: bool = view.from_root[tail] > view.from_root[head]
    return is_bridge or view.to_root[head] > view.to_root[tail]


@kernel
def _mend(darts: Darts, view: View, potential: Ints, search: Search, work: Work, arc: int) -> bool:
    """Take away the arc's slack, or one of its copies. Return whether the dijoin has changed."""
    work.state[MENDINGS] += 1
    goal = darts.far[view.tail_dart[arc]]
    start = darts.far[darts.tail_dart[arc]] + darts.far[darts.head_dart[arc]] - goal
    slack = darts.cost[arc] - view.sign * (potential[goal] - potential[start])
    search.move[start] = view.tail_dart[arc]
    settled = _search(darts, view, potential, search, work, start, goal, slack)
    key = search.heap.key
    for index in range(settled):
        vertex = search.settled[index]
        potential[vertex] -= view.sign * (key[goal] - key[vertex])
    if key[goal] == slack:
        return False
    work.state[AUGMENTATIONS] += 1
    set_copies(darts, view, arc, darts.copies[arc] - 1)
    while goal != start:
        dart = search.move[goal]
        goal = search.origin[goal]
        if dart != NONE:
            other = darts.arc[dart]
            change = 1 if view.tail_dart[other] == dart else -1
            set_copies(darts, view, other, darts.copies[other] + change)
    return True


@inlined
def _search(
    darts: Darts,
    view: View,
    potential: Ints,
    search: Search,
    work: Work,
    start: int,
    goal: int,
    limit: int,
) -> int:
    """Settle and count the vertices nearer than the goal, which is at most `limit` away."""
    stamp = new_stamp(work.state)
    heap = search.heap
    key = search.heap.key
    search.offered[start] = search.offered[goal] = stamp
    push(heap, start, 0)
    push(heap, goal, limit)
    settled = 0
    has_flooded = False
    flood_level = 0
    while top_key(heap) < key[goal]:
        vertex = pop(heap)
        search.settled[settled] = vertex
        settled += 1
        _offer_arcs(darts, view, potential, search, stamp, goal, vertex)
        count = 0
        level = key[vertex] + view.sign * potential[vertex]
        # Two jumps in a row are one jump, and no jump brings the goal nearer than this vertex.
        if search.move[vertex] != NONE and key[vertex] < key[goal]:
            if view.from_root[vertex] or view.to_root[vertex]:
                count = list_jumps(darts, view, work, vertex)
            if not view.from_root[vertex] and (not has_flooded or level < flood_level):
                has_flooded = True
                flood_level = level
                count = add_free(view.to_root, work.jumps, count)
        for index in range(count):
            onward = work.jumps[index]
            _offer(search, stamp, goal, onward, level - view.sign * potential[onward], vertex, NONE)
        work.state[OPERATIONS] += count + darts.first[vertex + 1] - darts.first[vertex]
    clear(heap)
    return settled


@inlined
def _offer_arcs(
    darts: Darts, view: View, potential: Ints, search: Search, stamp: int, goal: int, vertex: int
) -> None:
    """Adding an arc costs its slack. Removing one is free."""
    for dart in range(darts.first[vertex], darts.first[vertex + 1]):
        if view.out_width[dart]:
            onward = darts.far[dart]
            arc = darts.arc[dart]
            key = search.heap.key[vertex]
            if view.tail_dart[arc] == dart:
                key += darts.cost[arc] - view.sign * (potential[onward] - potential[vertex])
            _offer(search, stamp, goal, onward, key, vertex, dart)


@inlined
def _offer(
    search: Search, stamp: int, goal: int, vertex: int, key: int, origin: int, move: int
) -> None:
    heap = search.heap
    is_new = search.offered[vertex] != stamp
    if key < heap.key[goal] and (is_new or key < heap.key[vertex]):
        search.offered[vertex] = stamp
        search.origin[vertex] = origin
        search.move[vertex] = move
        push(heap, vertex, key)
