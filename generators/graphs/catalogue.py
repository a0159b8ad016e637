"""The graph families by name, and the instance families that follow from them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs import cubic, digraphs, general, planar
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape


@dataclass(frozen=True)
class Graphs:
    summary: str
    build: Callable[[int, Rng], Shape]


CUBIC = {
    "cubic": Graphs("random connected cubic graph", cubic.random_cubic),
    "bridgeless-cubic": Graphs("random bridgeless cubic graph", cubic.bridgeless_cubic),
    "petersen": Graphs("generalised Petersen graph GP(n/2, 2)", cubic.generalised_petersen),
    "flower-snark": Graphs("Isaacs's flower snark", cubic.flower_snark),
    "circular-ladder": Graphs("two circuits joined by rungs", cubic.circular_ladder),
}
PLANAR = {
    "triangulation": Graphs("random planar triangulation", planar.triangulation),
    "grid": Graphs("square grid", planar.grid),
    "delaunay": Graphs("Delaunay triangulation of random points", planar.delaunay),
    "sparse-planar": Graphs("connected planar graph with bridges", planar.sparse_planar),
    "triangulation-dual": Graphs(
        "cubic planar graph", lambda size, rng: planar.triangulation(size // 2 + 2, rng).dual()
    ),
    "grid-dual": Graphs(
        "dual of a grid, with parallel edges", lambda size, rng: planar.grid(size, rng).dual()
    ),
    "sparse-planar-dual": Graphs(
        "planar multigraph with loops", lambda size, rng: planar.sparse_planar(2 * size, rng).dual()
    ),
}
UNDIRECTED = {
    **CUBIC,
    **PLANAR,
    "sparse": Graphs("random tree plus as many edges again", general.sparse_connected),
    "multigraph": Graphs("loops, parallel edges and several components", general.multigraph),
    "complete": Graphs("complete graph", general.complete),
    "star": Graphs("one centre joined to every other vertex", general.star),
    "path": Graphs("one long path", general.path),
}
DIRECTED = {
    "digraph": Graphs("random weakly connected digraph", digraphs.general),
    "acyclic": Graphs("random weakly connected acyclic digraph", digraphs.acyclic),
    "bipartite": Graphs("random arcs from one side to the other", digraphs.bipartite),
}


def on_each(
    graphs: Mapping[str, Graphs], dress: Callable[[Shape, Draw], dict[str, Any]], **options: str
) -> dict[str, Family]:
    """Return an instance family for each graph family. `dress` makes an instance's fields."""

    def build(family: Graphs, draw: Draw) -> dict[str, Any]:
        return dress(family.build(draw.size, draw.rng), draw)

    return {
        name: Family(family.summary, partial(build, family), options, dress=dress)
        for name, family in graphs.items()
    }
