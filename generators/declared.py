"""Families for a problem that has none of its own, drawn from the types of its fields."""

from contextlib import suppress
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import DIRECTED, UNDIRECTED, Graphs
from tightcut.generators.shape import Shape
from tightcut.problems.errors import InputError
from tightcut.problems.field_types import Amount
from tightcut.problems.field_types.base import Sampler
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number

_TRIES = 200
_ONE_EDGE = Shape(2, [(0, 1)])
_NO_EDGES = Graphs("random fields", lambda size, rng: Shape(size, []))
_GRAPHS = {
    "edges": {"sparse": UNDIRECTED["sparse"], "multigraph": UNDIRECTED["multigraph"], **UNDIRECTED},
    "arcs": DIRECTED,
}


def families_for(kind: type[Instance]) -> dict[str, Family]:
    if not kind.declaration.graphs:
        return {"random": Family(_NO_EDGES.summary, partial(_build, kind, "", _NO_EDGES))}
    return {
        name: Family(graphs.summary, partial(_build, kind, key, graphs))
        for key in kind.declaration.graphs
        for name, graphs in _GRAPHS[key].items()
    }


def _build(kind: type[Instance], key: str, graphs: Graphs, draw: Draw) -> dict[str, Any]:
    """Draw until the instance is valid. Later tries keep fewer and fewer of the graph's edges."""
    problem, rng = kind.declaration, draw.rng

    def number(amount: Amount) -> Number:
        (size,) = draw.weights(_ONE_EDGE)
        return -size if amount.signed and rng.chance(0.25) else size

    for failures in range(_TRIES):
        shape = graphs.build(draw.size, rng)
        pairs = [pair for pair in shape.edges if rng.chance(2 - 2 * failures / _TRIES)]
        wanted = [key, *(name for name in problem.others if rng.chance(0.5))]
        fields = problem.sample(Sampler(rng, shape.n, pairs, number), wanted)
        with suppress(InputError):
            kind.read(fields)
            return fields
    raise InputError(f"none of {_TRIES} random {problem.name} instances was valid")
