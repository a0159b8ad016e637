"""The tuned dijoin solver: cutting planes, with the dicuts kept cross-free.

The cheapest cover of a cross-free family is a circulation, so it is whole and comes with weights
for the dicuts. Each round drops the dicuts that are covered twice, adds some that are missed, and
covers them. When none is missed, the cover is a cheapest dijoin and the weights prove it.

A round makes the cover dearer unless there are ties. If ties hold it up, the solver starts again
with a little noise below the costs. No bound on the rounds is known, so Frank's algorithm is the
last resort.
"""

from collections.abc import Sequence
from functools import cache
from random import Random
from typing import NamedTuple

from tightcut.problems.instance import GraphInstance
from tightcut.problems.numbers import to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins import frank
from tightcut.solvers.dijoins.dicut_packing import Dicuts, Solved
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.tuned.ascent import Sets, add_missed_cuts, new_sets
from tightcut.solvers.dijoins.tuned.blocks import Blocks, condense, new_blocks, separate
from tightcut.solvers.dijoins.tuned.covering import Search, cover_cuts, new_search, straighten
from tightcut.solvers.dijoins.tuned.family import (
    CUTS,
    NODES,
    NONE,
    Family,
    Regrouping,
    drop_loose_cuts,
    most_items,
    new_family,
    new_regrouping,
)
from tightcut.solvers.dijoins.tuned.graph import (
    AUGMENTATIONS,
    OPERATIONS,
    Graph,
    Walk,
    new_graph,
    new_walk,
)
from tightcut.solvers.dijoins.tuned.pieces import (
    Rooted,
    draw_pieces,
    hang_tree,
    most_edges,
    new_rooted,
)
from tightcut.solvers.kernels.heap import Heap, new_heap
from tightcut.solvers.machine import Machine, choose_machine, kernel

_LARGE = 500
"""Arcs."""
ATTEMPTS = ((0, 2), (2**10, 16), (2**30, 64))
"""The greatest noise, and the rounds that may leave the cost as it was."""
_FIRST_VOLUME = 16
"""How large the sets of the first round may grow. Each round allows four times as much."""
COVERED, APART, STALLED = range(3)
"""Why the rounds end."""


def cheapest_dijoin(digraph: Digraph, costs: Sequence[int], count: Counters) -> Solved | None:
    rounds = _attempt(digraph, costs, count, digraph.m >= _LARGE)
    if rounds is None:
        return frank.cheapest_dijoin(digraph, costs, count)
    return Solved(rounds.arcs(), rounds.dicuts()) if rounds.outcome == COVERED else None


def cheapest_arcs(
    digraph: Digraph, costs: Sequence[int], count: Counters, *, is_large: bool
) -> list[int]:
    """Return a cheapest dijoin of a digraph that has one, without its proof."""
    if rounds := _attempt(digraph, costs, count, is_large):
        return rounds.arcs()
    return frank.PrimalDual(digraph, frank.spanning_tree(digraph, costs), count).cheapest(costs)


def machine_for(n: int, costs: Sequence[int], *, is_large: bool) -> Machine:
    """No cut weighs more than an arc in it costs, so two potentials differ by at most 2n costs.

    A key is the cost of a path of at most 2n edges, and such a difference. A set's time is the
    slack of at most 5n edges. The cover has fewer than 2n copies that cost anything.
    """
    return choose_machine(is_large=is_large, largest_number=8 * (n + 1) * max(costs, default=0))


def warm_up(instance: GraphInstance) -> None:
    graph = instance.graph
    costs, is_large = to_integers(graph.weights)[0], graph.m >= _LARGE
    noisy = [(max(costs, default=0) + 1) * _scale(graph.n, ATTEMPTS[1][0])]
    has_ties = len(set(costs)) < len(costs) or 0 in costs
    for some in (costs, noisy if has_ties else costs):
        warm_up_on(machine_for(graph.n, some, is_large=is_large))


def warm_up_on(machine: Machine) -> None:
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    _Rounds(machine, Digraph(2, [0], [1]), [1], 1, 1, Counters()).dicuts()


def _scale(n: int, noise: int) -> int:
    """Return a unit of cost that is more than twice the noise on any path between nodes."""
    return 4 * n * noise + 1


