"""A good first dijoin: a cheapest spanning tree, less the arcs that it can do without."""

from tightcut.solvers.dijoins.tuned.state import (
    OPERATIONS,
    Darts,
    Search,
    View,
    Work,
    new_stamp,
    set_copies,
)
from tightcut.solvers.kernels.heap import is_empty, pop, push
from tightcut.solvers.machine import Ints, inlined, kernel


@kernel
def first_dijoin(darts: Darts, view: View, search: Search, work: Work) -> bool:
    """Return False if there is none, because the digraph is not weakly connected."""
    heap = search.heap
    n = len(work.mark)
    if _grow_tree(darts, search, work.mark, new_stamp(work.state)) < n:
        return False
    for vertex in range(1, n):
        set_copies(darts, view, search.move[vertex], 1)
        push(heap, vertex, -heap.key[vertex])
    while not is_empty(heap):
        drop_if_spare(darts, view, work, search.move[pop(heap)])
    return True


@inlined
def _grow_tree(darts: Darts, search: Search, mark: Ints, stamp: int) -> int:
    """Prim's method from vertex 0. Leaves each vertex's arc in `move`; returns the tree's size."""
    heap = search.heap
    spanned = 0
    push(heap, 0, 0)
    while not is_empty(heap):
        vertex = pop(heap)
        spanned += 1
        mark[vertex] = stamp
        for dart in range(darts.first[vertex], darts.first[vertex + 1]):
            onward = darts.far[dart]
            arc = darts.arc[dart]
            if mark[onward] == stamp:
                continue
            if search.offered[onward] != stamp or darts.cost[arc] < heap.key[onward]:
                search.offered[onward] = stamp
                search.move[onward] = arc
                push(heap, onward, darts.cost[arc])
    return spanned


@kernel
def drop_if_spare(darts: Darts, view: View, work: Work, arc: int) -> None:
    """Keep one copy of the arc if there is no other way from its head to its tail, else none."""
    set_copies(darts, view, arc, 0)
    ahead = new_stamp(work.state)
    behind = new_stamp(work.state)
    head, tail = darts.far[darts.tail_dart[arc]], darts.far[darts.head_dart[arc]]
    work.queue[0] = head
    work.other_queue[0] = tail
    work.mark[head] = ahead
    work.mark[tail] = behind
    done = 0
    size = 1
    other_size = 1
    while done < size and done < other_size:
        size = _extend(darts, work, view.out_width, work.queue, done, size, behind)
        if size:
            other_size = _extend(
                darts, work, view.in_width, work.other_queue, done, other_size, ahead
            )
        done += 1
    if size and other_size:
        set_copies(darts, view, arc, 1)


@inlined
def _extend(
    darts: Darts, work: Work, width: Ints, queue: Ints, index: int, size: int, other_stamp: int
) -> int:
    """Scan one vertex of a search. Return the queue's new size, or 0 on meeting the other one."""
    vertex = queue[index]
    stamp = work.mark[vertex]
    work.state[OPERATIONS] += darts.first[vertex + 1] - darts.first[vertex]
    for dart in range(darts.first[vertex], darts.first[vertex + 1]):
        onward = darts.far[dart]
        if width[dart] and work.mark[onward] != stamp:
            if work.mark[onward] == other_stamp:
                return 0
            queue[size] = onward
            work.mark[onward] = stamp
            size += 1
    return size
