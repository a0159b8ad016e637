"""The second half of Edmonds's algorithm: from contracted circuits to an arborescence and cuts."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.arborescence import Arborescence
from tightcut.problems.numbers import ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Arcs


@dataclass(frozen=True)
class Contraction:
    """Nested sets: first the vertices themselves, then each circuit of sets as it was contracted.

    The chosen arcs of the outermost sets form no circuit.
    """

    parent: list[int]
    """For each set, the later one that it was contracted into, or NONE."""
    chosen: list[int]
    """For each set, its cheapest entering arc, or NONE if no arc enters it."""
    price: list[int]
    """For each set, what that arc cost beyond the prices of the smaller sets that it enters."""

    def members(self, n: int, outermost: int) -> list[int]:
        """Return the vertices, of n in all, that an outermost set holds."""
        top = list(range(len(self.parent)))
        for inner in reversed(top):
            if self.parent[inner] != NONE:
                top[inner] = top[self.parent[inner]]
        return [vertex for vertex in range(n) if top[vertex] == outermost]

    def depths(self) -> list[int]:
        """Return for each set its price plus those of the sets around it."""
        depth = [*self.price, 0]  # NONE is −1, and so finds the last
        for inner in reversed(range(len(self.parent))):
            depth[inner] += depth[self.parent[inner]]
        return depth[:-1]

    def expand(self, arcs: Arcs, root: int) -> list[int]:
        """From the outside in, each set takes its chosen arc unless it is entered already."""
        is_entered = [False] * len(self.parent) + [True]

        def enter(inner: int) -> None:
            while not is_entered[inner]:
                is_entered[inner] = True
                inner = self.parent[inner]

        enter(root)
        taken = []
        for outer in reversed(range(len(self.parent))):
            if not is_entered[outer]:
                taken.append(self.chosen[outer])
                enter(arcs.heads[taken[-1]])
        return sorted(taken)


Algorithm: TypeAlias = Callable[[Arcs, int, Counters], Contraction]
"""Takes the root, whose entering arcs it ignores, or NONE."""


def solve(instance: Arborescence, count: Counters, contract: Algorithm) -> Answer:
    graph, arcs = instance.graph, Arcs.of(instance.graph)
    root = NONE if instance.root is None else instance.root
    sets = contract(arcs, root, count)
    unentered = [outer for outer, arc in enumerate(sets.chosen) if arc == NONE]
    if len(unentered) > 1:
        witnesses = unentered[:2] if root == NONE else [s for s in unentered if s != root][:1]
        shores = [graph.labelled(sets.members(graph.n, outer)) for outer in witnesses]
        return Answer("infeasible", certificate={"unentered": shores})
    weights = list(sets.price)
    if unentered and root == NONE:
        # The root spares the prices of the sets around it, so the deepest vertex is the best.
        # No arc bounds the price of the unentered set: raise it until that vertex lies inside.
        depth = sets.depths()[: graph.n]
        root = max(sets.members(graph.n, unentered[0]), key=depth.__getitem__)
        weights[unentered[0]] = max(depth) - depth[root]
    tree = sets.expand(arcs, root)
    certificate = {
        "weights": weights,
        "denominator": arcs.scale,
        "parents": [None if parent == NONE else parent for parent in sets.parent],
        "vertices": list(graph.labels),
        "innermost": list(range(graph.n)),
    }
    return Answer("optimal", ratio(arcs.length_of(tree), arcs.scale), {"arcs": tree}, certificate)
