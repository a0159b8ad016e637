"""A TSPLIB file as a graph on its cities, which is complete unless the file lists the edges."""

from tightcut.problems.formats.limits import MOST_EDGES, within
from tightcut.problems.formats.notes import note_ignored
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table
from tightcut.problems.formats.tsplib import parse_cities


def read_cities(text: str, options: Options) -> Table:
    cities = parse_cities(text)
    if cities.only_edges is None:
        within(cities.n * (cities.n - 1) // 2, "edges between its cities", MOST_EDGES)
    if cities.fixed_edges:
        note_ignored("that some edges are fixed: they are read as ordinary ones")
    tails, heads, distances = [], [], []
    for u, v, distance in cities.edges():
        tails.append(u)
        heads.append(v)
        distances.append(distance)
    return Table(
        names=("u", "v", "distance"),
        columns=[tails, heads, distances],
        origins=list(zip(tails, heads, strict=True)),
        origin_word="edge",
        weights=(2,),
        one_way=[False] * len(tails),
        vertices=range(1, cities.n + 1),
    )
