"""Minimum cuts between two vertices, each the optimum of one linear program."""

from collections.abc import Sequence

from tightcut.certificates.lp._estimate import Skipped
from tightcut.certificates.lp._glop import new_model, optimise, trusted_floats
from tightcut.certificates.lp._model import Real
from tightcut.problems.graph import Graph

MOST_WORK = 3_000_000
"""The most terminals times edges worth waiting for: there is one program for each terminal."""


class CutProgram:
    """min Σ c(uv)·|p(u) − p(v)| over 0 ≤ p ≤ 1. Its vertices are cuts: the matrix is unimodular."""

    def __init__(self, graph: Graph, terminals: Sequence[int]) -> None:
        if len(terminals) * graph.m > MOST_WORK:
            raise Skipped(f"{len(terminals) - 1} programs on {graph.m} edges would take too long")
        capacities, self.unit = trusted_floats(graph.weights)
        self.model = model = new_model(grows="rows")
        self.potential = [model.NumVar(0, 1, "") for _ in range(graph.n)]
        for u, v, capacity in zip(graph.tails, graph.heads, capacities, strict=True):
            if u != v and capacity:
                row = model.Constraint(0, 0)
                row.SetCoefficient(self.potential[u], 1)
                row.SetCoefficient(self.potential[v], -1)
                for sign in (1, -1):
                    difference = model.NumVar(0, 1, "")
                    row.SetCoefficient(difference, sign)
                    if sign < 0 or not graph.directed:  # an arc pays only for p(u) > p(v)
                        model.Objective().SetCoefficient(difference, capacity)

    def separate(self, s: int, t: int, among: Sequence[int]) -> tuple[Real, set[int]]:
        """Return the least capacity between s and t, and those of `among` that are on s's side."""
        self.potential[s].SetBounds(1, 1)
        self.potential[t].SetBounds(0, 0)
        optimum = optimise(self.model)
        if optimum is None:
            raise Skipped("GLOP found no cut")
        side = {vertex for vertex in among if self.potential[vertex].solution_value() > 0.5}
        for end in (s, t):
            self.potential[end].SetBounds(0, 1)
        return optimum, side

    def connectivities(self, terminals: Sequence[int]) -> list[tuple[Real, int, int]]:
        """Return (λ(s, t), s, t) for pairs that form a heaviest spanning tree under λ.

        Each cut divides one group of terminals that no earlier cut has told apart.
        """
        groups, found = [list(terminals)], []
        while groups:
            group = groups.pop()
            if len(group) > 1:
                t, s = group[:2]
                capacity, side = self.separate(s, t, group)
                found.append((capacity, s, t))
                groups += [[v for v in group if (v in side) == half] for half in (True, False)]
        return found
