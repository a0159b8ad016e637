"""Karp, *A characterization of the minimum cycle mean in a digraph*.

With F_k(v) the length of a shortest walk of exactly k arcs that ends at v, the least mean is

    min over v of max over k < n of (F_n(v) − F_k(v)) / (n − k).
"""

from fractions import Fraction
from typing import NamedTuple

from tightcut.problems.errors import Unsupported
from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Acyclic, Arcs, Cheapest, Circuit

MOST_VERTICES = 4000
"""The table has n² entries, which then fill some 2 GB."""


class Walk(NamedTuple):
    length: int
    last_arc: int


def least_mean(arcs: Arcs, count: Counters) -> Cheapest | Acyclic:
    """Take O(nm) time and O(n²) memory."""
    n = arcs.n
    if n > MOST_VERTICES:
        raise Unsupported(f"Karp's table of {n:,} by {n:,} walks would not fit in memory")
    walks = _shortest_walks(arcs, count)
    if not walks[n]:
        # A longer walk ends at the head of an arc than at its tail.
        return Acyclic(sorted(range(n), key=lambda v: sum(v in ending for ending in walks)))

    def bound(v: int) -> Fraction:
        return max(Fraction(walks[n][v].length - walks[k][v].length, n - k) for k in range(n))

    circuit = _circuit_on_walk(arcs, walks, min(walks[n], key=bound))
    size, length = len(circuit.arcs), arcs.length_of(circuit.arcs)
    # Less the mean on each arc no circuit is negative, so the shortest walks are potentials.
    potential = [
        min(size * ending[v].length - k * length for k, ending in enumerate(walks) if v in ending)
        for v in range(n)
    ]
    return Cheapest(circuit, potential)


def _shortest_walks(arcs: Arcs, count: Counters) -> list[dict[int, Walk]]:
    """Return, for k from 0 to n, the shortest walk of k arcs to each vertex that has one."""
    rows = arcs.rows()
    walks = [dict.fromkeys(range(arcs.n), Walk(0, NONE))]
    for _ in range(arcs.n):
        count.update(rounds=1, arc_scans=len(rows))
        shorter, longer = walks[-1], dict[int, Walk]()
        for arc, (tail, head, length) in enumerate(rows):
            if tail in shorter:
                offer = shorter[tail].length + length
                if head not in longer or offer < longer[head].length:
                    longer[head] = Walk(offer, arc)
        walks.append(longer)
    return walks


def _circuit_on_walk(arcs: Arcs, walks: list[dict[int, Walk]], vertex: int) -> Circuit:
    """Follow the walk of n arcs back until it repeats a vertex. Each circuit on it is optimal."""
    backwards: list[int] = []
    met_after: dict[int, int] = {}
    while vertex not in met_after:
        met_after[vertex] = len(backwards)
        backwards.append(walks[arcs.n - len(backwards)][vertex].last_arc)
        vertex = arcs.tails[backwards[-1]]
    return Circuit(backwards[met_after[vertex] :][::-1])
