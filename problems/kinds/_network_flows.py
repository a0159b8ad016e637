"""The fields and the wording that maximum flows and minimum cuts share."""

from collections.abc import Iterator, Sequence
from typing import Any

from tightcut.problems.errors import InputError
from tightcut.problems.field_types import Amount, Arcs, Edges
from tightcut.problems.graph import Graph
from tightcut.problems.wording import braces, counted, edge_lines

NETWORK = {"arcs": Arcs(Amount("capacity")), "edges": Edges(Amount("capacity"))}


def require_distinct(graph: Graph, source: int | None, sink: int | None) -> None:
    if sink is not None and sink == source:
        raise InputError(f"sink: {graph.vertex_name(sink)} is the source too")


def cut_lines(graph: Graph, labels: Sequence[Any]) -> Iterator[str]:
    shore = set(graph.vertices(labels))
    cut = [
        edge
        for edge, (u, v, _) in enumerate(graph.edges())
        if (u in shore) != (v in shore) and (u in shore or not graph.directed)
    ]
    size = counted(len(cut), "arc" if graph.directed else "edge")
    yield f"cut of {size} out of {braces(labels)}{':' if cut else ''}"
    yield from edge_lines(graph, cut)
