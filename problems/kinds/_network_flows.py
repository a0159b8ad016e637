"""Phrases that the flow problems share when they describe an answer."""

from collections.abc import Iterator, Sequence
from typing import Any

from tightcut.problems.errors import InputError
from tightcut.problems.fields import Fields, read_graph, read_vertex
from tightcut.problems.graph import Graph
from tightcut.problems.kinds._wording import braces, counted, edge_lines
from tightcut.problems.numbers import ANSWER_DIGITS, read_numbers, spell


def read_network(fields: Fields) -> Graph:
    if ("arcs" in fields) == ("edges" in fields):
        raise InputError("expected either the field 'arcs' or the field 'edges'")
    return read_graph(fields, "capacity")


def read_ends(fields: Fields, graph: Graph) -> dict[str, Any]:
    ends = {e: read_vertex(fields[e], e, graph) for e in ("source", "sink") if e in fields}
    if len(set(ends.values())) < len(ends):
        raise InputError(f"sink: {graph.vertex_name(ends['sink'])} is the source too")
    return ends


def flow_lines(graph: Graph, flow: Sequence[Any]) -> Iterator[str]:
    used = [(e, x) for e, x in enumerate(read_numbers(flow, "flow", ANSWER_DIGITS)) if x]
    yield f"flow on {counted(len(used), 'arc' if graph.directed else 'edge')}{':' if used else ''}"
    for edge, amount in used:
        yield f"  {graph.edge_name(edge)}: {spell(amount)}"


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
