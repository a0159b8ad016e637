"""Contract the strong components of the pieces, and take what is left apart into its blocks.

A set that holds a cut point may have several dicuts in its boundary. Asking for one arc in all of
them together says little, so a cut point is given a *copy* in each block.
"""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.family import NONE
from tightcut.solvers.dijoins.tuned.graph import (
    DARTS,
    OPERATIONS,
    POINTS,
    Graph,
    Walk,
    add_edge,
    far,
    is_open,
    link,
    parent_of,
    search,
)
from tightcut.solvers.machine import Ints, Machine, kernel


class Blocks(NamedTuple):
    """A block is named by its second point in a search. With k strong components, the copy of
    its first point is k + its name, and every other point is its own copy."""

    component: Ints  # component[item]
    block: Ints  # block[copy], or NONE for the root of a search, which has no edge left.
    hinge: Ints  # hinge[block]: its first point.
    low: Ints  # low[point]: the least number that an edge reaches from it or below it.


def new_blocks(machine: Machine, items: int) -> Blocks:
    return Blocks._make(map(machine.small_full, (items, 2 * items, items, items)))


@kernel
def condense(graph: Graph, walk: Walk, component: Ints) -> int:
    """Contract the strong components, by Kosaraju's method, and return their number."""
    points, queue = graph.state[POINTS], walk.untried
    search(graph, walk, True)
    graph.state[OPERATIONS] += graph.first[points]
    for point in range(points):
        component[point] = NONE
    count = done = size = 0
    for index in range(points - 1, -1, -1):
        if component[walk.postorder[index]] == NONE:
            queue[size] = walk.postorder[index]
            component[queue[size]] = count
            size += 1
            while done < size:
                for place in range(graph.first[queue[done]], graph.first[queue[done] + 1]):
                    dart = graph.darts[place]
                    if component[far(graph, dart)] == NONE and is_open(graph, dart ^ 1):
                        queue[size] = far(graph, dart)
                        component[queue[size]] = count
                        size += 1
                done += 1
            count += 1
    darts, graph.state[DARTS] = graph.state[DARTS], 0
    for dart in range(0, darts, 2):
        tail, head = component[graph.end[dart]], component[far(graph, dart)]
        if tail != head:
            add_edge(graph, tail, head, graph.length[dart >> 1])
    link(graph, count)
    return count


@kernel
def separate(graph: Graph, walk: Walk, blocks: Blocks) -> int:
    """Make the graph's points the copies. Return how many connected parts it had."""
    count, number, low, block = graph.state[POINTS], walk.number, blocks.low, blocks.block
    parts = search(graph, walk, False)
    for point in range(count):
        low[point] = number[point]
    for dart in range(graph.state[DARTS]):
        low[graph.end[dart]] = min(low[graph.end[dart]], number[far(graph, dart)])
    for index in range(count):
        point = walk.postorder[index]
        above = parent_of(graph, walk, point)
        if above != NONE:
            low[above] = min(low[above], low[point])
    for index in range(count):
        point = walk.preorder[index]
        above = blocks.hinge[point] = parent_of(graph, walk, point)
        block[point] = block[count + point] = NONE
        if above != NONE and low[point] < number[above]:
            block[point] = block[above]
        elif above != NONE:
            block[point] = block[count + point] = point
    for dart in range(0, graph.state[DARTS], 2):
        upper = dart if number[graph.end[dart]] < number[far(graph, dart)] else dart + 1
        if block[graph.end[upper]] != block[far(graph, upper)]:
            graph.end[upper] = count + block[far(graph, upper)]
    link(graph, 2 * count)
    return parts
