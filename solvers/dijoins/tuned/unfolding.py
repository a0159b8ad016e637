"""From the potential to the packing of dicuts, as in `dicut_packing.py`."""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.jumps import add_free, list_jumps
from tightcut.solvers.dijoins.tuned.state import (
    NONE,
    OPERATIONS,
    ROOT,
    SETS,
    Darts,
    Problem,
    Work,
    new_stamp,
)
from tightcut.solvers.kernels.heap import is_empty, pop, push
from tightcut.solvers.machine import Ints, Machine, inlined, kernel


class Clusters(NamedTuple):
    """The components of the jumps below the present level, each named by one of its vertices."""

    name: Ints  # name[v]: the vertex that names v's cluster.
    following: Ints  # following[v]: the members of each cluster form a circular list.
    size: Ints  # size[cluster]: how many members it has.
    exits: Ints  # exits[cluster]: how many arcs of the dijoin leave it. None enters.
    since: Ints  # since[cluster]: the level at which it last grew.


class Forest(NamedTuple):
    """A laminar family of sets that avoid the root, in no particular order."""

    weight: Ints  # weight[set]: that of its dicut in the packing.
    size: Ints  # size[set]: how many vertices it has, which tells it from the sets around it.
    parent: Ints  # parent[set]: the least set around it, or NONE.
    is_entered: Ints  # is_entered[set]: whether its dicut enters it, rather than leaves it.
    visited: Ints  # visited[set]: the last set whose insertion came by.
    innermost: Ints  # innermost[v]: the least set that holds v, or NONE.


def allocate_packing(machine: Machine, n: int) -> tuple[Clusters, Forest]:
    small = machine.small_full
    clusters = Clusters._make([*map(small, [n] * 4), machine.full(n)])
    return clusters, Forest._make([machine.full(2 * n), *map(small, [2 * n] * 4), small(n, NONE)])


@kernel
def unfold(problem: Problem, clusters: Clusters, forest: Forest) -> None:
    """Raise the level through the vertices, joining each to the ends of its jumps."""
    darts, view, _, potential, search, work, _ = problem
    n = len(potential)
    root = work.state[ROOT]
    heap = search.heap
    for vertex in range(n):
        clusters.name[vertex] = clusters.following[vertex] = vertex
        clusters.size[vertex] = 1
        clusters.since[vertex] = potential[vertex]
        push(heap, vertex, potential[vertex])
    for arc in range(len(darts.copies)):
        clusters.exits[darts.far[darts.head_dart[arc]]] += darts.copies[arc]
        clusters.exits[darts.far[darts.tail_dart[arc]]] -= darts.copies[arc]
    while not is_empty(heap):
        vertex = pop(heap)
        count = list_jumps(darts, view, work, vertex)
        if vertex == root:
            count = add_free(view.to_root, work.jumps, count)
        elif not view.from_root[vertex]:
            work.jumps[count] = root
            count += 1
        for index in range(count):
            stays = clusters.name[vertex]
            goes = clusters.name[work.jumps[index]]
            if stays != goes:
                for cluster in (stays, goes):
                    thickness = potential[vertex] - clusters.since[cluster]
                    if thickness:
                        _split_cut(darts, work, clusters, forest, cluster, thickness)
                _merge(clusters, stays, goes, potential[vertex])


@inlined
def _merge(clusters: Clusters, stays: int, goes: int, level: int) -> None:
    if clusters.size[stays] < clusters.size[goes]:
        stays, goes = goes, stays
    member = goes
    following = clusters.following
    while clusters.name[member] == goes:
        clusters.name[member] = stays
        member = following[member]
    following[stays], following[goes] = following[goes], following[stays]
    clusters.size[stays] += clusters.size[goes]
    clusters.exits[stays] += clusters.exits[goes]
    clusters.since[stays] = level


@kernel
def _split_cut(
    darts: Darts, work: Work, clusters: Clusters, forest: Forest, cluster: int, weight: int
) -> None:
    """Give `weight` to the dicut into each component of what is outside the cluster."""
    n = len(work.mark)
    root = work.state[ROOT]
    members = work.queue
    if clusters.exits[cluster] == 1 and clusters.name[root] != cluster:
        member = cluster
        for index in range(clusters.size[cluster]):
            members[index] = member
            member = clusters.following[member]
        _add_set(work, forest, clusters.size[cluster], False, weight)
        return
    work.state[OPERATIONS] += len(darts.far)
    stamp = new_stamp(work.state)
    if clusters.name[root] != cluster:
        _fill_component(darts, work, clusters.name, cluster, root, stamp)
        size = 0
        for vertex in range(n):
            if work.mark[vertex] != stamp:
                members[size] = vertex
                size += 1
        _add_set(work, forest, size, False, weight)
    for vertex in range(n):
        if clusters.name[vertex] != cluster and work.mark[vertex] != stamp:
            size = _fill_component(darts, work, clusters.name, cluster, vertex, stamp)
            _add_set(work, forest, size, True, weight)


@inlined
def _fill_component(
    darts: Darts, work: Work, name: Ints, cluster: int, start: int, stamp: int
) -> int:
    members = work.queue
    mark = work.mark
    members[0] = start
    mark[start] = stamp
    done = 0
    size = 1
    while done < size:
        vertex = members[done]
        done += 1
        for dart in range(darts.first[vertex], darts.first[vertex + 1]):
            onward = darts.far[dart]
            if name[onward] != cluster and mark[onward] != stamp:
                members[size] = onward
                mark[onward] = stamp
                size += 1
    return size


@inlined
def _add_set(work: Work, forest: Forest, size: int, is_entered: bool, weight: int) -> None:
    """Add weight to the set of the first `size` vertices in the queue."""
    around = forest.innermost[work.queue[0]]
    while around != NONE and forest.size[around] < size:
        around = forest.parent[around]
    if around == NONE or forest.size[around] > size:
        around = _insert(work, forest, size, around)
        forest.is_entered[around] = int(is_entered)
    forest.weight[around] += weight


@kernel
def _insert(work: Work, forest: Forest, size: int, parent: int) -> int:
    new: int = work.state[SETS]
    work.state[SETS] += 1
    forest.size[new] = size
    forest.parent[new] = parent
    forest.visited[new] = new
    for index in range(size):
        inner = forest.innermost[work.queue[index]]
        if inner == parent:
            forest.innermost[work.queue[index]] = new
            continue
        while forest.visited[inner] != new:
            forest.visited[inner] = new
            if forest.parent[inner] == parent:
                forest.parent[inner] = new
            inner = forest.parent[inner]
    return new
