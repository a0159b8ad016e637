"""T-join instances. The last families make Karzanov's algorithm destroy the sets it has shrunk."""

from collections import Counter
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import UNDIRECTED, on_each
from tightcut.generators.graphs.general import complete, multigraph, random_pair, sparse_connected
from tightcut.generators.instances._adverse import SPIDER, WIDENING_PATH
from tightcut.generators.instances._terminals import even_terminals
from tightcut.generators.shape import Pair, Shape
from tightcut.generators.weights import between


def _with_terminals(shape: Shape, draw: Draw) -> dict[str, Any]:
    return shape.fields(draw.weights(shape)) | {"terminals": even_terminals(shape.n, draw)}


def _signed(draw: Draw) -> dict[str, Any]:
    fields = _with_terminals(sparse_connected(draw.size, draw.rng), draw)
    for row in fields["edges"]:
        row[2] *= -1 if draw.rng.chance(0.3) else 1
    return fields


def _wheel(draw: Draw) -> dict[str, Any]:
    rim = range(1, max(4, draw.size))
    edges = [(0, v) for v in rim] + [(v, v % len(rim) + 1) for v in rim]
    return _with_terminals(Shape(rim.stop, edges), draw)


def _near_uniform(draw: Draw) -> dict[str, Any]:
    shape = complete(draw.size + draw.size % 2, draw.rng)
    return shape.fields(between(20, 40)(shape, draw.rng)) | {"terminals": list(range(shape.n))}


def _odd_rings(draw: Draw) -> dict[str, Any]:
    """Short odd circuits with long pendant edges; one circuit for every 14 vertices."""
    rng, n = draw.rng, max(6, draw.size + draw.size % 2)
    rings: list[Pair] = []
    long: list[Pair] = []
    placed = 0
    for ring in range(max(1, n // 14)):
        k = rng.choice([k for k in (5, 7, 9) if k < n])
        rings += [(placed + i, placed + (i + 1) % k) for i in range(k)]
        if ring:
            long.append((rng.below(placed), placed))
        placed += k
    long += [(rng.below(v), v) for v in range(placed, n)]
    long += [random_pair(n, rng) for _ in range(rng.below(1 + n // 4))]
    lengths = [rng.between(4, 6) for _ in rings] + [rng.between(5, 20) for _ in long]
    return Shape(n, rings + long).fields(lengths) | {"terminals": list(range(n))}


def _manhattan(draw: Draw) -> dict[str, Any]:
    shape = complete(draw.size + draw.size % 2, draw.rng)
    x, y = ([draw.rng.below(10 * shape.n) for _ in range(shape.n)] for _ in "xy")
    lengths = [abs(x[u] - x[v]) + abs(y[u] - y[v]) for u, v in shape.edges]
    return shape.fields(lengths) | {"terminals": list(range(shape.n))}


def _syndrome(draw: Draw) -> dict[str, Any]:
    """A cube of detectors between two faces of boundary. The terminals are what noise flips."""
    side = 2
    while (side + 1) ** 3 <= draw.size:
        side += 1
    n = side**3
    steps = (1, side, side**2)
    edges = [(v, v + step) for v in range(n) for step in steps if v // step % side < side - 1]
    edges += [(v, n) for v in range(0, n, side)] + [(v, n + 1) for v in range(side - 1, n, side)]
    flipped = Counter(end for edge in edges if draw.rng.chance(0.04) for end in edge)
    shape = Shape(n + 2, edges)
    terminals = [v for v in range(n) if flipped[v] % 2]
    return shape.fields(draw.weights(shape)) | {"terminals": terminals, "boundary": [n, n + 1]}


def _boundary(draw: Draw) -> dict[str, Any]:
    shape = multigraph(draw.size, draw.rng)
    terminals, boundary = ([v for v in range(shape.n) if draw.rng.chance(p)] for p in (0.5, 0.15))
    lengths = [-length if draw.rng.chance(0.1) else length for length in draw.weights(shape)]
    return shape.fields(lengths) | {"terminals": terminals, "boundary": boundary}


FAMILIES = {
    **on_each(UNDIRECTED, _with_terminals, terminals="50%"),
    "signed": Family("sparse graph with 30% negative lengths", _signed, {"terminals": "50%"}),
    "wheel": Family("a circuit, and a hub joined to all of it", _wheel, {"terminals": "50%"}),
    "near-uniform": Family("complete graph, lengths 20 to 40", _near_uniform, takes_weights=False),
    "odd-rings": Family("short odd circuits with long pendants", _odd_rings, takes_weights=False),
    "manhattan": Family("random points at L1 distance", _manhattan, takes_weights=False),
    "widening-path": WIDENING_PATH,
    "spider": SPIDER,
    "syndrome": Family("noise on a cubic lattice, with a boundary at two faces", _syndrome),
    "boundary": Family("multigraph with a random boundary, and some negative lengths", _boundary),
}
