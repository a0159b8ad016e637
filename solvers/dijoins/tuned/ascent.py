"""Grow sets around the sources and sinks of each block. Their dicuts are all missed.

A set around a source takes in the head of its shortest edge and all that leads there, as in
Dijkstra's method, so the sets are nested as the optimal ones are likely to be. Sets of one kind
merge when they meet. A set stops at the other kind, so that no two cross, and at a given volume,
since large sets make the searches of `covering` slow and are seldom needed.
"""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.blocks import Blocks
from tightcut.solvers.dijoins.tuned.family import (
    CUTS,
    NONE,
    Family,
    Regrouping,
    item_count,
    regroup,
    tail_of,
)
from tightcut.solvers.dijoins.tuned.graph import OPERATIONS, POINTS, Graph, degree, far
from tightcut.solvers.kernels.heap import Heap, is_empty, pop, push, top_key
from tightcut.solvers.kernels.partition import root_of, unite
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

_SOURCE, _SINK, _FREE, _WASTE = range(4)
"""The kinds of a copy. The first two are also the parity of the darts that lead out of a set."""


class Sets(NamedTuple):
    """A set is named by the copy that it took in first."""

    kind: Ints  # kind[copy]
    home: Ints  # home[copy]: the least set that holds it, or the label of the rest of its block.
    around: Ints  # A partition of the sets, with the greatest of each nest at the root.
    volume: Ints  # volume[set]: its darts and copies; above the limit once it has stopped.
    outer_item: Ints  # outer_item[set]: the end of its cut that lies outside it.
    free: Ints  # free[block]: how many of its copies no set holds.
    old_node: Ints  # old_node[block]: the node whose piece it is in.
    taken: Ints  # The copies that a set is taking in.


def new_sets(machine: Machine, copies: int) -> Sets:
    return Sets._make(machine.small_full(copies) for _ in Sets._fields)


@kernel
def add_missed_cuts(
    family: Family,
    graph: Graph,
    blocks: Blocks,
    sets: Sets,
    plan: Regrouping,
    heap: Heap,
    limit: int,
) -> None:
    """Add cuts with a cover of 0 to the family. The graph's points are the copies."""
    copies, items = graph.state[POINTS], item_count(family)
    count = copies >> 1
    for label in range(copies + count):
        plan.leader[label] = label
    for copy in range(copies):
        sets.kind[copy] = _FREE
        sets.free[copy] = 0
    for item in range(items):
        sets.old_node[blocks.component[item]] = family.node[item]
    for copy in range(copies):
        block = blocks.block[copy]
        sets.home[copy] = copy if block == NONE else copies + block
        if block != NONE:
            sets.free[block] += 1
    _plant(family, graph, blocks, sets, plan, heap)
    while not is_empty(heap):
        time = top_key(heap)
        edge = pop(heap)
        for dart in range(2 * edge, 2 * edge + 2):
            if sets.kind[graph.end[dart]] == dart & 1 != sets.kind[far(graph, dart)]:
                _grow(family, graph, blocks, sets, plan, heap, dart, time, limit)
    for block in range(count):
        if blocks.block[block] == block:
            unite(plan.leader, sets.home[count + block], sets.home[blocks.hinge[block]])
    for item in range(items):
        plan.label[item] = sets.home[blocks.component[item]]
    regroup(family, plan)


@inlined
def _plant(
    family: Family, graph: Graph, blocks: Blocks, sets: Sets, plan: Regrouping, heap: Heap
) -> None:
    """Make each source and each sink a set. A block of two copies has only one dicut."""
    count = graph.state[POINTS] >> 1
    for copy in range(2 * count):
        entering = 0
        for place in range(graph.first[copy], graph.first[copy + 1]):
            entering += graph.darts[place] & 1
        block = blocks.block[copy]
        if block == NONE or 0 < entering < degree(graph, copy):
            continue
        if copy < count or not _has_one_neighbour(graph, copy):
            sets.kind[copy] = _SINK if entering else _SOURCE
            sets.taken[0] = copy
            sets.volume[copy] = 1 + degree(graph, copy)
            _add_set(family, graph, blocks, sets, plan, heap, 1, 0)


