"""Patterns that make particular algorithms work hard, which random graphs never do."""

from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.instances._sums import whole_option
from tightcut.generators.shape import Shape


def _zigzag(draw: Draw) -> dict[str, Any]:
    """Pairs of vertices in a row, each joined to the next straight and crosswise (after Zadeh).

    The terminals are the last pair. A search that goes deep first fills all that lies beyond a
    pair in one direction and then in the other, so each pair doubles its number of paths. The
    capacities triple from pair to pair until they have `bits` bits, and there the doubling stops.
    """
    pairs, widest = max(2, draw.size // 2), 2 ** whole_option(draw, "bits") - 1
    edges, capacities, flow = [(0, 1)], [1], 1
    for upper in range(2, 2 * pairs, 2):
        edges += [
            (upper, upper - 2),
            (upper + 1, upper - 1),
            (upper, upper - 1),
            (upper + 1, upper - 2),
        ]
        capacities += [min(flow, widest)] * 2 + [min(2 * flow, widest)] * 2
        flow = min(3 * flow, widest)
    return Shape(2 * pairs, edges).fields(capacities) | {
        "terminals": [2 * pairs - 2, 2 * pairs - 1]
    }


def _widening_path(draw: Draw) -> dict[str, Any]:
    """A path of terminals, numbered from the middle outwards, whose edges lengthen outwards.

    Each new pair must be matched through all the earlier ones, undoing every nested odd set.
    """
    n = max(2, draw.size + draw.size % 2)
    shape = Shape(n, [(0, 1), *((vertex - 2, vertex) for vertex in range(2, n))])
    lengths = [10 * (outer // 2 + 1) + draw.rng.below(3) for _, outer in shape.edges]
    return shape.fields(lengths) | {"terminals": list(range(n))}


def _spider(draw: Draw) -> dict[str, Any]:
    """A centre with ever longer legs that each end in a close pair, and three very long legs.

    Matching the centre nests the pairs into odd sets. The last match enters them at the centre, so
    it takes them all apart, and then gathers and nests the pairs anew: 5p − 8 steps.
    """
    pairs = max(0, (draw.size + 1) // 2 - 2)
    centre, edges, lengths = 2 * pairs, [], []
    for pair in range(pairs):
        edges += [(centre, 2 * pair), (2 * pair, 2 * pair + 1)]
        lengths += [20 * (pair + 1), draw.rng.between(2, 6)]
    edges += [(centre, centre + leg) for leg in (1, 2, 3)]
    lengths += [20 * (pairs + 1) * leg for leg in (1, 2, 3)]
    return Shape(centre + 4, edges).fields(lengths) | {"terminals": list(range(centre + 4))}


def _even_pairs(draw: Draw) -> dict[str, Any]:
    """A path of heavy pairs with ever heavier edges between: the lightest cut is always even."""
    n = max(2, draw.size + draw.size % 2)
    shape = Shape(n, [(vertex, vertex + 1) for vertex in range(n - 1)])
    capacities = [u if u % 2 else n + draw.rng.below(n) for u, _ in shape.edges]
    return shape.fields(capacities) | {"terminals": list(range(n))}


def _two_sided_star(draw: Draw) -> dict[str, Any]:
    """Half of a star's leaves send to the other half, so half of all pairs cannot be split."""
    half = max(1, draw.size // 2)
    shape = Shape(2 * half + 1, [(leaf, 2 * half) for leaf in range(2 * half)])
    capacities = [2 * draw.rng.between(1, 50) for _ in range(half)] * 2
    sides = [list(range(half)), list(range(half, 2 * half))]
    return shape.fields(capacities) | {
        "terminals": list(range(2 * half)),
        "partitions": [sides] * 2,
    }


ZIGZAG = Family(
    "doubles the paths of depth-first flows at each step", _zigzag, {"bits": "12"}, False
)
WIDENING_PATH = Family("path on which each match undoes all before", _widening_path, {}, False)
SPIDER = Family("star whose last match rebuilds every odd set", _spider, {}, False)
EVEN_PAIRS = Family("path whose light cuts are all even", _even_pairs, {}, False)
TWO_SIDED_STAR = Family("star at which half of the pairs are tight", _two_sided_star, {}, False)
