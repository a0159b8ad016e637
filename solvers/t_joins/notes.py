"""What has been worked out about the latest graph, for instances that share it."""

import weakref
from typing import Any

from tightcut.problems.graph import Graph
from tightcut.problems.numbers import to_integers

_latest: list[tuple[weakref.ref[Graph], dict[str, Any]]] = []
"""At most one entry, which goes when its graph does."""


def notes_on(graph: Graph) -> dict[str, Any]:
    """Return the same dict for as long as the same Graph object is asked about.

    What is put in it must not refer to the graph, which would then never be freed.
    """
    for reference, notes in _latest:
        if reference() is graph:
            return notes
    notes = {}
    _latest[:] = [(weakref.ref(graph, lambda _: _latest.clear()), notes)]
    return notes


def extremes_in(graph: Graph) -> tuple[int, int]:
    """Return the least and the greatest weight, once all are scaled to integers."""
    notes = notes_on(graph)
    if "extremes" not in notes:
        integers, _ = to_integers(graph.weights)
        notes["extremes"] = min(integers, default=0), max(integers, default=0)
    extremes: tuple[int, int] = notes["extremes"]
    return extremes
