"""A cheapest set of arcs that holds one path from a root to every other vertex."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import Amount, Arcs, EdgeSet, NestedSets, Vertex, VertexSets
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces, counted, edge_lines


class Arborescence(GraphInstance):
    declaration = Problem(
        "arborescence",
        "the cheapest arcs that reach every vertex from a root, given or free",
        sense="min",
        fields={"arcs": Arcs(Amount("cost", signed=True)), "root": Vertex("root", optional=True)},
        solution={"arcs": EdgeSet("arborescence")},
        proof={
            "innermost": NestedSets(about="rooted cuts"),
            "unentered": VertexSets(about="sets that no arc enters"),
        },
        topic="trees",
        also_called=("msa", "branching", "directed-mst", "minimum-spanning-arborescence"),
    )

    root: int | None = None

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        graph, arcs = self.graph, solution["arcs"]
        if graph.n:
            root = min(set(range(graph.n)).difference(graph.heads[arc] for arc in arcs))
            yield f"arborescence of {counted(len(arcs), 'arc')} from {graph.vertex_name(root)}:"
            yield from edge_lines(graph, arcs)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        if certificate:
            yield f"no arc enters {' or '.join(map(braces, certificate['unentered']))}"


KIND = Arborescence
