"""Frank's jumps, found by local searches once the bridges are counted.

There is a jump from t to s if no bridge separates s from t. Only two bridges need trying: the last
between the root and t, and the first between s and the root. A vertex with no bridge between it
and the root is called free. If t has none either, it has a jump to every free vertex.
"""

from tightcut.solvers.dijoins.tuned.state import NONE, OPERATIONS, Darts, View, Work, new_stamp
from tightcut.solvers.machine import Ints, inlined, kernel


@kernel
def list_jumps(darts: Darts, view: View, work: Work, target: int) -> int:
    """Put the ends of the jumps from `target` in `work.jumps`, and return their number.

    If no bridge leads from the root to `target`, the free ones are left out.
    """
    stamp = new_stamp(work.state)
    is_open = not view.from_root[target]
    size = 0 if is_open else _behind_bridge(darts, view, work, target, stamp)
    bridges = int(is_open)
    for index in range(1, size):
        bridges += view.to_root[work.other_queue[index]]
    count = 0
    if bridges and view.to_root[target]:
        for index in range(_escaping(darts, view, work, target, stamp)):
            if is_open or work.other_mark[work.jumps[index]] == stamp:
                work.jumps[count] = work.jumps[index]
                count += 1
    for index in range(1, size):
        if not view.to_root[work.other_queue[index]]:
            work.jumps[count] = work.other_queue[index]
            count += 1
    return count


@inlined
def add_free(to_root: Ints, jumps: Ints, count: int) -> int:
    """Append the free vertices to a list of `count` jumps, and return its new length."""
    for vertex in range(len(to_root)):
        if not to_root[vertex]:
            jumps[count] = vertex
            count += 1
    return count


@inlined
def _behind_bridge(darts: Darts, view: View, work: Work, target: int, stamp: int) -> int:
    """Mark and queue what reaches `target` without the last bridge from the root to it."""
    queue = work.other_queue
    mark = work.other_mark
    depth = view.from_root[target]
    queue[0] = target
    mark[target] = stamp
    done = 0
    size = 1
    while done < size:
        vertex = queue[done]
        done += 1
        work.state[OPERATIONS] += darts.first[vertex + 1] - darts.first[vertex]
        for dart in range(darts.first[vertex], darts.first[vertex + 1]):
            before = darts.far[dart]
            if view.in_width[dart] and view.from_root[before] >= depth and mark[before] != stamp:
                queue[size] = before
                mark[before] = stamp
                size += 1
    return size


@inlined
def _escaping(darts: Darts, view: View, work: Work, target: int, stamp: int) -> int:
    """List the vertices, free ones apart, that reach `target` without their own first bridge.

    Such a way never gets nearer to the root than it began, so the search admits one more level
    of bridges at a time. Each level's waiting vertices are a linked list.
    """
    waiting = work.bucket
    following = work.queue
    top = view.to_root[target]
    for level in range(top):
        waiting[level] = NONE
    waiting[top] = target
    following[target] = NONE
    work.mark[target] = stamp
    count = 0
    for level in range(top, 0, -1):
        while waiting[level] != NONE:
            vertex = waiting[level]
            waiting[level] = following[vertex]
            if view.to_root[vertex] == level and vertex != target:
                work.jumps[count] = vertex
                count += 1
            work.state[OPERATIONS] += darts.first[vertex + 1] - darts.first[vertex]
            for dart in range(darts.first[vertex], darts.first[vertex + 1]):
                before = darts.far[dart]
                if view.in_width[dart] and work.mark[before] != stamp:
                    turn = min(level, view.to_root[before])
                    following[before] = waiting[turn]
                    waiting[turn] = before
                    work.mark[before] = stamp
    return count
