"""The planar dual of a multigraph, or a Kuratowski subgraph that shows it has none."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from networkx import PlanarEmbedding


Pair = tuple[int, int]


def faces_beside(pairs: Sequence[Pair]) -> tuple[int, list[int]] | None:
    """Return the number of faces and the face of each dart, or None if the graph is not planar.

    Dart 2e leaves the first end of edge e, and 2e + 1 its second. There must be no loops.
    Each component has faces of its own.
    """
    bundles: dict[Pair, list[int]] = {}
    for edge, (u, v) in enumerate(pairs):
        bundles.setdefault((u, v), []).append(2 * edge)
        bundles.setdefault((v, u), []).append(2 * edge + 1)
    embedding = _embedding(bundles)
    if embedding is None:
        return None
    after = [0] * (2 * len(pairs))  # the next dart around the same face
    for u in embedding:
        # Parallel edges lie side by side, so their two ends see them in opposite orders.
        around = embedding.neighbors_cw_order(u)
        darts = [dart for v in around for dart in bundles[u, v][:: 1 if u < v else -1]]
        for i, dart in enumerate(darts):
            after[darts[i - 1] ^ 1] = dart
    faces, face_of = 0, [-1] * len(after)
    for dart in range(len(after)):
        faces += face_of[dart] < 0
        while face_of[dart] < 0:
            face_of[dart], dart = faces - 1, after[dart]
    return faces, face_of


def kuratowski_subgraph(pairs: Sequence[Pair]) -> list[int]:
    """Return the edges of a subdivision of K5 or K3,3, in a graph that is not planar.

    Deleting edges in ever smaller batches takes O(k log m) tests for k edges left, on graphs that
    shrink. networkx's own search tests the graph once for every edge.
    """
    kept = list(range(len(pairs)))
    batch = len(kept)
    while batch > 1:
        batch, start = (batch + 1) // 2, 0
        while start < len(kept):
            rest = kept[:start] + kept[start + batch :]
            if _embedding(_without_series(pairs[edge] for edge in rest)) is None:
                kept = rest
            else:
                start += batch
    return kept


def _without_series(pairs: Iterable[Pair]) -> list[Pair]:
    """Return a graph that is as planar, having suppressed the vertices of degree below 3."""
    around: dict[int, set[int]] = {}
    for u, v in pairs:
        around.setdefault(u, set()).add(v)
        around.setdefault(v, set()).add(u)
    queue = list(around)
    for vertex in queue:
        if vertex in around and len(around[vertex]) < 3:
            ends = around.pop(vertex)
            for end in ends:
                around[end].remove(vertex)
                around[end].update(ends - {end})
            queue += ends
    return [(u, v) for u, ends in around.items() for v in ends if u < v]


def _embedding(pairs: Iterable[Pair]) -> "PlanarEmbedding[int] | None":
    import networkx as nx

    graph: nx.Graph[int] = nx.Graph()
    graph.add_edges_from(pairs)
    _, embedding = nx.check_planarity(graph)
    return embedding if isinstance(embedding, nx.PlanarEmbedding) else None
