"""T-joins with a boundary, on any engine."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tightcut.problems.graph import Graph
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.engine import NO_SET, CutPacking, Engine, JoinGraph, SignedJoin


class BoundedGraph:
    """The boundary is contracted to one vertex, a terminal if the others are odd in number."""

    def __init__(self, graph: Graph, boundary: Sequence[int]) -> None:
        self.boundary = frozenset(boundary)
        self.free = free = boundary[0]
        tails, heads = (
            tuple(free if vertex in self.boundary else vertex for vertex in ends)
            for ends in (graph.tails, graph.heads)
        )
        self.contracted = JoinGraph(replace(graph, tails=tails, heads=heads), free)

    def shortest_join(
        self, terminals: Sequence[int], count: Counters, engine: Engine
    ) -> SignedJoin | None:
        """No set of the packing holds a vertex of the boundary."""
        terminals = [vertex for vertex in terminals if vertex not in self.boundary]
        if len(terminals) % 2:
            terminals.append(self.free)
        join = self.contracted.shortest_join(terminals, count, engine)
        if join is None or join.packing is None or join.packing.innermost[self.free] == NO_SET:
            return join
        return replace(join, packing=_turned_outwards(join.packing, self.free, self.boundary))


def _turned_outwards(packing: CutPacking, free: int, boundary: Collection[int]) -> CutPacking:
    """Replace each set around `free` by its complement, which has the same cut."""
    chain = [packing.innermost[free]]
    while chain[-1] != NO_SET:
        chain.append(packing.parents[chain[-1]])
    # What lay just inside a set of the chain now lies in the complement of the next smaller one.
    inwards = dict(zip(chain, [NO_SET, *chain], strict=False))
    order = [index for index in range(len(packing.parents)) if index not in inwards]
    order += reversed(chain[:-1])
    position = {index: place for place, index in enumerate(order)} | {NO_SET: NO_SET}

    def moved(home: int) -> int:
        return position[inwards.get(home, home)]

    return CutPacking(
        [NO_SET if v in boundary else moved(home) for v, home in enumerate(packing.innermost)],
        [packing.weights_2x[index] for index in order],
        [moved(index if index in inwards else packing.parents[index]) for index in order],
    )
