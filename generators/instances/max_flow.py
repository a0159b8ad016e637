"""Networks on which one maximum-flow algorithm or another is known to be slow."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import UNDIRECTED, on_each
from tightcut.generators.graphs.general import complete
from tightcut.generators.instances._networks import layers, side_of, strong_digraph, two_way_grid
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.generators.weights import REGIMES


def _first_to_last(shape: Shape, draw: Draw, key: str = "arcs") -> dict[str, Any]:
    shape = Shape(max(2, shape.n), shape.edges)
    return shape.fields(draw.weights(shape), key) | {"source": 0, "sink": shape.n - 1}


def _with_ends(n: int, rows: list[list[Any]]) -> dict[str, Any]:
    return {"vertices": list(range(n + 2)), "arcs": rows, "source": n, "sink": n + 1}


def _left_to_right(square: Callable[[int, Rng], Shape], draw: Draw) -> dict[str, Any]:
    """The arcs from the source and to the sink are too wide to be in a minimum cut."""
    shape, side = square(draw.size, draw.rng), side_of(draw.size)
    n, capacities = shape.n, draw.weights(shape)
    rows, wide = shape.fields(capacities)["edges"], 4 * max(capacities)
    rows += [[n, v, wide] for v in range(side)] + [[v, n + 1, wide] for v in range(n - side, n)]
    return _with_ends(n, rows)


def _segmentation(draw: Draw) -> dict[str, Any]:
    grid = two_way_grid(draw.size, draw.rng)
    n = grid.n
    ties = [(n, v) if draw.rng.chance(0.5) else (v, n + 1) for v in range(n)]
    shape = Shape(n + 2, grid.edges + ties)
    return _with_ends(n, shape.fields(draw.weights(shape))["edges"])


def _frames(draw: Draw) -> dict[str, Any]:
    """After Goldfarb and Grigoriadis: wide square grids, each matched at random to the next."""
    side = next(a for a in range(2, draw.size + 3) if (a + 1) ** 3 > draw.size)
    frame = two_way_grid(side * side, draw.rng)
    starts = range(0, max(2, draw.size // frame.n) * frame.n, frame.n)
    matched = [
        (here + u, onward + v)
        for here, onward in pairwise(starts)
        for u, v in enumerate(draw.rng.shuffled(range(frame.n)))
    ]
    fields = _first_to_last(Shape(starts.stop, matched), draw)
    wide = frame.n * max(row[2] for row in fields["arcs"])
    fields["arcs"] += [[start + u, start + v, wide] for start in starts for u, v in frame.edges]
    return fields


def _ak(draw: Draw) -> dict[str, Any]:
    """After Cherkassky and Goldberg. Two parts side by side let 2k + 3 units through.

    In the first, k units reach one long path one by one, which is quadratic for push–relabel. The
    second has a shortest path of each of k lengths, which is quadratic for Dinic's algorithm.
    """
    k = max(1, (draw.size - 6) // 4)
    n = 4 * k + 4
    upper, lower, folded = range(k + 1), range(k + 1, 2 * k + 2), range(2 * k + 2, n)
    rows = [[u, v, k + 1 - u] for u, v in pairwise(upper)] + [[upper[-1], lower[-1], 1]]
    rows += [[u, lower[0], 1] for u in upper] + [[u, v, k + 1] for u, v in pairwise(lower)]
    rows += [[u, v, k] for u, v in pairwise(folded)]
    rows += [[folded[i], folded[-1 - i], 1] for i in range(k)]
    for first, last in ((upper[0], lower[-1]), (folded[0], folded[-1])):
        rows += [[n, first, 4 * k], [last, n + 1, 4 * k]]
    return _with_ends(n, rows)


def _bipartite(draw: Draw) -> dict[str, Any]:
    half = max(1, draw.size // 2 - 1)
    n = 2 * half
    arcs = [(n, v) for v in range(half)] + [(v, n + 1) for v in range(half, n)]
    arcs += [(v, half + draw.rng.below(half)) for v in range(half) for _ in range(3)]
    shape = Shape(n + 2, arcs)
    return _with_ends(n, shape.fields(draw.weights(shape, REGIMES["unit"]))["edges"])


FAMILIES = {
    "grid": Family(
        "square grid with arcs both ways, from the left column to the right",
        partial(_left_to_right, two_way_grid),
    ),
    "layered": Family("three random arcs to the next layer", partial(_left_to_right, layers)),
    "frames": Family("wide grids, each matched at random to the next (RMF)", _frames),
    "segmentation": Family("grid with each vertex tied to the source or the sink", _segmentation),
    "ak": Family("quadratic for both push–relabel and Dinic", _ak, takes_weights=False),
    "bipartite": Family("bipartite matching as a flow", _bipartite),
    "strong": Family(
        "one pair in a circuit plus 3n random arcs",
        lambda draw: _first_to_last(strong_digraph(draw.size, draw.rng), draw),
    ),
    "acyclic-dense": Family(
        "complete acyclic digraph", lambda draw: _first_to_last(complete(draw.size, draw.rng), draw)
    ),
    **on_each(
        {name: UNDIRECTED[name] for name in ("delaunay", "cubic", "multigraph")},
        partial(_first_to_last, key="edges"),
    ),
}
