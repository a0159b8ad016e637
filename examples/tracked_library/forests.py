"""The library whose speed is tracked. It knows nothing of tightcut."""

from collections.abc import Sequence


def lightest_forest(n: int, edges: Sequence[tuple[int, int, int]]) -> list[int]:
    """Return the positions of the edges that Kruskal's algorithm takes."""
    parent = list(range(n))

    def root(vertex: int) -> int:
        while parent[vertex] != vertex:
            parent[vertex] = parent[parent[vertex]]
            vertex = parent[vertex]
        return vertex

    taken = []
    for edge in sorted(range(len(edges)), key=lambda edge: edges[edge][2]):
        u, v = root(edges[edge][0]), root(edges[edge][1])
        if u != v:
            parent[u] = v
            taken.append(edge)
    return taken
