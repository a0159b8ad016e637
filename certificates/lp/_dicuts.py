"""The dicut LP of Lucchesi and Younger, by row generation: min c·x with x(D) ≥ 1."""

from collections.abc import Iterator, Sequence

import igraph

from tightcut.certificates.lp._estimate import Skipped
from tightcut.certificates.lp._glop import VIOLATION, new_model, optimise
from tightcut.certificates.lp._model import Real
from tightcut.problems.graph import Graph

_GRID = 2**30  # igraph's flows are exact on integers, so x is rounded to this grid


class DijoinLP:
    """Keeps its rows and its basis from one cost vector to the next."""

    def __init__(self, graph: Graph) -> None:
        self.n = graph.n
        self.arcs = list(zip(graph.tails, graph.heads, strict=True))
        self.digraph = igraph.Graph(graph.n, self.arcs, directed=True)
        self.has_dijoin = len(self.digraph.connected_components("weak")) <= 1
        self.model = new_model(grows="rows")
        self.x = [self.model.NumVar(0, self.model.infinity(), "") for _ in self.arcs]
        self.rows: set[tuple[int, ...]] = set()
        self._add_rows(self._missed_dicuts([]))

    def cheapest(self, costs: Sequence[float]) -> tuple[Real, list[int]]:
        """Return the optimum, and the arcs of the vertex that attains it: a dijoin."""
        objective = self.model.Objective()
        for variable, cost in zip(self.x, costs, strict=True):
            objective.SetCoefficient(variable, cost)
        while (optimum := optimise(self.model)) is not None:
            point = [float(variable.solution_value()) for variable in self.x]
            support = [arc for arc, value in enumerate(point) if value > VIOLATION]
            if self._add_rows(self._missed_dicuts(support)):
                continue
            if all(point[arc] > 1 - VIOLATION for arc in support):
                return optimum, support
            if not self._add_rows(self._light_dicuts(point, support)):
                break
        raise Skipped("GLOP did not reach a vertex of the dijoin polyhedron")

    def _add_rows(self, dicuts: Iterator[tuple[int, ...]]) -> bool:
        new = [dicut for dicut in dict.fromkeys(dicuts) if dicut not in self.rows]
        for dicut in new:
            row = self.model.Constraint(1, self.model.infinity())
            for arc in dicut:
                row.SetCoefficient(self.x[arc], 1)
        self.rows.update(new)
        return bool(new)

    def _two_way(self, support: Sequence[int]) -> igraph.Graph:
        wider = self.digraph.copy()
        wider.add_edges([self.arcs[arc][::-1] for arc in support])
        return wider

    def _missed_dicuts(self, support: Sequence[int]) -> Iterator[tuple[int, ...]]:
        """Yield the dicuts around the source and sink components, with the support two-way."""
        pieces = self._two_way(support).connected_components("strong")
        piece = pieces.membership
        leaving: list[list[int]] = [[] for _ in range(len(pieces))]
        entering: list[list[int]] = [[] for _ in range(len(pieces))]
        for arc, (tail, head) in enumerate(self.arcs):
            if piece[tail] != piece[head]:
                leaving[piece[tail]].append(arc)
                entering[piece[head]].append(arc)
        for out, into in zip(leaving, entering, strict=True):
            if bool(out) != bool(into):
                yield tuple(out or into)

    def _light_dicuts(
        self, point: Sequence[float], support: Sequence[int]
    ) -> Iterator[tuple[int, ...]]:
        """Yield dicuts that weigh less than 1: minimum cuts, once no arc may leave the shore."""
        shrunk = igraph.Graph(self.n, [self.arcs[a] for a in support if point[a] > 1 - VIOLATION])
        piece = shrunk.connected_components().membership
        network = self._two_way(support)
        wide = [2 * _GRID] * len(self.arcs)
        network.es["capacity"] = wide + [round(point[arc] * _GRID) for arc in support]
        network.contract_vertices(piece)
        network.simplify(combine_edges="sum")
        for other in range(1, network.vcount()):
            for source, target in ((0, other), (other, 0)):
                cut = network.st_mincut(source, target, "capacity")
                if cut.value < (1 - 100 * VIOLATION) * _GRID:
                    sides = cut.membership
                    side = [sides[index] for index in piece]
                    yield tuple(a for a, (u, v) in enumerate(self.arcs) if side[u] != side[v])
