"""Matching instances. The option `max_cardinality` is "no" or "yes"."""

from dataclasses import replace
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.general import random_pair
from tightcut.generators.instances import perfect_matching
from tightcut.generators.shape import Shape
from tightcut.problems.errors import unknown


def _random(draw: Draw) -> dict[str, Any]:
    n = max(3, draw.size)
    order = draw.rng.shuffled(range(n))
    edges = [(order[i - 1], order[i]) for i in range(n)]
    shape = Shape(n, edges + [random_pair(n, draw.rng) for _ in range(n)])
    return shape.fields(draw.weights(shape))


def _tempting_path(draw: Draw) -> dict[str, Any]:
    """Every other edge is heavy, but the only perfect matching takes the light ones."""
    n = max(4, draw.size + draw.size % 2)
    weights = [draw.rng.between(1, 3) + edge % 2 * 1000 for edge in range(n - 1)]
    return Shape(n, [(v - 1, v) for v in range(1, n)]).fields(weights)


def _nested(draw: Draw) -> dict[str, Any]:
    """Each pair of new vertices closes an odd circuit around all the earlier ones."""
    depth = max(1, draw.size // 2)
    edges, weights = [], []
    for layer in range(depth):
        u, v = 2 * layer + 1, 2 * layer + 2
        edges += [(u, v), (draw.rng.below(u), u), (draw.rng.below(u), v)]
        weights += [4 * (depth - layer) + extra for extra in (2, 1, 1)]
    return Shape(2 * depth + 1, edges).fields(weights)


def _with_option(family: Family) -> Family:
    def build(draw: Draw) -> dict[str, Any]:
        wanted = draw.options["max_cardinality"]
        if wanted.lower() not in ("no", "yes", "false", "true"):
            raise unknown("max_cardinality", wanted, ("no", "yes"))
        is_wanted = wanted.lower() in ("yes", "true")
        return family.build(draw) | ({"max_cardinality": True} if is_wanted else {})

    return replace(family, build=build, options={"max_cardinality": "no", **family.options})


_FAMILIES = {
    **perfect_matching.FAMILIES,
    "random": Family("a Hamiltonian circuit plus as many random edges", _random),
    "tempting-path": Family(
        "a path whose heaviest matching is one edge short", _tempting_path, takes_weights=False
    ),
    "nested": Family("odd circuits, each around the last", _nested, takes_weights=False),
}
FAMILIES = {name: _with_option(family) for name, family in _FAMILIES.items()}
