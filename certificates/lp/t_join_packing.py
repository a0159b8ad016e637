"""The packing LP of T-joins. Its columns come from PyMatching, or else from the T-cut LP."""

from collections.abc import Iterator, Sequence
from importlib.util import find_spec

import igraph
import numpy as np

from tightcut.certificates.lp._columns import CutPricing, Pricing, greatest_packing
from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._t_cuts import light_t_cuts
from tightcut.problems.kinds.t_join_packing import TJoinPacking

FEW_EDGES = 40
"""Up to here, the T-cut LP is done before PyMatching would have been imported."""


def solve_lp(instance: TJoinPacking) -> Estimate:
    is_matched = instance.graph.m > FEW_EDGES and find_spec("pymatching")
    return greatest_packing(instance, (_by_matching if is_matched else _by_t_cuts)(instance))


def _by_t_cuts(instance: TJoinPacking) -> Pricing:
    graph, terminals = instance.graph, set(instance.terminals)
    ends = list(zip(graph.tails, graph.heads, strict=True))
    incident = igraph.Graph(graph.n, ends).get_inclist()

    def light_cuts(x: Sequence[float]) -> Iterator[set[int]]:
        for shore in light_t_cuts(graph.n, ends, x, terminals):
            yield {e for v in shore for e in incident[v] if not shore.issuperset(ends[e])}

    return CutPricing(graph.m, light_cuts)


def _by_matching(instance: TJoinPacking) -> Pricing:
    """A T-join is a correction for the syndrome T, with the incidence matrix as check matrix."""
    from pymatching import Matching
    from scipy.sparse import csc_matrix

    graph, terminals = instance.graph, set(instance.terminals)
    ends = np.array([graph.tails, graph.heads]).T
    pieces = igraph.Graph(graph.n, ends.tolist()).connected_components()
    has_join = not any(len(terminals.intersection(piece)) % 2 for piece in pieces)
    if not has_join or not terminals:
        return lambda _: [()] * has_join
    edges = np.flatnonzero(ends[:, 0] != ends[:, 1])
    entries = np.ones(2 * len(edges), np.uint8)
    places = ends[edges].ravel(), np.arange(len(edges)).repeat(2)
    incidence = csc_matrix((entries, places), shape=(graph.n, len(edges)))
    syndrome = np.isin(np.arange(graph.n), instance.terminals)

    def shortest(prices: Sequence[float]) -> list[list[int]]:
        matching = Matching.from_check_matrix(incidence, weights=np.array(prices)[edges])
        return [edges[matching.decode(syndrome) == 1].tolist()]

    return shortest
