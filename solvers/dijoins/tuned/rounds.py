"""One attempt at a cheapest dijoin: its arrays, its rounds, and the packing that it leaves."""

from collections.abc import Sequence
from typing import NamedTuple

from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut_packing import Dicuts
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
from tightcut.solvers.machine import Machine, kernel

_FIRST_VOLUME = 16
"""How large the sets of the first round may grow. Each round allows four times as much."""
COVERED, APART, STALLED = range(3)
"""Why the rounds end."""


class _Work(NamedTuple):
    graph: Graph
    walk: Walk
    tree: Rooted
    blocks: Blocks
    sets: Sets
    plan: Regrouping
    search: Search
    heap: Heap


class Rounds:
    """`scale` is one unit of the costs, and `patience` the rounds that may raise no cost."""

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
