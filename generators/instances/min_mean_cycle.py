"""Digraphs whose best circuit is short, long, barely the best, or missing."""

from itertools import pairwise
from math import isqrt
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import on_each
from tightcut.generators.instances._digraphs import DIGRAPHS, hidden_circuit, shifted, strong
from tightcut.generators.shape import Shape

Fields = dict[str, Any]


def _signed(draw: Draw) -> Fields:
    shape = strong(draw.size, draw.rng)
    lengths = draw.weights(shape)
    middle = sorted(lengths)[len(lengths) // 2]
    return shape.fields(shifted(shape, [length - middle for length in lengths], draw.rng), "arcs")


def _long_circuit(draw: Draw) -> Fields:
    shape, lengths = hidden_circuit(strong(draw.size, draw.rng), draw, draw.size, -1)
    return shape.fields(lengths, "arcs")


def _near_ties(draw: Draw) -> Fields:
    """Circuits of k arcs and length 1000k + 1, for k = 1, 2, 3 and so on, tied by longer arcs."""
    rng, most = draw.rng, isqrt(2 * draw.size)
    n = most * (most + 1) // 2
    tour = rng.shuffled(range(n))
    arcs, lengths = list[tuple[int, int]](), list[int]()
    for size in range(1, most + 1):
        circuit = [tour.pop() for _ in range(size)]
        arcs += pairwise([*circuit, circuit[0]])
        lengths += [1001] + [1000] * (size - 1)
    shape = Shape(n, arcs + [(rng.below(n), rng.below(n)) for _ in range(2 * n)])
    ties = [rng.between(1002, 1010) for _ in range(2 * n)]
    return shape.fields(shifted(shape, [*lengths, *ties], rng), "arcs")


FAMILIES = {
    **on_each(DIGRAPHS, lambda shape, draw: shape.fields(draw.weights(shape), "arcs")),
    "signed": Family("`strong` with lengths of both signs", _signed),
    "long-circuit": Family("a hidden circuit of length −1 through every vertex", _long_circuit),
    "near-ties": Family(
        "circuits of every size, whose means nearly tie", _near_ties, takes_weights=False
    ),
}
