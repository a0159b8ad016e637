"""An edge changes the parity by being in F."""

from tightcut.certificates.lp._blossoms import Edge, cheapest_blossom
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.min_blossom import MinBlossom


def solve_lp(instance: MinBlossom) -> Estimate:
    graph, terminals = instance.graph, set(instance.terminals)
    edges = list(map(Edge, graph.tails, graph.heads, graph.weights, instance.flipped))
    return cheapest_blossom([vertex in terminals for vertex in range(graph.n)], edges)