def _attempt(
    digraph: Digraph, costs: Sequence[int], count: Counters, is_large: bool
) -> "_Rounds | None":
    """An arc of no cost might be kept though it is spare, so such costs always get noise."""
    for noise, patience in ATTEMPTS[0 in costs :]:
        scale, random = _scale(digraph.n, noise), Random(noise).random
        noisy = [scale * cost + 1 + int(noise * random()) for cost in costs] if noise else costs
        machine = machine_for(digraph.n, noisy, is_large=is_large)
        rounds = _Rounds(machine, digraph, noisy, scale, patience, count)
        if rounds.outcome != STALLED:
            return rounds
        count["restarts"] += 1
    return None


class _Work(NamedTuple):
    graph: Graph
    walk: Walk
    tree: Rooted
    blocks: Blocks
    sets: Sets
    plan: Regrouping
    search: Search
    heap: Heap


class _Rounds:
    """One attempt, on costs in which `scale` is one unit."""

    def __init__(
        self,
        machine: Machine,
        digraph: Digraph,
        costs: Sequence[int],
        scale: int,
        patience: int,
        count: Counters,
    ) -> None:
        self.machine, self.scale = machine, scale
        n, items, edges = digraph.n, most_items(digraph.n), most_edges(digraph.n, digraph.m)
        tails, heads = machine.small_array(digraph.tails), machine.small_array(digraph.heads)
        self.family = new_family(machine, n, tails, heads, machine.array(costs))
        self.work = _Work(
            new_graph(machine, 2 * items, edges),
            new_walk(machine, items),
            new_rooted(machine, n),
            new_blocks(machine, items),
            new_sets(machine, 2 * items),
            new_regrouping(machine, n, 3 * items),
            new_search(machine, n),
            new_heap(machine, edges),
        )
        self.outcome, rounds, mendings = machine.run(play_rounds, self.family, self.work, patience)
        state = self.work.graph.state
        count.update(rounds=rounds, mendings=mendings)
        count.update(operations=int(state[OPERATIONS]), augmentations=int(state[AUGMENTATIONS]))

    def arcs(self) -> list[int]:
        return [
            arc for arc, copies in enumerate(self.machine.to_list(self.family.copies)) if copies
        ]

    def dicuts(self) -> Dicuts:
        """Round the noise off the potential, and list the cuts that then weigh something."""
        machine, family, work, scale = self.machine, self.family, self.work, self.scale
        machine.run(finish, family, work, scale > 1)
        nodes, n = int(family.size[NODES]), family.n
        order, parent, upward, potential = (
            machine.to_list(column[:nodes])
            for column in (work.walk.preorder, work.tree.parent, work.tree.upward, family.potential)
        )
        level = [(height + scale // 2) // scale for height in potential]
        heavy = [node for node in reversed(order[1:]) if level[node] != level[parent[node]]]
        position = [NONE] * nodes
        for index, node in enumerate(heavy):
            position[node] = index
        for node in order[1:]:
            if position[node] == NONE:
                position[node] = position[parent[node]]
        return Dicuts(
            [abs(level[node] - level[parent[node]]) for node in heavy],
            [position[parent[node]] for node in heavy],
            [(upward[node] - n) & 1 for node in heavy],
            [position[node] for node in machine.to_list(family.node[:n])],
        )


@kernel
def play_rounds(family: Family, work: _Work, patience: int) -> tuple[int, int, int]:
    """Return the outcome, the number of rounds, and that of the cuts added."""
    graph, walk, tree, blocks, sets, plan, search, heap = work
    volume = _FIRST_VOLUME
    rounds = added = 0
    while patience and rounds < family.n + 64:
        rounds += 1
        draw_pieces(family, graph, walk, tree)
        if condense(graph, walk, blocks.component) <= family.size[NODES]:
            return COVERED, rounds, added
        if separate(graph, walk, blocks) > family.size[NODES]:
            return APART, rounds, added
        added -= family.size[CUTS]
        add_missed_cuts(family, graph, blocks, sets, plan, heap, volume)
        added += family.size[CUTS]
        if not cover_cuts(family, graph, search, heap):
            patience -= 1
        drop_loose_cuts(family, plan)
        volume = min(4 * volume, 2 * len(graph.end))
    return STALLED, rounds, added


@kernel
def finish(family: Family, work: _Work, is_noisy: bool) -> None:
    if is_noisy:
        straighten(family, work.graph, work.search, work.heap)
    hang_tree(family, work.graph, work.walk, work.tree)
