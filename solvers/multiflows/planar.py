"""Planar multiflows through T-joins (Karzanov's application II; Seymour's theorem).

In the dual of supply and demand edges together, give the demands negative lengths. A negative
circuit is a violated cut. Otherwise the demands are a shortest join, and each cut packed against
them holds one demand edge and a path between its ends.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.planar_multiflow import PlanarMultiflow
from tightcut.solvers.adjacency import adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.embedding import faces_beside, kuratowski_subgraph
from tightcut.solvers.multiflows.integrality import are_whole, parity_refusal, usable
from tightcut.solvers.multiflows.supply import Route, paths_solution
from tightcut.solvers.t_joins.engine import CutPacking, Engine, shortest_join
from tightcut.solvers.t_joins.walks import shortest_circuit


def solve(instance: PlanarMultiflow, count: Counters, engine: Engine) -> Answer:
    drawing = _Drawing(instance)
    dual = drawing.dual()
    count["faces"] += dual.n
    join = shortest_join(dual, (), count, engine)
    assert join is not None, "the empty set is a join of no terminals"
    if join.length < 0:
        shore = drawing.shore_of(shortest_circuit(dual, join.edges))
        return Answer("infeasible", certificate={"vertices": instance.graph.labelled(shore)})
    if join.packing is None:
        if instance.integral:
            raise Unsupported("this engine packs no cuts, so it cannot tell if whole paths exist")
        return Answer("feasible", note="this engine packs no cuts, so it gives no paths")
    routes = [drawing.route(cut, weight, count) for cut, weight in _cuts(dual, join.packing)]
    if instance.integral and not are_whole(routes, 2 * join.scale):
        ending = [(end, amount) for s, t, amount in instance.demands if s != t for end in (s, t)]
        raise parity_refusal(drawing.graph, (), ending, "demand")
    return Answer("feasible", solution=paths_solution(instance.graph, routes, 2 * join.scale))


class _Drawing:
    """Supply and demand edges together. Loops are left out: no path and no cut has one."""

    def __init__(self, instance: PlanarMultiflow) -> None:
        self.graph = graph = usable(instance.graph, is_integral=instance.integral)
        rows = [*graph.edges(), *((s, t, -amount) for s, t, amount in instance.demands)]
        self.position = [index for index, (u, v, _) in enumerate(rows) if u != v]
        """Each edge's place among the supply edges followed by the demands."""
        self.pairs = [rows[index][:2] for index in self.position]
        self.lengths = tuple(rows[index][2] for index in self.position)

    def dual(self) -> Graph:
        if (faces := faces_beside(self.pairs)) is None:
            raise self._refusal()
        total, face_of = faces
        return Graph(tuple(range(total)), tuple(face_of[::2]), tuple(face_of[1::2]), self.lengths)

    def shore_of(self, cut: list[int]) -> list[int]:
        """Return the smaller shore of the minimal cut that is a circuit of the dual."""
        tails, heads = zip(*self.pairs, strict=True)
        rest = set(range(len(self.pairs))).difference(cut)
        pieces = components(adjacency(self.graph.n, tails, heads, rest))
        ends = set(self.pairs[cut[0]])
        shores = [sorted(piece) for piece in pieces if not ends.isdisjoint(piece)]
        return min(shores, key=len)

    def route(self, cut: list[int], amount: int, count: Counters) -> Route:
        """Return a path for the one demand in a cut of the dual, which may be several circuits."""
        (demand,) = (edge for edge in cut if self.lengths[edge] < 0)
        around: dict[int, list[tuple[int, int]]] = {}
        for edge in cut:
            if edge != demand:
                u, v = self.pairs[edge]
                around.setdefault(u, []).append((v, edge))
                around.setdefault(v, []).append((u, edge))
        start, end = self.pairs[demand]
        onward, queue = {end: (end, demand)}, [end]
        for u in queue:
            for v, edge in around[u]:
                if v not in onward:
                    onward[v] = u, edge
                    queue.append(v)
        here, edges = start, []
        while here != end:
            here, edge = onward[here]
            edges.append(self.position[edge])
        count["cuts"] += 1
        count["compound_cuts"] += len(edges) + 1 < len(cut)
        return Route(start, end, edges, amount)

    def _refusal(self) -> Unsupported:
        graph, found = self.graph, kuratowski_subgraph(self.pairs)
        degree = Counter(end for edge in found for end in self.pairs[edge])
        corners = sorted(vertex for vertex in degree if degree[vertex] > 2)
        kind = "K5" if len(corners) == 5 else "K3,3"
        positions = [self.position[edge] for edge in found]
        edges = [position for position in positions if position < graph.m]
        demands = [position - graph.m for position in positions if position >= graph.m]
        shown = ["–".join(map(graph.vertex_name, self.pairs[edge])) for edge in found[:40]]
        return Unsupported(
            f"supply and demand edges together are not planar: {', '.join(shown)}"
            f"{f' and {len(found) - 40} more' if len(found) > 40 else ''} form a subdivision of"
            f" {kind} on {', '.join(map(graph.vertex_name, corners))}",
            {
                "kind": kind,
                "corners": graph.labelled(corners),
                "subgraph": [graph.labelled(self.pairs[edge]) for edge in found],
                "edges": edges,
                "demands": demands,
            },
        )


def _cuts(dual: Graph, packing: CutPacking) -> Iterable[tuple[list[int], int]]:
    """Return the edges and twice the weight of each cut, in time linear in their total size."""
    weights, parents = packing.weights_2x, packing.parents
    outermost = len(weights)
    nearest = [outermost] * (outermost + 1)  # the first set of positive weight; NO_SET is last
    for index in reversed(range(outermost)):
        nearest[index] = index if weights[index] else nearest[parents[index]]

    def sets_between(a: int, b: int) -> Iterator[int]:
        while a != b:  # a set comes before its parent, so the lower one cannot hold the other
            a, b = min(a, b), max(a, b)
            yield a
            a = nearest[parents[a]]

    cuts: dict[int, list[int]] = {}
    for edge, (u, v, _) in enumerate(dual.edges()):
        for index in sets_between(nearest[packing.innermost[u]], nearest[packing.innermost[v]]):
            cuts.setdefault(index, []).append(edge)
    return [(cut, weights[index]) for index, cut in cuts.items()]
