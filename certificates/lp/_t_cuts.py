"""The T-cut LP of Edmonds and Johnson, by row generation: min l·x with x(δ(S)) ≥ 1."""

from collections.abc import Collection, Iterable, Iterator, Sequence

import igraph

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._glop import VIOLATION, in_units, new_model, optimise
from tightcut.certificates.lp._model import Real
from tightcut.problems.graph import Graph

_GRID = 2**36  # igraph's cut trees are exact on integers, so x is rounded to this grid


def shortest_join(graph: Graph, terminals: Iterable[int]) -> Estimate:
    """Estimate the length of a shortest T-join, taking the negative edges as given."""
    lengths, unit = in_units(graph.weights)
    odd = set(terminals)
    for u, v, length in graph.edges():
        if length < 0 and u != v:
            odd ^= {u, v}
    offset = sum(length for length in graph.weights if length < 0)
    ends = list(zip(graph.tails, graph.heads, strict=True))
    incident = igraph.Graph(graph.n, ends).get_inclist()

    model = new_model(grows="rows")
    x = [model.NumVar(0, model.infinity(), "") for _ in ends]
    for variable, cost in zip(x, lengths, strict=True):
        model.Objective().SetCoefficient(variable, abs(cost))
    optimum: Real | None = 0.0
    shores = [{terminal} for terminal in sorted(odd)]
    while shores:
        for shore in shores:
            cut = {e for v in shore for e in incident[v] if not shore.issuperset(ends[e])}
            if not cut:
                return Estimate("infeasible")
            row = model.Constraint(1, model.infinity())
            for edge in cut:
                row.SetCoefficient(x[edge], 1)
        optimum = optimise(model)
        point = [float(variable.solution_value()) for variable in x]
        shores = list(light_t_cuts(graph.n, ends, point, odd))
    return Estimate("optimal", optimum, unit, offset)


def light_t_cuts(
    n: int, ends: Sequence[tuple[int, int]], x: Sequence[float], terminals: Collection[int]
) -> Iterator[set[int]]:
    """Yield shores of T-cuts that weigh less than 1 under x; at least one if there is any."""
    support = [e for e, (u, v) in enumerate(ends) if x[e] > 1e-11 and u != v]
    graph = igraph.Graph(n, [ends[e] for e in support])
    graph.vs["vertex"] = range(n)
    graph.es["capacity"] = [round(x[e] * _GRID) for e in support]
    for piece in graph.decompose():
        members = piece.vs["vertex"]
        if sum(vertex in terminals for vertex in members) % 2:
            yield set(members)
            continue
        for shore in _light_tree_cuts(piece):
            if sum(members[v] in terminals for v in shore) % 2:
                yield {members[v] for v in shore}


def _light_tree_cuts(piece: igraph.Graph) -> Iterator[list[int]]:
    if piece.vcount() < 2:
        return
    tree = piece.gomory_hu_tree(capacity="capacity")
    for link in tree.es.select(flow_lt=(1 - VIOLATION) * _GRID):
        rest = tree.copy()
        rest.delete_edges(link.index)
        yield min(rest.connected_components(), key=len)
