"""Each problem's own families, and the same problem on wheels, ladders, bands, hubs and roads."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family, families_of
from tightcut.generators.graphs.cubic import circular_ladder
from tightcut.generators.instances._digraphs import shifted, two_way
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair, Shape
from tightcut.generators.weights import REGIMES
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import GraphInstance

from ..data import ROADS, roads

Dress = Callable[[Shape, Draw], dict[str, Any]]


def wheel(size: int, rng: Rng) -> Shape:
    rim = size - 1 + size % 2
    spokes = [(v, rim) for v in range(rim)]
    return Shape(rim + 1, [(v, (v + 1) % rim) for v in range(rim)] + spokes)


def ladder(size: int, rng: Rng) -> Shape:
    n = size + size % 2
    return Shape(n, [(v, v + 1) for v in range(0, n, 2)] + [(v, v + 2) for v in range(n - 2)])


def band(size: int, rng: Rng) -> Shape:
    """A row of vertices, each joined to the next three."""
    return Shape(size, [(v, v + step) for step in (1, 2, 3) for v in range(size - step)])


def circular_band(size: int, rng: Rng) -> Shape:
    return Shape(size, [(v, (v + step) % size) for step in (1, 2, 3) for v in range(size)])


def power_law(size: int, rng: Rng) -> Shape:
    """Barabási and Albert's: each vertex joins two earlier ones, drawn in proportion to degree."""
    edges: list[Pair] = [(0, 1)]
    for v in range(2, size):
        edges += [(rng.choice(rng.choice(edges)), v) for _ in range(2)]
    return Shape(size, edges)


def _roads(city: str, size: int, rng: Rng) -> Shape:
    return roads(city, size)


SHAPES: dict[str, Callable[[int, Rng], Shape]] = {
    "wheel": wheel,
    "ladder": ladder,
    "circular-ladder": circular_ladder,
    "band": band,
    "circular-band": circular_band,
    "power-law": power_law,
    **{city: partial(_roads, city) for city in ROADS},
}


def _ranked(shape: Shape, draw: Draw) -> dict[str, Any]:
    """Acyclic, since a strongly connected digraph has no dicut."""
    rank = draw.rng.shuffled(range(shape.n))
    shape = Shape(shape.n, [(u, v) if rank[u] < rank[v] else (v, u) for u, v in shape.edges])
    return shape.fields(draw.weights(shape), "arcs")


def _both_ways(shape: Shape, draw: Draw) -> dict[str, Any]:
    shape = two_way(shape)
    return shape.fields(draw.weights(shape), "arcs")


def _signed(shape: Shape, draw: Draw) -> dict[str, Any]:
    shape = two_way(shape)
    return shape.fields(shifted(shape, draw.weights(shape), draw.rng), "arcs") | {"sources": [0]}


def _double_cover(shape: Shape, draw: Draw) -> dict[str, Any]:
    """Each vertex is assigned to a neighbour or to itself."""
    n = shape.n
    pairs = two_way(shape).edges + [(v, v) for v in range(n)]
    cover = Shape(2 * n, [(u, n + v) for u, v in pairs])
    return cover.fields(draw.weights(cover)) | {"left": list(range(n))}


def _shipments(shape: Shape, draw: Draw) -> dict[str, Any]:
    """√n sources and as many sinks, and room on every arc for a third of all they ship or more."""
    fields, pairs = _both_ways(shape, draw), round(shape.n**0.5)
    for arc in fields["arcs"]:
        arc.insert(2, draw.rng.between(3 * pairs, 10 * pairs))
    ends = draw.rng.sample(range(shape.n), 2 * pairs)
    return fields | {"supplies": dict(zip(ends, [10, -10] * pairs, strict=True))}


_DRESSES: dict[str, Dress] = {
    **dict.fromkeys(("dicut", "dijoin", "dijoin-packing"), _ranked),
    **dict.fromkeys(("arborescence", "min-mean-cycle"), _both_ways),
    "shortest-paths": _signed,
    "assignment": _double_cover,
    "min-cost-flow": _shipments,
}
"""Where a problem is not posed on a plain undirected graph."""
_NEEDS_A_DRAWING = "planar-multiflow"


def families(problem: str) -> dict[str, Family]:
    own = dict(families_of(problem))
    model = next((family for family in own.values() if family.dress), None)
    dress = _DRESSES.get(problem) or (model and model.dress)
    if not dress or problem == _NEEDS_A_DRAWING:
        return own
    options = model.options if model else {}
    for name, shape in SHAPES.items():
        own.setdefault(name, Family(name, partial(_dressed, dress, shape), options))
    return own


def _dressed(dress: Dress, shape: Callable[[int, Rng], Shape], draw: Draw) -> dict[str, Any]:
    return dress(shape(draw.size, draw.rng), draw)


def build(problem: str, name: str, size: int, weights: str | None, seed: int = 0) -> GraphInstance:
    family = families(problem)[name]
    draw = Draw(size, Rng(seed), REGIMES[weights] if weights else None, family.options)
    instance = read_instance(family.build(draw), problem)
    assert isinstance(instance, GraphInstance)
    return instance
