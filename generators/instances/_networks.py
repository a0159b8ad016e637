"""Digraphs for the flow problems, most in the manner of the first DIMACS challenge."""

from itertools import pairwise
from math import isqrt

from tightcut.generators.graphs.general import random_pair
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair, Shape


def side_of(size: int) -> int:
    return max(2, isqrt(size))


def two_way_grid(size: int, rng: Rng) -> Shape:
    """A square, numbered column by column, with an arc each way between neighbours."""
    side = side_of(size)
    n = side * side
    pairs = [
        (v, v + step) for v in range(n) for step in (1, side) if step == side or (v + 1) % side
    ]
    return Shape(n, [arc for u, v in pairs if v < n for arc in ((u, v), (v, u))])


def layers(size: int, rng: Rng) -> Shape:
    """A square, in which each vertex has arcs to three random ones of the next column."""
    side = side_of(size)
    tails = [v for v in range(side * side - side) for _ in range(3)]
    return Shape(side * side, [(v, (v // side + 1) * side + rng.below(side)) for v in tails])


def strong_digraph(size: int, rng: Rng) -> Shape:
    """The first n arcs are a circuit through all vertices in random order; 3n more follow."""
    n = max(2, size)
    order = rng.shuffled(range(n))
    circuit: list[Pair] = list(pairwise([*order, order[0]]))
    return Shape(n, circuit + [random_pair(n, rng) for _ in range(3 * n)])
