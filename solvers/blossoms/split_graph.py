"""Separation as a minimum odd cut in Padberg and Rao's split graph (sections 2.3 and 2.4)."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.blossom_separation import BlossomSeparation
from tightcut.solvers.blossoms.point import Point, least_left_side, numbered, separation_answer
from tightcut.solvers.blossoms.task import Blossom, add_up_operations
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.contraction import Contracted
from tightcut.solvers.cuts.engine import CutTask
from tightcut.solvers.cuts.gusfield import tree_from_cuts
from tightcut.solvers.cuts.proof import prove

MinimumCut: TypeAlias = Callable[[int, int], tuple[int, set[int]]]


class SplitGraph:
    """G⁺ with each bounded edge subdivided. Without bounds it is G⁺ itself.

    The k-th bounded edge gets the middle vertex n + 1 + k. Its normal half keeps its number and
    its tail; its complemented half, of weight u − x, is edge m + n + k and leads to its head.
    """

    def __init__(self, point: Point) -> None:
        instance, graph = point.instance, point.instance.graph
        tails, heads = [*graph.tails, *range(graph.n)], [*graph.heads, *[point.dummy] * graph.n]
        weights, parities = [*point.x, *point.slacks], [*instance.b, sum(instance.b)]
        self.heavier_end = list(range(graph.n + 1))
        """For a middle vertex, the other end of its heavier half. Any other vertex has itself."""
        for edge, bound in enumerate(instance.bounds):
            if bound is not None:
                middle, head = len(parities), heads[edge]
                heads[edge] = middle
                tails.append(middle)
                heads.append(head)
                weights.append(bound * point.scale - weights[edge])
                parities.append(bound)
                parities[head] += bound
                self.heavier_end.append(tails[edge] if weights[edge] > weights[-1] else head)
        odd = [vertex for vertex, parity in enumerate(parities) if parity % 2]
        self.cuts = CutTask(len(parities), tails, heads, weights, odd, wants_proof=False)
        self.first_middle = graph.n + 1

    def contracted_cut(self, count: Counters, s: int, t: int) -> tuple[int, set[int]]:
        """Return a minimum cut from a flow on at most n + 3 vertices.

        A middle vertex other than s and t costs least on the side of its heavier half.
        """
        node = list(self.heavier_end)
        middles = [end for end in (s, t) if end >= self.first_middle]
        for own_node, middle in enumerate(middles, self.first_middle):
            node[middle] = own_node
        capacity, side = Contracted(self.cuts, node, count).minimum_cut(s, t)
        return capacity, {vertex for vertex, home in enumerate(node) if home in side}


def padberg_rao(instance: BlossomSeparation, count: Counters) -> Answer:
    """Up to n + m maximum flows, each in the whole split graph."""
    point = Point(instance)
    split = SplitGraph(point)
    whole = Contracted(split.cuts, range(split.cuts.n), count)
    return _separate(point, split.cuts, whole.minimum_cut, count)


def grotschel_holland(instance: BlossomSeparation, count: Counters) -> Answer:
    """The same flows, each in a graph about as small as G⁺."""
    point = Point(instance)
    split = SplitGraph(point)
    return _separate(point, split.cuts, partial(split.contracted_cut, count), count)


def _separate(point: Point, cuts: CutTask, minimum_cut: MinimumCut, count: Counters) -> Answer:
    """Algorithm 1 on the split graph, keeping every odd cut of the tree that weighs less than 1."""
    violated, odd_links = [], []
    if cuts.terminals:
        tree = tree_from_cuts(cuts, minimum_cut)
        odd_links = tree.odd_links(cuts.terminals)
        shores = (tree.shore(top) for top, _, weight in odd_links if weight < point.scale)
        violated = blossoms_of(shores, point, count)
    add_up_operations(count)
    value = least_left_side(violated, point.scale)
    proof = prove(cuts, [(u, v, value) for u, v, _ in odd_links], count)
    certificate = {"split": True, "flows": numbered(proof, point.scale)}
    return separation_answer(point.instance, violated, point.scale, certificate)


def blossoms_of(shores: Iterable[list[int]], point: Point, count: Counters) -> list[Blossom]:
    """Return a violated blossom for each odd cut of the split graph that weighs less than 1."""
    task, violated = point.blossom_task(), []
    for shore in map(set, shores):
        has_dummy = point.dummy in shore
        handle = [vertex for vertex in range(point.dummy) if (vertex in shore) != has_dummy]
        # The cut's own F has the cut's weight, so the best F for this W is violated too.
        if blossom := task.best_blossom(handle, count):
            violated.append(point.with_even_bounds(blossom, task))
    return violated