@inlined
def _has_one_neighbour(graph: Graph, copy: int) -> bool:
    one = far(graph, graph.darts[graph.first[copy]])
    for place in range(graph.first[copy], graph.first[copy + 1]):
        if far(graph, graph.darts[place]) != one:
            return False
    return True


@inlined
def _grow(
    family: Family,
    graph: Graph,
    blocks: Blocks,
    sets: Sets,
    plan: Regrouping,
    heap: Heap,
    way_out: int,
    time: int,
    limit: int,
) -> None:
    """Make a greater set of the one that the dart leaves, or else stop that."""
    kind, new = way_out & 1, far(graph, way_out)
    old = root_of(sets.around, sets.home[graph.end[way_out]])
    if sets.volume[old] > limit or sets.kind[new] != _FREE:
        sets.volume[old] = limit + 1
        return
    sets.kind[new] = kind
    sets.taken[0] = sets.home[new] = sets.around[new] = new
    done = volume = 0
    size = 1
    # Inner sets are joined to the new one as they are met. If it fails they all stop, and its
    # label is one more name for the rest of the block.
    while done < size and volume <= limit:
        copy = sets.taken[done]
        done += 1
        volume += 1 + degree(graph, copy)
        graph.state[OPERATIONS] += degree(graph, copy)
        for place in range(graph.first[copy], graph.first[copy + 1]):
            dart = graph.darts[place]
            before = far(graph, dart)
            if dart & 1 == kind:
                continue
            if sets.kind[before] == _FREE:
                sets.kind[before] = kind
                sets.home[before] = new
                sets.taken[size] = before
                size += 1
            elif sets.kind[before] != kind:
                volume = limit + 1
            else:
                volume += _enclose(sets, plan, root_of(sets.around, sets.home[before]), new, limit)
    sets.volume[new] = volume
    block = blocks.block[new]
    if volume <= limit and size < sets.free[block]:
        _add_set(family, graph, blocks, sets, plan, heap, size, time)
        return
    sets.volume[old] = sets.volume[new] = limit + 1
    unite(plan.leader, new, graph.state[POINTS] + block)
    for index in range(size):
        sets.kind[sets.taken[index]] = _WASTE


@inlined
def _enclose(sets: Sets, plan: Regrouping, inner: int, new: int, limit: int) -> int:
    """Return the volume that `inner` adds. One that has stopped may have no cut to move."""
    volume: int = 0 if inner == new else sets.volume[inner]
    if 0 < volume <= limit:
        sets.around[inner] = new
        plan.label[sets.outer_item[inner]] = new
    return volume


@kernel
def _add_set(
    family: Family,
    graph: Graph,
    blocks: Blocks,
    sets: Sets,
    plan: Regrouping,
    heap: Heap,
    size: int,
    time: int,
) -> None:
    """Make a cut around the copies taken in, and offer the edges that lead out of them."""
    new, cut = sets.taken[0], family.size[CUTS]
    kind, block = sets.kind[new], blocks.block[new]
    inner_item = tail_of(family, cut) + kind
    outer_item = sets.outer_item[new] = tail_of(family, cut) + 1 - kind
    family.size[CUTS] += 1
    family.cover[cut] = 0
    family.node[inner_item] = family.node[outer_item] = sets.old_node[block]
    plan.label[inner_item] = sets.home[new] = sets.around[new] = new
    plan.label[outer_item] = graph.state[POINTS] + block
    sets.free[block] -= size
    for index in range(size):
        copy = sets.taken[index]
        graph.state[OPERATIONS] += degree(graph, copy)
        for place in range(graph.first[copy], graph.first[copy + 1]):
            dart = graph.darts[place]
            if dart & 1 == kind != sets.kind[far(graph, dart)]:
                push(heap, dart >> 1, time + graph.length[dart >> 1])
