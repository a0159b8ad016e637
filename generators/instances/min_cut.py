"""Minimum cuts of the whole graph, unless the `ends` option asks for a source, a sink or both."""

from functools import partial
from itertools import pairwise
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import DIRECTED, Graphs, on_each
from tightcut.generators.instances._cuts import CUT_GRAPHS, nested_clusters
from tightcut.generators.instances._networks import side_of, strong_digraph, two_way_grid
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.problems.errors import unknown

_ENDS = {"none": (), "source": ("source",), "sink": ("sink",), "both": ("source", "sink")}


def _with_ends(fields: dict[str, Any], draw: Draw) -> dict[str, Any]:
    if draw.options["ends"] not in _ENDS:
        raise unknown("choice of ends", draw.options["ends"], _ENDS)
    vertices = fields["vertices"]
    ends = {"source": vertices[0], "sink": vertices[-1]}
    return fields | {end: ends[end] for end in _ENDS[draw.options["ends"]] if len(vertices) > 1}


def _weighted(key: str, shape: Shape, draw: Draw) -> dict[str, Any]:
    return _with_ends(shape.fields(draw.weights(shape), key), draw)


def _torus(size: int, rng: Rng) -> Shape:
    side = side_of(size)
    n = side * side
    down = [(v, v - v % side + (v + 1) % side) for v in range(n)]
    return Shape(n, down + [(v, (v + side) % n) for v in range(n)])


def _chorded_circuit(size: int, rng: Rng) -> Shape:
    shape = strong_digraph(size, rng)
    return Shape(shape.n, shape.edges[: 2 * shape.n])


def _bicycle_wheel(size: int, rng: Rng) -> Shape:
    n = max(2, size - size % 2 - 2)
    rim = list(pairwise([*range(n), 0]))
    return Shape(n + 2, [*rim, *((v, n + v % 2) for v in range(n)), (n, n + 1)])


def _dumbbell(size: int, rng: Rng) -> Shape:
    """Every degree is at least 8, and 5 edges join the two halves."""
    half = max(2, size // 2)
    name = rng.shuffled(range(2 * half))
    edges = [(name[rng.below(half)], name[half + rng.below(half)]) for _ in range(5)]
    for side in (name[:half], name[half:]) * 4:
        order = rng.shuffled(side)
        edges += pairwise([*order, order[0]])
    return Shape(2 * half, edges)


_GRAPHS = {
    **CUT_GRAPHS,
    "torus": Graphs("square grid that wraps round, so every degree is 4", _torus),
    "chorded-circuit": Graphs("a circuit plus n random edges", _chorded_circuit),
    "bicycle-wheel": Graphs("a circuit with spokes to two hubs in turn", _bicycle_wheel),
    "dumbbell": Graphs("two random regular graphs, joined by five edges", _dumbbell),
}
_DIGRAPHS = {
    "digraph": DIRECTED["digraph"],
    "strong": Graphs("a directed circuit plus 3n random arcs", strong_digraph),
    "two-way-grid": Graphs("square grid with arcs both ways", two_way_grid),
    "one-way-torus": Graphs("torus whose arcs go right and down", _torus),
}

FAMILIES = {
    **on_each(_GRAPHS, partial(_weighted, "edges"), ends="none"),
    **on_each(_DIGRAPHS, partial(_weighted, "arcs"), ends="none"),
    "clusters": Family(
        "clusters within clusters, so the lightest cut is a large one",
        lambda draw: _with_ends(nested_clusters(draw.size, draw.rng), draw),
        {"ends": "none"},
        takes_weights=False,
    ),
    "point": Family(
        "one vertex with loops, which has no cut",
        lambda draw: Shape(1, [(0, 0)] * 2).fields([1, 1]),
        takes_weights=False,
    ),
}
