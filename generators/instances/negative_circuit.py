"""Negative-circuit instances in which neither outcome is obvious."""

from functools import partial
from math import isqrt
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import UNDIRECTED, on_each
from tightcut.generators.instances._digraphs import DIGRAPHS, hidden_circuit, strong
from tightcut.generators.shape import Shape


def _negate_a_matching(shape: Shape, draw: Draw) -> dict[str, Any]:
    """Negate a greedy matching of the shortest edges, and half the time a random edge too.

    No other edge at a matched vertex is shorter unless its far end is matched as well, so the
    matching alone is close to the border between the two outcomes.
    """
    lengths = draw.weights(shape)
    matched: set[int] = set()
    for edge in sorted(range(len(lengths)), key=lengths.__getitem__)[: len(lengths) // 4]:
        u, v = shape.edges[edge]
        if u != v and matched.isdisjoint((u, v)):
            matched.update((u, v))
            lengths[edge] = -lengths[edge]
    if draw.rng.chance(0.5):
        edge = draw.rng.below(len(lengths))
        lengths[edge] *= -2 if lengths[edge] > 0 else 2
    return shape.fields(lengths)


def _hide_a_circuit(shape: Shape, draw: Draw) -> dict[str, Any]:
    """Its length is −1 or 0, at even odds."""
    shape, lengths = hidden_circuit(shape, draw, isqrt(shape.n) + 1, -draw.rng.below(2))
    return shape.fields(lengths, "arcs")


def _long_circuit(length: int, draw: Draw) -> dict[str, Any]:
    shape, lengths = hidden_circuit(strong(draw.size, draw.rng), draw, draw.size, length)
    return shape.fields(lengths, "arcs")


FAMILIES = {
    **on_each(UNDIRECTED, _negate_a_matching),
    **on_each(DIGRAPHS, _hide_a_circuit),
    "long-negative": Family(
        "a hidden directed circuit of length −1 through every vertex", partial(_long_circuit, -1)
    ),
    "long-zero": Family("the same with length 0", partial(_long_circuit, 0)),
}
