"""The distances are the greatest d with d(source) = 0 and d(v) − d(u) ≤ l(uv) on every arc."""

import math
from collections.abc import Sequence
from fractions import Fraction

import igraph

from tightcut.certificates.lp._estimate import Estimate, Skipped
from tightcut.certificates.lp._glop import in_units, new_model, optimise
from tightcut.certificates.lp._model import Real
from tightcut.problems.kinds.shortest_paths import ShortestPaths

MOST_WORK = 1_000_000
"""The most sources times arcs worth waiting for: there is one program for each source."""


def solve_lp(instance: ShortestPaths) -> Estimate:
    graph, sources = instance.graph, instance.sources
    if len(sources) * (graph.n + graph.m) > MOST_WORK:
        raise Skipped(f"{len(sources)} programs on {graph.m} arcs would take too long")
    lengths, unit = in_units(graph.weights)
    arcs = list(zip(graph.tails, graph.heads, lengths, strict=True))
    if not graph.directed:
        arcs += [(head, tail, length) for tail, head, length in arcs]
    digraph = igraph.Graph(graph.n, [arc[:2] for arc in arcs], directed=True)
    totals = []
    for source in sources:
        total = _greatest_potential(arcs, source, digraph.subcomponent(source, mode="out"))
        if total is None:
            return Estimate("unbounded")
        totals.append(total)
    is_refined = not all(isinstance(total, float) for total in totals)
    value = sum(Fraction(total) for total in totals) if is_refined else sum(totals)
    return Estimate("optimal", value, unit)


def _greatest_potential(
    arcs: Sequence[tuple[int, int, int]], source: int, reached: Sequence[int]
) -> Real | None:
    """Return the greatest sum of d, or None if a negative circuit leaves no d feasible."""
    model = new_model()
    distance = {vertex: model.NumVar(-math.inf, math.inf, "") for vertex in reached}
    distance[source].SetBounds(0, 0)
    for tail, head, length in arcs:
        if tail in distance:
            row = model.Constraint(-math.inf, length)
            if tail != head:
                row.SetCoefficient(distance[head], 1)
                row.SetCoefficient(distance[tail], -1)
    for variable in distance.values():
        model.Objective().SetCoefficient(variable, 1)
    model.Objective().SetMaximization()
    return optimise(model)
