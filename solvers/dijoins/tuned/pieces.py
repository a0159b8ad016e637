"""Each node's *piece*: the digraph with every branch of the tree at that node contracted.

The points of a piece are the node's items. A dicut of a piece crosses no cut of the family. And
if the cover misses any dicut, it misses one of those: uncrossing a missed dicut with a cut that is
covered once gives two dicuts that are covered once in all.

An arc is in the piece of every node on its path. But on the way up to the path's top it always
leaves for the parent, so one edge for each item serves them all.
"""

from typing import NamedTuple

from tightcut.solvers.dijoins.tuned.family import (
    CUTS,
    NODES,
    NONE,
    Family,
    item_count,
    most_items,
    most_nodes,
    slack_of,
    tail_of,
)
from tightcut.solvers.dijoins.tuned.graph import (
    DARTS,
    OPERATIONS,
    TWO_WAY,
    Graph,
    Walk,
    add_edge,
    link,
    parent_of,
    search,
)
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

_NO_EXIT = -2


class Rooted(NamedTuple):
    """The tree, hung from node 0, and how far the arcs climb it."""

    parent: Ints
    depth: Ints
    jump: Ints  # jump[node]: an ancestor, so chosen that any other is O(log n) jumps away.
    upward: Ints  # upward[node]: its item on the cut to its parent.
    # reach[node]: the least depth that an arc from the node or below it reaches, and that arc's
    # slack; `covered_reach` is the same for the arcs of the cover.
    reach: Ints
    slack: Ints
    covered_reach: Ints
    exit: Ints  # exit[vertex]: the length of its edge to the upward item, or _NO_EXIT.


def new_rooted(machine: Machine, n: int) -> Rooted:
    makers = dict.fromkeys(("slack", "exit"), machine.full)
    return Rooted(*(makers.get(name, machine.small_full)(most_nodes(n)) for name in Rooted._fields))


def most_edges(n: int, m: int) -> int:
    return m + most_items(n)


@kernel
def hang_tree(family: Family, graph: Graph, walk: Walk, tree: Rooted) -> None:
    graph.state[DARTS] = 0
    for cut in range(family.size[CUTS]):
        tail = tail_of(family, cut)
        add_edge(graph, family.node[tail], family.node[tail + 1], 0)
    link(graph, family.size[NODES])
    search(graph, walk, False)
    depth, jump = tree.depth, tree.jump
    for place in range(1, family.size[NODES]):
        node = walk.preorder[place]
        above = tree.parent[node] = parent_of(graph, walk, node)
        tree.upward[node] = family.n + walk.back[node]
        depth[node] = depth[above] + 1
        is_level = (
            depth[above] - depth[jump[above]] == depth[jump[above]] - depth[jump[jump[above]]]
        )
        jump[node] = jump[jump[above]] if is_level else above


@kernel
def draw_pieces(family: Family, graph: Graph, walk: Walk, tree: Rooted) -> None:
    """Make `graph` all the pieces. An edge is TWO_WAY if covered, and else as long as a slack."""
    hang_tree(family, graph, walk, tree)
    graph.state[DARTS] = 0
    for node in range(family.size[NODES]):
        tree.reach[node] = tree.covered_reach[node] = tree.depth[node]
    for vertex in range(family.n):
        tree.exit[vertex] = _NO_EXIT
    for arc in range(len(family.cost)):
        _draw_top(family, graph, tree, arc)
    for vertex in range(family.n):
        if tree.exit[vertex] != _NO_EXIT:
            _draw_exit(family, graph, tree, vertex, tree.exit[vertex])
    for place in range(family.size[NODES] - 1, 0, -1):
        node = walk.preorder[place]
        above = tree.parent[node]
        if tree.reach[node] < tree.depth[above]:
            is_covered = tree.covered_reach[node] < tree.depth[above]
            length = TWO_WAY if is_covered else tree.slack[node]
            _draw_exit(family, graph, tree, _downward(family, tree, node), length)
        _climb(tree, above, tree.reach[node], tree.slack[node])
        tree.covered_reach[above] = min(tree.covered_reach[above], tree.covered_reach[node])
    link(graph, item_count(family))


@inlined
def _draw_top(family: Family, graph: Graph, tree: Rooted, arc: int) -> None:
    """Add the arc's edge at the top of its path, and note that its ends climb so far."""
    tail, head = family.tails[arc], family.heads[arc]
    top, under_tail, under_head = _meet(graph, tree, family.node[tail], family.node[head])
    slack = slack_of(family, arc)
    length = TWO_WAY if family.copies[arc] else slack
    start = tail if under_tail == NONE else _downward(family, tree, under_tail)
    end = head if under_head == NONE else _downward(family, tree, under_head)
    add_edge(graph, start, end, length)
    for vertex in (tail, head):
        node = family.node[vertex]
        if node != top:
            if tree.exit[vertex] == _NO_EXIT or length < tree.exit[vertex]:
                tree.exit[vertex] = length
            _climb(tree, node, tree.depth[top], slack)
            if family.copies[arc]:
                tree.covered_reach[node] = min(tree.covered_reach[node], tree.depth[top])


@inlined
def _draw_exit(family: Family, graph: Graph, tree: Rooted, item: int, length: int) -> None:
    upward = tree.upward[family.node[item]]
    if (upward - family.n) & 1:
        add_edge(graph, upward, item, length)
    else:
        add_edge(graph, item, upward, length)


@inlined
def _climb(tree: Rooted, node: int, depth: int, slack: int) -> None:
    if depth < tree.reach[node] or (depth == tree.reach[node] and slack < tree.slack[node]):
        tree.reach[node] = depth
        tree.slack[node] = slack


@inlined
def _downward(family: Family, tree: Rooted, node: int) -> int:
    """Return the item that stands for the node's branch in its parent."""
    item: int = family.n + ((tree.upward[node] - family.n) ^ 1)
    return item


@inlined
def _meet(graph: Graph, tree: Rooted, u: int, v: int) -> tuple[int, int, int]:
    """Return the top of the path between two nodes, and its child towards each or NONE."""
    depth, jump = tree.depth, tree.jump
    under_u = under_v = NONE
    while u != v:
        graph.state[OPERATIONS] += 1
        if depth[u] > depth[v]:
            under_u = u
            u = jump[u] if depth[jump[u]] > depth[v] else tree.parent[u]
        elif depth[v] > depth[u]:
            under_v = v
            v = jump[v] if depth[jump[v]] > depth[u] else tree.parent[v]
        else:
            under_u, under_v = u, v
            above = jump if jump[u] != jump[v] else tree.parent
            u, v = above[u], above[v]
    return u, under_u, under_v
