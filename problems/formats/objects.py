"""Graphs in memory. No library is imported: whoever has one of its graphs has done that."""

import sys
from collections.abc import Hashable, Mapping, Sequence
from numbers import Integral
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.detectors import detector_table
from tightcut.problems.formats.frames import from_array, from_frame, from_sparse
from tightcut.problems.formats.limits import MOST_NESTING
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, attribute_table
from tightcut.problems.graph import Label, read_label


def read_object(
    graph: object, options: Options, given: Mapping[str, Any]
) -> tuple[Table, dict[str, Any]]:
    """Return the graph's table, and the options with the graph's own nodes turned into labels."""
    if _is_a(graph, "pandas", "DataFrame"):
        return from_frame(graph, options), dict(given)
    if _is_a(graph, "numpy", "ndarray"):
        return from_array(graph, options), dict(given)
    options.refuse("a graph in memory", "format", "columns")
    if _is_a(graph, "networkx", "Graph"):
        return _from_networkx(graph, given)
    if _is_a(graph, "igraph", "Graph"):
        return _from_igraph(graph), dict(given)
    if _is_a(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        return _from_rustworkx(graph), dict(given)
    if _is_a(graph, "scipy.sparse", "sparray", "spmatrix"):
        return from_sparse(graph, options), dict(given)
    if _is_a(graph, "stim", "DetectorErrorModel"):
        return detector_table(graph), dict(given)
    raise InputError(
        "expected a path, a dict, a graph of networkx, igraph or rustworkx, a pandas table,"
        f" or a matrix of NumPy or SciPy, not {quote(graph)}"
    )


def _is_a(graph: object, module: str, *classes: str) -> bool:
    return any(isinstance(graph, getattr(sys.modules.get(module), name, ())) for name in classes)


def _from_networkx(graph: Any, given: Mapping[str, Any]) -> tuple[Table, dict[str, Any]]:
    """An origin is (u, v), or (u, v, key) in a multigraph, so `graph.edges[origin]` finds it."""
    label = dict(zip(graph, _labels_of(list(graph)), strict=True))
    edges = list(graph.edges(data=True, **({"keys": True} if graph.is_multigraph() else {})))
    table = attribute_table(
        [(label[edge[0]], label[edge[1]]) for edge in edges],
        [edge[-1] for edge in edges],
        origins=[edge[:-1] for edge in edges],
        origin_word="edge",
        one_way=[graph.is_directed()] * len(edges),
        vertices=list(label.values()),
        nodes={label[node]: values for node, values in graph.nodes(data=True) if values},
        from_osmnx=str(graph.graph.get("created_with", "")).startswith("OSMnx"),
    )
    renamed = {node: name for node, name in label.items() if not _is_label(node)}
    if not renamed:
        return table, dict(given)
    return table, {name: _relabel(value, renamed) for name, value in given.items()}


def _from_igraph(graph: Any) -> Table:
    """An origin is the edge's index. Vertices go by `name` if they all have their own."""
    labels: Sequence[Label] = range(graph.vcount())
    if "name" in graph.vs.attributes():
        names = graph.vs["name"]
        if None not in names and len(set(map(str, names))) == len(names):
            labels = _labels_of(names)
        else:
            note("some vertices share a name or lack one, so all go by their index")
    attributes = graph.es.attributes()
    ends = graph.get_edgelist()
    return Table(
        names=["", "", *attributes],
        columns=[
            [labels[u] for u, _ in ends],
            [labels[v] for _, v in ends],
            *(graph.es[name] for name in attributes),
        ],
        origins=range(len(ends)),
        origin_word="edge",
        one_way=[graph.is_directed()] * len(ends),
        vertices=labels,
        nodes={labels[v.index]: v.attributes() for v in graph.vs if graph.vs.attributes()},
    )


def _from_rustworkx(graph: Any) -> Table:
    """Vertices and origins are indices. An edge carries a dict, its weight, or None."""
    edges = graph.edge_index_map()
    loads = [load for _, _, load in edges.values()]
    nodes = zip(graph.node_indices(), graph.nodes(), strict=True)
    return attribute_table(
        [(u, v) for u, v, _ in edges.values()],
        [x if isinstance(x, Mapping) else {} if x is None else {"weight": x} for x in loads],
        origins=list(edges),
        origin_word="edge",
        one_way=[_is_a(graph, "rustworkx", "PyDiGraph")] * len(loads),
        vertices=list(graph.node_indices()),
        nodes={v: load for v, load in nodes if isinstance(load, Mapping)},
    )


def _is_label(node: object) -> bool:
    return isinstance(node, str | int | Integral) and not isinstance(node, bool)


def _labels_of(nodes: Sequence[Any]) -> list[Label]:
    """A node that is no string or integer, such as (0, 1) in a grid, goes by its `str`."""
    labels = [read_label(node if _is_label(node) else str(node)) for node in nodes]
    owner: dict[str, int] = {}
    for position, label in enumerate(labels):
        first = owner.setdefault(str(label), position)
        if first != position:
            both = f"{quote(nodes[first])} and {quote(nodes[position])}"
            raise InputError(f"the nodes {both} would be one vertex here; relabel one")
    return labels


def _relabel(value: Any, renamed: Mapping[Any, Label], depth: int = 0) -> Any:
    """Replace nodes by labels inside an option. Integers stay, since they may be amounts."""
    if depth > MOST_NESTING or isinstance(value, str | int):
        return value
    try:
        if isinstance(value, Hashable) and value in renamed:
            return renamed[value]
    except TypeError:  # a tuple that holds a list
        pass
    if isinstance(value, Mapping):
        return {_relabel(key, renamed, depth + 1): item for key, item in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        items = [_relabel(item, renamed, depth + 1) for item in value]
        return items if isinstance(value, list | tuple) else set(items)
    return value
