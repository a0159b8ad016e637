"""The directed cut formulation: each edge is two arcs, and each component has a root."""

import igraph

from tightcut.certificates.lp._estimate import Estimate, Skipped
from tightcut.certificates.lp._glop import in_units
from tightcut.certificates.lp._rooted_cuts import cheapest_branching
from tightcut.problems.kinds.spanning_tree import SpanningTree


def solve_lp(instance: SpanningTree) -> Estimate:
    graph = instance.graph
    weights, unit = in_units(graph.weights)
    arcs = list(zip(graph.tails, graph.heads, weights, strict=True))
    components = igraph.Graph(graph.n, [arc[:2] for arc in arcs]).connected_components()
    roots = [component[0] for component in components]
    arcs += [(head, tail, weight) for tail, head, weight in arcs]
    optimum = cheapest_branching(graph.n, arcs, roots, trees=len(roots))
    if optimum is None:
        raise Skipped("GLOP found no spanning forest")
    return Estimate("optimal", optimum, unit)
