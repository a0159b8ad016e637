"""Shortest paths with negative arcs, with negative circuits, and against particular methods."""

import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from math import isqrt
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs import digraphs, general
from tightcut.generators.graphs.catalogue import UNDIRECTED, Graphs
from tightcut.generators.instances._digraphs import DIGRAPHS, hidden_circuit, shifted, strong
from tightcut.generators.shape import Shape
from tightcut.problems.errors import InputError, quote

Fields = dict[str, Any]

MOST_LEVELS = 64
"""Of `dijkstra-trap`, whose lengths double at each."""


def _family(summary: str, build: Callable[[Draw], Fields], *, takes_weights: bool = True) -> Family:
    """Return the family with the option `sources`: "all", or vertex 0 and random others."""

    def with_sources(draw: Draw) -> Fields:
        wanted, fields = draw.options["sources"], build(draw)
        if wanted == "all":
            return fields
        if not re.fullmatch(r"[1-9][0-9]{0,8}", wanted):
            raise InputError(f"sources: expected all or a positive count, not {quote(wanted)}")
        others = fields["vertices"][1:]
        return fields | {
            "sources": [0, *draw.rng.sample(others, min(int(wanted) - 1, len(others)))]
        }

    return Family(summary, with_sources, {"sources": "1"}, takes_weights)


def _signed(graphs: Graphs, draw: Draw) -> Fields:
    shape = graphs.build(draw.size, draw.rng)
    return shape.fields(shifted(shape, draw.weights(shape), draw.rng), "arcs")


def _as_drawn(graphs: Graphs, key: str, draw: Draw) -> Fields:
    shape = graphs.build(draw.size, draw.rng)
    return shape.fields(draw.weights(shape), key)


def _with_circuit(length: int, draw: Draw) -> Fields:
    shape, lengths = hidden_circuit(strong(draw.size, draw.rng), draw, isqrt(draw.size) + 1, length)
    return shape.fields(lengths, "arcs")


def _circuit_out_of_reach(draw: Draw) -> Fields:
    fields = _signed(DIGRAPHS["strong"], draw)
    n = len(fields["vertices"])
    arcs = [*fields["arcs"], [n, n + 1, -1], [n + 1, n, 0], [n, draw.rng.below(n), 1]]
    return {"vertices": list(range(n + 2)), "arcs": arcs}


def _longest_paths(draw: Draw) -> Fields:
    """After the acyclic networks of Cherkassky, Goldberg and Radzik: the best paths are long."""
    shape = digraphs.acyclic(draw.size, draw.rng)
    shape = Shape(shape.n, draw.rng.shuffled(shape.edges + general.path(shape.n, draw.rng).edges))
    return shape.fields([-length for length in draw.weights(shape)], "arcs")


def _queue_trap(draw: Draw) -> Fields:
    """Each step along a path improves a hub, and the hub improves half of all vertices.

    The path is listed backwards, so that a round over the arcs takes one step too.
    """
    hub = max(1, draw.size // 2)
    n = max(draw.size, hub + 2)
    path = list(pairwise(range(hub)))[::-1]
    spokes = [(u, hub) for u in range(hub)] + [(hub, v) for v in range(hub + 1, n)]
    shape, lengths = Shape(n, path + spokes), [-1] * len(path) + [1] * len(spokes)
    return shape.fields(shifted(shape, lengths, draw.rng), "arcs")


def _dijkstra_trap(draw: Draw) -> Fields:
    """Each level has a detour that looks long and ends short, so all beyond it is done twice."""
    steps = max(1, draw.size // 2)
    levels = min(steps, MOST_LEVELS)
    arcs = []
    for step in range(steps):
        here, aside, onward = range(2 * step, 2 * step + 3)
        gain = 2 ** (levels - 1 - step % levels)
        arcs += [[here, onward, 0], [here, aside, gain], [aside, onward, -2 * gain]]
    return {"vertices": list(range(2 * steps + 1)), "arcs": arcs}


FAMILIES = {
    **{name: _family(each.summary, partial(_signed, each)) for name, each in DIGRAPHS.items()},
    "non-negative": _family(
        "`strong` with no negative arc", partial(_as_drawn, DIGRAPHS["strong"], "arcs")
    ),
    **{
        name: _family(UNDIRECTED[name].summary, partial(_as_drawn, UNDIRECTED[name], "edges"))
        for name in ("grid", "delaunay", "multigraph")
    },
    "zero-circuit": _family("a hidden circuit of length 0", partial(_with_circuit, 0)),
    "negative-circuit": _family("a hidden circuit of length −1", partial(_with_circuit, -1)),
    "circuit-out-of-reach": _family(
        "a negative circuit that vertex 0 does not reach", _circuit_out_of_reach
    ),
    "longest-paths": _family("acyclic, with every arc negative", _longest_paths),
    "queue-trap": _family(
        "quadratic for Bellman–Ford, by rounds or by a queue", _queue_trap, takes_weights=False
    ),
    "dijkstra-trap": _family(
        "exponential for Dijkstra's algorithm if it reopens vertices",
        _dijkstra_trap,
        takes_weights=False,
    ),
}
