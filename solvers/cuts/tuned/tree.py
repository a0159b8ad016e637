"""Gusfield's tree while it grows. A cut moves only the vertices of its smaller shore."""

from typing import NamedTuple

from tightcut.solvers.cuts.engine import NO_PARENT
from tightcut.solvers.flows.local import SOURCES, in_shore, shore_side, shore_size, shore_vertex
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, inlined


class Tree(NamedTuple):
    """The children of a vertex lie in one bag, so that they can all change parent at once."""

    bag: Ints  # bag[v]: the bag that v lies in.
    owner: Ints  # owner[bag]: the parent of its vertices. Bag n holds the root, and has NO_PARENT.
    own_bag: Ints  # own_bag[v]: the bag of its children, so owner[own_bag[v]] = v.
    weight: Ints  # weight[terminal in the tree]: the least cut between it and its parent.
    parent: Ints  # parent[v]: filled in when the tree is finished.


def new_tree(machine: Machine, n: int) -> Tree:
    small = machine.small_full
    return Tree(small(n), small(n + 1), small(n), machine.full(n), small(n))


@inlined
def parent_of(tree: Tree, v: int) -> int:
    parent: int = tree.owner[tree.bag[v]]
    return parent


@inlined
def split(tree: Tree, net: Net, s: int, t: int, capacity: int) -> None:
    """Give the leaf s those neighbours of its parent t that the net's cut puts on its side."""
    has_source = shore_side(net) == SOURCES
    above = parent_of(tree, t)
    crowd = tree.own_bag[t]
    empty = tree.own_bag[s]
    for index in range(shore_size(net)):
        v = shore_vertex(net, index)
        if tree.bag[v] == crowd:
            tree.bag[v] = empty
    if not has_source:
        tree.own_bag[s] = crowd
        tree.owner[crowd] = s
        tree.own_bag[t] = empty
        tree.owner[empty] = t
    if above != NO_PARENT and in_shore(net, above) == has_source:
        tree.bag[s] = tree.bag[t]
        tree.weight[s] = tree.weight[t]
        tree.bag[t] = tree.own_bag[s]
        tree.weight[t] = capacity
    else:
        tree.bag[s] = tree.own_bag[t]
        tree.weight[s] = capacity
