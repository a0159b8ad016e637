"""Arborescences from vertex 0 or from any vertex. Some digraphs have none."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import Graphs
from tightcut.generators.instances._digraphs import DIGRAPHS, shifted, strong
from tightcut.problems.errors import InputError, quote

Fields = dict[str, Any]


def _family(summary: str, build: Callable[[Draw], Fields], *, takes_weights: bool = True) -> Family:
    def with_root(draw: Draw) -> Fields:
        root = draw.options["root"]
        if root not in ("first", "any"):
            raise InputError(f"root: expected first or any, not {quote(root)}")
        return build(draw) | ({"root": 0} if root == "first" else {})

    return Family(summary, with_root, {"root": "first"}, takes_weights)


def _as_drawn(graphs: Graphs, draw: Draw) -> Fields:
    shape = graphs.build(draw.size, draw.rng)
    return shape.fields(draw.weights(shape), "arcs")


def _signed(draw: Draw) -> Fields:
    shape = strong(draw.size, draw.rng)
    return shape.fields(shifted(shape, draw.weights(shape), draw.rng), "arcs")


def _onion(draw: Draw) -> Fields:
    """Each contraction adds one vertex to the last, and changes the price of n dear arcs."""
    n, rng = max(2, draw.size), draw.rng
    arcs = [[v - 1, v, 0] for v in range(2, n)] + [[v, 1, v] for v in range(2, n)]
    arcs += [[0, v, n + rng.below(n)] for v in range(1, n)]
    return {"vertices": list(range(n)), "arcs": rng.shuffled(arcs)}


FAMILIES = {
    **{name: _family(each.summary, partial(_as_drawn, each)) for name, each in DIGRAPHS.items()},
    "signed": _family("`strong` with costs of both signs", _signed),
    "onion": _family("n nested circuits, one inside the next", _onion, takes_weights=False),
}
