"""Kruskal's algorithm: take the edges by rising weight, and keep those that join two trees."""

from typing import NamedTuple

from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Arcs
from tightcut.solvers.trees.forests import Row


class _Tree(NamedTuple):
    order: list[int]
    links: list[int]


def lightest_forest(graph: Arcs, count: Counters) -> Row:
    """Keep each tree as a row, and append the smaller of two to the larger. O(m log n)."""
    tree_of = [_Tree([vertex], []) for vertex in range(graph.n)]
    for edge in sorted(range(graph.m), key=graph.lengths.__getitem__):
        count["edge_scans"] += 1
        ends = tree_of[graph.tails[edge]], tree_of[graph.heads[edge]]
        smaller, larger = sorted(ends, key=lambda tree: len(tree.order))
        if smaller is not larger:
            count["moves"] += len(smaller.order)
            larger.order.extend(smaller.order)
            larger.links.extend([edge, *smaller.links])
            for vertex in smaller.order:
                tree_of[vertex] = larger
    trees = [tree for vertex, tree in enumerate(tree_of) if tree.order[0] == vertex]
    links = [link for tree in trees for link in (NONE, *tree.links)][1:]
    widths = [0 if link == NONE else graph.lengths[link] for link in links]
    return Row([vertex for tree in trees for vertex in tree.order], links, widths)
