"""The digraphs on which paths, circuits and arborescences are sought, and lengths of both signs."""

from collections.abc import Sequence
from itertools import pairwise, permutations
from math import isqrt

from tightcut.generators.family import Draw
from tightcut.generators.graphs import general, planar
from tightcut.generators.graphs.catalogue import DIRECTED, Graphs
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.problems.numbers import Number

SPREAD = 10
"""Potentials go up to this many times the longest arc."""


def two_way(shape: Shape) -> Shape:
    return Shape(shape.n, shape.edges + [(v, u) for u, v in shape.edges])


def strong(size: int, rng: Rng) -> Shape:
    """The first n arcs are a circuit through every vertex."""
    n = max(2, size)
    tour = rng.shuffled(range(n))
    chords = [general.random_pair(n, rng) for _ in range(3 * n)]
    return Shape(n, [*pairwise([*tour, tour[0]]), *chords])


def layered(size: int, rng: Rng) -> Shape:
    """A ring of narrow layers. Each layer is a circuit, with arcs to the next."""
    width = max(2, isqrt(isqrt(size)))
    n = width * max(2, size // width)
    arcs = [(v, v - v % width + (v + 1) % width) for v in range(n)]
    arcs += [(v, (v - v % width + width + rng.below(width)) % n) for v in [*range(n)] * 2]
    return Shape(n, arcs)


def complete(size: int, rng: Rng) -> Shape:
    n = max(2, size)
    return Shape(n, list(permutations(range(n), 2)))


DIGRAPHS = {
    "strong": Graphs("a circuit through every vertex, and 3n random arcs", strong),
    "two-way-grid": Graphs(
        "square grid with arcs both ways", lambda size, rng: two_way(planar.grid(size, rng))
    ),
    "layered": Graphs("a long ring of narrow layers", layered),
    "complete-digraph": Graphs("an arc from every vertex to every other", complete),
    "multidigraph": Graphs("loops, two-way arcs and several components", general.multigraph),
    "digraph": DIRECTED["digraph"],
    "acyclic": DIRECTED["acyclic"],
}


def shifted(shape: Shape, lengths: Sequence[Number], rng: Rng) -> list[Number]:
    """Add p(u) − p(v) to each arc uv. About half turn negative, but no circuit changes."""
    most = SPREAD * max(1, int(max(lengths, default=0)))
    potential = [rng.between(0, most) for _ in range(shape.n)]
    rows = zip(shape.edges, lengths, strict=True)
    return [length + potential[u] - potential[v] for (u, v), length in rows]


def hidden_circuit(shape: Shape, draw: Draw, size: int, length: int) -> tuple[Shape, list[Number]]:
    """Add a circuit of `size` new arcs and the given length, and hide it by a shift.

    One of its arcs has that length and the rest 0, so that few other circuits can be as short.
    """
    lengths = draw.weights(shape)
    tour = draw.rng.sample(range(shape.n), min(size, shape.n))
    arcs = [*shape.edges, *pairwise([*tour, tour[0]])]
    lengths += [length] + [0] * (len(tour) - 1)
    order = draw.rng.shuffled(range(len(arcs)))
    shape = Shape(shape.n, [arcs[arc] for arc in order])
    return shape, shifted(shape, [lengths[arc] for arc in order], draw.rng)
