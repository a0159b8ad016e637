"""The least left side is the cheapest blossom once the slacks are edges to one more vertex."""

from tightcut.certificates.lp._blossoms import Edge, cheapest_blossom
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.blossom_separation import BlossomSeparation
from tightcut.problems.numbers import Number


def solve_lp(instance: BlossomSeparation) -> Estimate:
    slacks: list[Number] = list(instance.b)
    edges = []
    for (u, v, x), bound in zip(instance.graph.edges(), instance.bounds, strict=True):
        slacks[u] -= x
        slacks[v] -= x
        if bound is None:
            edges.append(Edge(u, v, x))
        else:
            edges.append(Edge(u, v, x, bound - x) if bound % 2 else Edge(u, v, min(x, bound - x)))
    edges += [Edge(vertex, len(slacks), slack) for vertex, slack in enumerate(slacks)]
    return cheapest_blossom([*instance.b, sum(instance.b)], edges, cap=1)
