"""The families of the three dijoin problems.

In a random digraph the lightest dicut is a single light vertex, and almost any dijoin will do.
Capacities that are a sum of dijoins make many dicuts tight at once.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs import digraphs, planar
from tightcut.generators.graphs.catalogue import DIRECTED, Graphs, on_each
from tightcut.generators.instances._sums import free_weights, summed
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair, Shape
from tightcut.problems.numbers import Number


def _ranked(build: Callable[[int, Rng], Shape], size: int, rng: Rng) -> Shape:
    """Direct each edge upwards in a random order of the vertices."""
    shape = build(size, rng)
    rank = rng.shuffled(range(shape.n))
    return Shape(shape.n, [(u, v) if rank[u] < rank[v] else (v, u) for u, v in shape.edges])


def _complete_bipartite(size: int, rng: Rng) -> Shape:
    n = max(2, size)
    return Shape(n, [(u, v) for u in range(n // 2) for v in range(n // 2, n)])


def _nested(size: int, rng: Rng) -> Shape:
    """Keep merging two or three blocks, with a few arcs from each to the later ones."""
    n = max(2, size)
    blocks, arcs = [[vertex] for vertex in range(n)], list[Pair]()
    while len(blocks) > 1:
        merged = blocks.pop(rng.below(len(blocks)))
        for _ in range(min(len(blocks), rng.between(1, 2))):
            later = blocks.pop(rng.below(len(blocks)))
            arcs += [(rng.choice(merged), rng.choice(later)) for _ in range(rng.between(2, 4))]
            merged += later
        blocks.append(merged)
    return Shape(n, arcs)


def _matching_sums(draw: Draw) -> dict[str, Any]:
    side = max(1, draw.size // 2)
    ring = [[(u, side + (u + shift) % side) for u in range(side)] for shift in (0, 1)]
    others = [list(enumerate(draw.rng.shuffled(range(side, 2 * side)))) for _ in range(4)]
    return summed(2 * side, ring + others, draw, "arcs")


def _cover_sums(draw: Draw) -> dict[str, Any]:
    """Each term gives each sink one arc and each source at least one."""
    rng, n = draw.rng, max(3, draw.size)
    sources = max(1, (n - 1) // 2 - n // 20)
    spare = n - 2 * sources

    def term(tails: list[int]) -> list[Pair]:
        return list(zip(tails, range(sources, n), strict=True))

    ring = [term([(v + shift) % sources for v in range(n - sources)]) for shift in (0, 1)]
    others = [
        term(rng.shuffled([*range(sources), *(rng.below(sources) for _ in range(spare))]))
        for _ in range(4)
    ]
    return summed(n, ring + others, draw, "arcs")


def _dijoin_sums(build: Callable[[int, Rng], Shape], draw: Draw) -> dict[str, Any]:
    """Arcs that are in none of the dijoins stay, with capacity 0."""
    shape, rng = build(draw.size, draw.rng), draw.rng
    capacities: list[Number] = [0] * len(shape.edges)
    for weight in free_weights(8, draw):
        for arc in _minimal_dijoin(shape, rng):
            capacities[arc] += weight
    return shape.fields(capacities, "arcs")


def _minimal_dijoin(shape: Shape, rng: Rng) -> list[int]:
    """Make a random spanning tree two-way, and drop each reverse arc that has a way round."""
    tree = shape.spanning_forest(rng.shuffled(range(len(shape.edges))))
    onward: list[list[int]] = [[] for _ in range(shape.n)]
    backward: list[list[int]] = [[] for _ in range(shape.n)]
    for tail, head in shape.edges + [shape.edges[arc][::-1] for arc in tree]:
        onward[tail].append(head)
        backward[head].append(tail)
    kept = []
    for arc in tree:
        tail, head = shape.edges[arc]
        onward[head].remove(tail)
        backward[tail].remove(head)
        if not _reaches(head, tail, onward, backward):
            onward[head].append(tail)
            backward[tail].append(head)
            kept.append(arc)
    return kept


def _reaches(start: int, goal: int, onward: list[list[int]], backward: list[list[int]]) -> bool:
    """Search from both ends, a level at a time, on the side that has seen less."""
    sides = [({start}, {start}, onward), ({goal}, {goal}, backward)]
    while True:
        (seen, level, lists), (other, _, _) = sides = sorted(sides, key=lambda side: len(side[0]))
        beyond = {far for vertex in level for far in lists[vertex]} - seen
        if not beyond or not beyond.isdisjoint(other):
            return bool(beyond)
        seen |= beyond
        sides[0] = seen, beyond, lists


def _schrijver(draw: Draw) -> dict[str, Any]:
    """An odd ring of paths with three arcs of capacity 1. Size 12 is Schrijver's digraph."""
    k = max(3, draw.size // 4 | 1)
    paths, others = list[Pair](), list[Pair]()
    for i in range(k):
        source, outer, inner, sink = range(4 * i, 4 * i + 4)
        last_outer, last_sink = (outer - 4) % (4 * k), (sink - 4) % (4 * k)
        paths += [(source, outer), (source, last_sink), (inner, sink)]
        others += [(source, last_outer), (outer, sink), (source, inner), (inner, last_sink)]
    return Shape(4 * k, paths + others).fields([1] * len(paths) + [0] * len(others), "arcs")


_DIGRAPHS = {
    **DIRECTED,
    "complete-bipartite": Graphs("every arc from one side to the other", _complete_bipartite),
    "acyclic-grid": Graphs("square grid, randomly ranked", partial(_ranked, planar.grid)),
    "acyclic-planar": Graphs(
        "planar triangulation, randomly ranked", partial(_ranked, planar.triangulation)
    ),
    "nested": Graphs("blocks within blocks, joined by one-way arcs", _nested),
}

FAMILIES = {
    **on_each(_DIGRAPHS, lambda shape, draw: shape.fields(draw.weights(shape), "arcs")),
    "dijoin-sums": Family(
        "sum of minimal dijoins of a bipartite digraph", partial(_dijoin_sums, digraphs.bipartite)
    ),
    "nested-sums": Family(
        "sum of minimal dijoins of nested blocks", partial(_dijoin_sums, _nested)
    ),
    "matching-sums": Family("sum of perfect matchings, from left to right", _matching_sums),
    "cover-sums": Family("sum of edge covers, with more sinks than sources", _cover_sums),
    "grid-sums": Family(
        "sum of minimal dijoins of a ranked grid",
        partial(_dijoin_sums, partial(_ranked, planar.grid)),
    ),
    "schrijver": Family(
        "Schrijver's ring: dicuts hold 2, but no two dijoins fit", _schrijver, takes_weights=False
    ),
}
