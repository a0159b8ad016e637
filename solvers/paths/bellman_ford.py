"""Bellman and Ford's rounds: after k of them, no walk of k arcs beats a distance."""

from collections.abc import Sequence

from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Arcs, Circuit, Tree


def from_each(arcs: Arcs, sources: Sequence[int], count: Counters) -> list[Tree] | Circuit:
    arcs, trees = arcs.one_way(), []
    for source in sources:
        found = from_all(arcs, [source], count)
        if isinstance(found, Circuit):
            return found
        trees.append(found)
    return trees


def from_all(arcs: Arcs, starts: Sequence[int], count: Counters) -> Tree | Circuit:
    """Return the shortest paths from the nearest start, or a negative circuit. O(nm)."""
    rows = arcs.rows()
    distance = dict.fromkeys(starts, 0)
    last_arc = [NONE] * arcs.n
    for _ in range(arcs.n + 1):
        count.update(rounds=1, arc_scans=len(rows))
        improved = NONE
        for arc, (tail, head, length) in enumerate(rows):
            if tail in distance:
                offer = distance[tail] + length
                if head not in distance or offer < distance[head]:
                    distance[head], last_arc[head], improved = offer, arc, head
        if improved == NONE:
            predecessor = [NONE if arc == NONE else arcs.tails[arc] for arc in last_arc]
            return Tree([distance.get(vertex) for vertex in range(arcs.n)], predecessor)
    # No path has so many arcs, so the last arcs before `improved` lead back into a circuit.
    return _circuit_behind(arcs, last_arc, improved)


def _circuit_behind(arcs: Arcs, last_arc: Sequence[int], vertex: int) -> Circuit:
    for _ in range(arcs.n):
        vertex = arcs.tails[last_arc[vertex]]
    backwards = [last_arc[vertex]]
    while arcs.tails[backwards[-1]] != vertex:
        backwards.append(last_arc[arcs.tails[backwards[-1]]])
    return Circuit(backwards[::-1])
