"""Public instances, which are not ours to ship. TIGHTCUT_DATA names their folder."""

import os
from functools import cache
from pathlib import Path

import tightcut
from tightcut.generators.shape import Shape
from tightcut.problems.instance import GraphInstance

ROADS = {"new-york": "pace_gr/NY.gr.xz", "rome": "dimacs_gr/rome99.gr"}


class Scratched(Exception):
    """A row cannot be measured here, for want of a peer or of data."""


def data_file(name: str) -> Path:
    file = Path(os.environ.get("TIGHTCUT_DATA", ""), name)
    if not file.is_file():
        raise Scratched(f"TIGHTCUT_DATA does not name a folder with {name}")
    return file


def roads(city: str, size: int) -> Shape:
    """Return the first `size` crossings of a breadth-first search, and the roads between them."""
    neighbours = _neighbours(city)
    order, place = [0], {0: 0}
    for u in order:
        for v in neighbours[u]:
            if v not in place and len(order) < size:
                place[v] = len(order)
                order.append(v)
    pairs = ((place[u], place.get(v, -1)) for u in order for v in neighbours[u])
    return Shape(len(order), [(v, u) for u, v in pairs if 0 <= v < u])


@cache
def _neighbours(city: str) -> list[list[int]]:
    instance = tightcut.load(data_file(ROADS[city]), "cut-tree", directed=False)
    assert isinstance(instance, GraphInstance)
    neighbours: list[set[int]] = [set() for _ in range(instance.graph.n)]
    for u, v, _ in instance.graph.edges():
        neighbours[u].add(v)
        neighbours[v].add(u)
    return list(map(sorted, neighbours))
