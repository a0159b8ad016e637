"""The cheapest blossom from the connectivities alone, each the optimum of a cut LP.

With w = min(c, c′), a blossom is either a cut that is odd as it stands, or any cut between the
ends of an edge, plus that edge's |c − c′|. No cut tree is built and no blossom is ever named.
"""

from collections.abc import Sequence
from typing import NamedTuple

from tightcut.certificates.lp._cuts import CutProgram
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number


class Edge(NamedTuple):
    u: int
    v: int
    even: Number
    """The least that it costs in a cut without changing the parity."""
    odd: Number | None = None
    """The least that it costs with a change, if it can make one."""

    @property
    def weight(self) -> Number:
        return self.even if self.odd is None else min(self.even, self.odd)


def cheapest_blossom(
    parities: Sequence[int], edges: Sequence[Edge], cap: Number | None = None
) -> Estimate:
    """Estimate the least value, or `cap` if that is less."""
    n, is_odd = len(parities), [parity % 2 for parity in parities]
    for edge in edges:
        if edge.weight < edge.even:
            is_odd[edge.u] ^= 1
            is_odd[edge.v] ^= 1
    mends = [
        (u, v, max(even, odd) - min(even, odd)) for u, v, even, odd in edges if odd is not None
    ]
    mends = [(u, v, gap) for u, v, gap in mends if u != v and (cap is None or gap < cap)]
    links, unit = _connectivities(n, [edge for edge in edges if edge.weight])

    values = [] if cap is None else [cap]
    leader = list(range(n))
    for capacity, s, t in links:
        stays, goes = leader[s], leader[t]
        values += [capacity + gap for u, v, gap in mends if {leader[u], leader[v]} == {stays, goes}]
        values += [capacity] * is_odd[goes]
        is_odd[stays], is_odd[goes] = is_odd[stays] ^ is_odd[goes], 0
        leader = [stays if member == goes else member for member in leader]
    values += [gap for u, v, gap in mends if leader[u] != leader[v]] + [0] * any(is_odd)
    return Estimate("optimal", 0, unit, offset=min(values)) if values else Estimate("infeasible")


def _connectivities(n: int, edges: Sequence[Edge]) -> tuple[list[tuple[Number, int, int]], Number]:
    """Return a heaviest spanning forest under them, heaviest first, and the weights' unit."""
    tails, heads = tuple(edge.u for edge in edges), tuple(edge.v for edge in edges)
    graph = Graph(tuple(range(n)), tails, heads, tuple(edge.weight for edge in edges))
    ends = sorted({*tails, *heads})
    program = CutProgram(graph, ends)
    found = sorted(program.connectivities(ends), reverse=True)
    return [(round(capacity) * program.unit, s, t) for capacity, s, t in found], program.unit
