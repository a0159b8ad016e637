"""A TSPLIB file as the complete graph on its cities."""

from tightcut.problems.formats.limits import MOST_EDGES, within
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table
from tightcut.problems.formats.tsplib import parse_cities


def read_cities(text: str, options: Options) -> Table:
    cities = parse_cities(text)
    within(cities.n * (cities.n - 1) // 2, "edges between its cities", MOST_EDGES)
    if cities.fixed_edges:
        note("the fixed edges are read as ordinary ones")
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
