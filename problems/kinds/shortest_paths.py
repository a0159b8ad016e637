"""The distance from each source to every vertex, unless a negative circuit lies in reach."""

from tightcut.problems.field_types import (
    Amount,
    Arcs,
    Distances,
    Edges,
    EdgeSet,
    Predecessors,
    VertexSet,
)
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem


class ShortestPaths(GraphInstance):
    declaration = Problem(
        "shortest-paths",
        "the distances from each source, or a negative circuit that one of them reaches",
        sense="min",
        fields={
            "arcs": Arcs(Amount("length", signed=True)),
            "edges": Edges(Amount("length")),
            "sources": VertexSet("sources", optional=True, all=True),
        },
        solution={
            "distances": Distances(optional=True),
            "predecessors": Predecessors(optional=True),
            "arcs": EdgeSet("negative circuit", optional=True),
        },
        topic="paths",
        also_called=("sssp", "apsp", "dijkstra", "bellman-ford"),
    )

    sources: tuple[int, ...]


KIND = ShortestPaths
