"""The packing LP of arborescences, whose columns come from Fulkerson's two phases."""

import heapq
from collections.abc import Sequence

import igraph
import numpy as np

from tightcut.certificates.lp._columns import greatest_packing
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.arborescence_packing import ArborescencePacking


def solve_lp(instance: ArborescencePacking) -> Estimate:
    def cheapest(prices: Sequence[float]) -> list[list[int]]:
        tree = _earliest_tree(instance, _paid_arcs(instance, prices))
        return [tree] if len(tree) == instance.graph.n - 1 else []

    return greatest_packing(instance, cheapest, fills_cut=True)


def _paid_arcs(instance: ArborescencePacking, prices: Sequence[float]) -> list[int]:
    """Let each strong component that no paid arc enters pay for one. Return them in that order."""
    graph = instance.graph
    ends, unpaid = np.array([graph.tails, graph.heads], int), np.array(prices, float)
    paid: list[int] = []
    while True:
        digraph = igraph.Graph(graph.n, ends[:, paid].T.tolist(), directed=True)
        component = np.array(digraph.connected_components().membership)
        tails, heads = component[ends]
        entered = [component[instance.root], *heads[paid][tails[paid] != heads[paid]]]
        offers = np.flatnonzero((tails != heads) & ~np.isin(heads, entered))
        if not len(offers):
            return paid
        offers = offers[np.argsort(unpaid[offers], kind="stable")]
        _, first, payer = np.unique(heads[offers], return_index=True, return_inverse=True)
        unpaid[offers] -= unpaid[offers[first]][payer]
        paid += offers[first].tolist()


def _earliest_tree(instance: ArborescencePacking, paid: list[int]) -> list[int]:
    """Grow from the root, always along the arc that was paid for first."""
    graph = instance.graph
    leaving: dict[int, list[int]] = {}
    for turn, arc in enumerate(paid):
        leaving.setdefault(graph.tails[arc], []).append(turn)
    tree, reached, turns = [], {instance.root}, leaving.get(instance.root, [])
    while turns:
        arc = paid[heapq.heappop(turns)]
        if (head := graph.heads[arc]) not in reached:
            reached.add(head)
            tree.append(arc)
            for turn in leaving.get(head, ()):
                heapq.heappush(turns, turn)
    return tree
