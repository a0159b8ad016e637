"""Spanning forests of every undirected family, and weights against particular methods."""

from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs import general
from tightcut.generators.graphs.catalogue import UNDIRECTED, on_each
from tightcut.generators.shape import Shape


def _hamiltonian(draw: Draw) -> dict[str, Any]:
    n = max(2, draw.size)
    chords = [general.random_pair(n, draw.rng) for _ in range(n)]
    shape = Shape(n, [(v, (v + 1) % n) for v in range(n)] + chords)
    return shape.fields(draw.weights(shape))


def _signed(draw: Draw) -> dict[str, Any]:
    shape = general.multigraph(draw.size, draw.rng)
    return shape.fields([weight * draw.rng.choice((-1, 1)) for weight in draw.weights(shape)])


def _falling_offers(draw: Draw) -> dict[str, Any]:
    """From vertex 0, Prim's algorithm follows a path, and every edge lowers a key."""
    shape = general.complete(draw.size, draw.rng)
    n = shape.n
    return shape.fields([1 if v == u + 1 else (n - u) * n + v for u, v in shape.edges])


def _ruler(draw: Draw) -> dict[str, Any]:
    """A path marked like a ruler: trees only ever merge with others of their own size."""
    shape = general.path(draw.size, draw.rng)
    return shape.fields([(v & -v).bit_length() for _, v in shape.edges])


FAMILIES = {
    **on_each(UNDIRECTED, lambda shape, draw: shape.fields(draw.weights(shape))),
    "hamiltonian": Family("a circuit through every vertex, and n random edges", _hamiltonian),
    "signed": Family("`multigraph` with weights of both signs", _signed),
    "falling-offers": Family(
        "complete, and the worst case of Prim's heap", _falling_offers, takes_weights=False
    ),
    "ruler": Family("a path that takes Borůvka log n rounds", _ruler, takes_weights=False),
}
