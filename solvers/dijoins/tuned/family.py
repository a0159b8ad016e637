"""A cross-free family of dicuts as a tree, with its cheapest cover.

Each vertex lies in a *node* of the tree, and each edge of the tree is a *cut*, with a tail and a
head. An arc is in the cuts on the path between its two nodes, and passes all from tail to head.
Vertices and the ends of cuts are called *items*: cut k has the items n + 2k and n + 2k + 1.
"""

from typing import NamedTuple

from tightcut.solvers.kernels.partition import number_classes, unite
from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1
NODES, CUTS = range(2)
"""Positions in `Family.size`."""


class Family(NamedTuple):
    """A cut weighs the rise of the potential along it, which is 0 if it is covered twice.

    The potential rises along no arc by more than its cost, and by just that if it has copies.
    """

    n: int
    tails: Ints
    heads: Ints
    cost: Ints
    copies: Ints  # copies[arc]: how often it is in the cover.
    cover: Ints  # cover[cut]: the copies of its arcs, added up.
    node: Ints  # node[item]
    potential: Ints  # potential[node]
    size: Ints


class Regrouping(NamedTuple):
    """Items whose labels are in one class of `leader` are to lie in one node."""

    label: Ints
    leader: Ints
    number: Ints
    potential: Ints


def most_nodes(n: int) -> int:
    """No two cuts divide the vertices alike, so there are fewer than 2n."""
    return 2 * n + 1


def most_items(n: int) -> int:
    return n + 2 * most_nodes(n)


def new_family(machine: Machine, n: int, tails: Ints, heads: Ints, cost: Ints) -> Family:
    small, nodes = machine.small_full, most_nodes(n)
    copies, cover, node = map(small, (len(cost), nodes, most_items(n)))
    size = machine.small_array([1, 0])
    return Family(n, tails, heads, cost, copies, cover, node, machine.full(nodes), size)


def new_regrouping(machine: Machine, n: int, labels: int) -> Regrouping:
    label, leader, number = map(machine.small_full, (most_items(n), labels, labels))
    return Regrouping(label, leader, number, machine.full(most_nodes(n)))


@inlined
def tail_of(family: Family, cut: int) -> int:
    """Return the item at the cut's tail. The next is at its head."""
    return family.n + 2 * cut


@inlined
def item_count(family: Family) -> int:
    return tail_of(family, family.size[CUTS])


@inlined
def slack_of(family: Family, arc: int) -> int:
    node, potential = family.node, family.potential
    rise = potential[node[family.heads[arc]]] - potential[node[family.tails[arc]]]
    slack: int = family.cost[arc] - rise
    return slack


@kernel
def regroup(family: Family, plan: Regrouping) -> None:
    """Each item keeps its potential, less that of vertex 0."""
    family.size[NODES] = number_classes(plan.leader, plan.label, item_count(family), plan.number)
    base = family.potential[family.node[0]]
    for item in range(item_count(family)):
        plan.potential[plan.label[item]] = family.potential[family.node[item]] - base
        family.node[item] = plan.label[item]
    for node in range(family.size[NODES]):
        family.potential[node] = plan.potential[node]


@kernel
def drop_loose_cuts(family: Family, plan: Regrouping) -> None:
    """Keep only the cuts that are covered once. The others weigh nothing."""
    node = family.node
    for index in range(family.size[NODES]):
        plan.leader[index] = index
    kept = 0
    for cut in range(family.size[CUTS]):
        tail = tail_of(family, cut)
        if family.cover[cut] > 1:
            unite(plan.leader, node[tail], node[tail + 1])
        else:
            node[tail_of(family, kept)] = node[tail]
            node[tail_of(family, kept) + 1] = node[tail + 1]
            family.cover[kept] = 1
            kept += 1
    family.size[CUTS] = kept
    for item in range(item_count(family)):
        plan.label[item] = node[item]
    regroup(family, plan)
