"""T-cut instances. In the last families the lightest cuts are even, and the odd one is hidden."""

from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import on_each
from tightcut.generators.instances._adverse import EVEN_PAIRS
from tightcut.generators.instances._cuts import CUT_GRAPHS, nested_clusters
from tightcut.generators.instances._terminals import even_terminals
from tightcut.generators.shape import Shape


def _on_shape(shape: Shape, draw: Draw) -> dict[str, Any]:
    return shape.fields(draw.weights(shape)) | {"terminals": even_terminals(shape.n, draw)}


def _clusters(draw: Draw) -> dict[str, Any]:
    fields = nested_clusters(draw.size, draw.rng, odd_split=True)
    return fields | {"terminals": fields["vertices"]}


FAMILIES = {
    **on_each(CUT_GRAPHS, _on_shape, terminals="50%"),
    "clusters": Family("even clusters around one odd one; T = V", _clusters, takes_weights=False),
    "even-pairs": EVEN_PAIRS,
}
