"""Assignment instances. The first vertices are the left side, unless the graph is a board."""

from collections.abc import Callable, Sequence
from itertools import product
from math import isqrt
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair, Shape
from tightcut.problems.numbers import Number


def _sides(
    draw: Draw, left: int, right: int, pairs: list[Pair], costs: Sequence[Number] | None = None
) -> dict[str, Any]:
    """Each pair is a left and a right vertex, both counted from 0."""
    shape = Shape(left + right, [(row, left + column) for row, column in pairs])
    return shape.fields(draw.weights(shape) if costs is None else costs) | {
        "left": list(range(left))
    }


def _half(draw: Draw) -> int:
    return max(1, draw.size // 2)


def _around_matching(draw: Draw, left: int, right: int) -> list[Pair]:
    rng, smaller = draw.rng, min(left, right)
    rows, columns = (rng.sample(range(side), smaller) for side in (left, right))
    pairs = list(zip(rows, columns, strict=True))
    return rng.shuffled(pairs + [(row, rng.below(right)) for row in range(left) for _ in range(3)])


def _planted(draw: Draw) -> dict[str, Any]:
    k = _half(draw)
    return _sides(draw, k, k, _around_matching(draw, k, k))


def _signed(draw: Draw) -> dict[str, Any]:
    fields = _unbalanced(draw) if draw.rng.chance(0.5) else _planted(draw)
    for row in fields["edges"]:
        row[2] *= draw.rng.choice((1, -1))
    return fields


def _unbalanced(draw: Draw) -> dict[str, Any]:
    k = _half(draw)
    left, right = draw.rng.shuffled([k, k + 1 + draw.rng.below(1 + k // 4)])
    return _sides(draw, left, right, _around_matching(draw, left, right))


def _bottleneck(draw: Draw) -> dict[str, Any]:
    """Half the rows have only as many columns, or else one fewer. All have a neighbour."""
    rng, k = draw.rng, max(4, _half(draw))
    crowd = k // 2
    room = crowd - rng.below(2)
    pairs = [(row, row % room if row < crowd else row) for row in range(k)]
    pairs += [(k - 1, crowd - 1)]
    pairs += [(row, rng.below(room if row < crowd else k)) for row in range(k) for _ in range(3)]
    return _sides(draw, k, k, rng.shuffled(pairs))


def _multigraph(draw: Draw) -> dict[str, Any]:
    rng = draw.rng
    left = rng.between(1, max(1, draw.size - 1))
    right = max(1, draw.size - left)
    pairs = [(rng.below(left), rng.below(right)) for _ in range(rng.between(1, 3) * draw.size)]
    fields = _sides(draw, left, right, pairs)
    for row in fields["edges"]:
        row[:2] = rng.shuffled(row[:2])
    return fields


def _board(draw: Draw, height: int, width: int) -> dict[str, Any]:
    n = height * width
    edges = [(v, v + 1) for v in range(n) if (v + 1) % width]
    shape = Shape(n, edges + [(v, v + width) for v in range(n - width)])
    black = [v for v in range(n) if sum(divmod(v, width)) % 2 == 0]
    return shape.fields(draw.weights(shape)) | {"left": black}


def _chequerboard(draw: Draw) -> dict[str, Any]:
    return _board(draw, isqrt(draw.size), isqrt(draw.size))


def _complete(draw: Draw, cost: Callable[[int, int], int] | None = None) -> dict[str, Any]:
    k = _half(draw)
    pairs = list(product(range(k), range(k)))
    return _sides(draw, k, k, pairs, None if cost is None else [cost(*pair) for pair in pairs])


def _geometric(draw: Draw) -> dict[str, Any]:
    k = _half(draw)
    x, y = ([draw.rng.below(100 * k) for _ in range(2 * k)] for _ in "xy")
    return _complete(draw, lambda i, j: (x[i] - x[k + j]) ** 2 + (y[i] - y[k + j]) ** 2)


FAMILIES = {
    "planted": Family("a hidden perfect matching, and three more edges for each row", _planted),
    "unbalanced": Family("the same with one side, left or right, the larger", _unbalanced),
    "signed": Family("either of those, with half the costs negative", _signed),
    "bottleneck": Family("half the rows share few columns, too few half the time", _bottleneck),
    "multigraph": Family("random sides, with parallel edges and isolated vertices", _multigraph),
    "chequerboard": Family("the black and the white squares of a board", _chequerboard),
    "ladder": Family("a board two squares wide", lambda draw: _board(draw, _half(draw), 2)),
    "path": Family("one long path", lambda draw: _board(draw, draw.size, 1)),
    "complete": Family("a full square matrix", _complete),
    "machol-wien": Family(
        "the matrix of products i·j, on which augmenting paths are longest",
        lambda draw: _complete(draw, lambda i, j: i * j),
        takes_weights=False,
    ),
    "geometric": Family(
        "squared distances between two sets of points", _geometric, takes_weights=False
    ),
}


def tidy(fields: dict[str, Any], rng: Rng) -> dict[str, Any]:
    """Make a hunt's random graph bipartite, with about as many vertices on each side as it had."""
    n, edges = len(fields["vertices"]), fields["edges"]
    left, right = (n, n) if rng.chance(0.6) else rng.shuffled([n, rng.below(n + 1)])
    partners = rng.shuffled(range(right))[:left] if rng.chance(0.7) else []
    pairs = list(enumerate(partners)) + [(rng.below(left), rng.below(right)) for _ in edges]
    rows = [[u, left + v, rng.choice(edges)[2]] for u, v in pairs if left and right and edges]
    vertices = list(range(left + right))
    return {"vertices": vertices, "edges": rng.shuffled(rows), "left": vertices[:left]}
