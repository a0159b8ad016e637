"""Postman instances."""

from dataclasses import replace
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import UNDIRECTED, on_each
from tightcut.generators.graphs.eulerian import eulerian_capacities
from tightcut.generators.graphs.general import random_pair, sparse_connected
from tightcut.generators.graphs.planar import grid
from tightcut.generators.shape import Shape


def _with_lengths(shape: Shape, draw: Draw) -> dict[str, Any]:
    return shape.fields(draw.weights(shape))


def _eulerian(draw: Draw) -> dict[str, Any]:
    base = sparse_connected(draw.size, draw.rng)
    copies = eulerian_capacities(base, [1] * len(base.edges))
    edges = [edge for edge, count in zip(base.edges, copies, strict=True) for _ in range(count)]
    return _with_lengths(Shape(base.n, edges), draw)


def _open(draw: Draw) -> dict[str, Any]:
    shape = sparse_connected(draw.size, draw.rng)
    return _with_lengths(shape, draw) | {end: draw.rng.below(shape.n) for end in ("start", "end")}


def _spare_edges(shape: Shape, draw: Draw, key: str = "edges") -> dict[str, Any]:
    """Require a connected half of the edges, grown from vertex 0, where the route starts."""
    around: list[list[int]] = [[] for _ in range(shape.n)]
    for edge, ends in enumerate(shape.edges):
        for end in ends:
            around[end].append(edge)
    optional, reached, frontier = set(range(len(shape.edges))), {0}, around[0]
    while frontier and 2 * len(optional) > len(shape.edges):
        place = draw.rng.below(len(frontier))
        frontier[place], frontier[-1] = frontier[-1], frontier[place]
        edge = frontier.pop()
        optional.discard(edge)
        for end in shape.edges[edge]:
            if end not in reached:
                reached.add(end)
                frontier += around[end]
    fields = shape.fields(draw.weights(shape), key) | {"optional": sorted(optional), "start": 0}
    return fields | ({"end": draw.rng.below(shape.n)} if draw.rng.chance(0.5) else {})


def _strong(draw: Draw) -> Shape:
    n = max(2, draw.size)
    order = draw.rng.shuffled(range(n))
    circuit = [(order[i - 1], order[i]) for i in range(n)]
    return Shape(n, circuit + [random_pair(n, draw.rng) for _ in range(2 * n)])


def _one_way(draw: Draw) -> dict[str, Any]:
    shape = _strong(draw)
    return shape.fields(draw.weights(shape), "arcs")


def _dead_end(draw: Draw) -> dict[str, Any]:
    """Two districts with one or two arcs from the first to the second, and none back."""
    half = _strong(replace(draw, size=draw.size // 2))
    n, rng = half.n, draw.rng
    bridges = [(rng.below(n), n + rng.below(n)) for _ in range(rng.between(1, 2))]
    shape = Shape(2 * n, half.edges + [(u + n, v + n) for u, v in half.edges] + bridges)
    return shape.fields(draw.weights(shape), "arcs") | {"start": 0, "end": n}


FAMILIES = {
    **on_each(UNDIRECTED, _with_lengths),
    "eulerian": Family("even degrees, so that no edge is repeated", _eulerian),
    "open": Family("sparse graph, from a random start to a random end", _open),
    "optional": Family(
        "grid of which a connected half is required",
        lambda draw: _spare_edges(grid(draw.size, draw.rng), draw),
    ),
    "one-way": Family("strongly connected arcs", _one_way),
    "one-way-optional": Family(
        "the same, of which a connected half is required",
        lambda draw: _spare_edges(_strong(draw), draw, "arcs"),
    ),
    "dead-end": Family("arcs into a district that none leaves; no route half the time", _dead_end),
}
