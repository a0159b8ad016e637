"""Graphs in JSON: the node-link form of networkx, rustworkx and D3, and lists of rows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.edge_lists import named_table, table_of
from tightcut.problems.formats.markup import MarkedGraph
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.records import Records
from tightcut.problems.formats.table import Table, attribute_table


def json_table(data: object, options: Options) -> Table | None:
    """Return the graph in JSON data, or None if the data is meant as an instance."""
    if isinstance(data, Mapping):
        is_graph = "problem" not in data and "nodes" in data
        return _from_node_link(data) if is_graph else None
    if not isinstance(data, list) or not data:
        return None
    numbers = list(range(1, len(data) + 1))
    if all(isinstance(row, list) and row and not isinstance(row[-1], dict) for row in data):
        records = Records(None, [list(map(_text, row)) for row in data], numbers)
        return replace(table_of(records, options), origin_word="row")
    if all(isinstance(row, dict) for row in data):
        wide = attribute_table([(None, None)] * len(data), data, origins=numbers)
        columns = [list(map(_text, column)) for column in wide.columns[2:]]
        table = Table(names=wide.names[2:], columns=columns, origins=numbers, origin_word="row")
        return named_table(table, options)
    return None


def _text(cell: object) -> str:
    """A list was a tuple before it was saved."""
    return "" if cell is None else str(tuple(cell) if isinstance(cell, list) else cell)


def _from_node_link(data: Mapping[str, Any]) -> Table:
    keys = [key for key in ("edges", "links") if key in data]
    if len(keys) != 1:
        raise InputError("beside 'nodes', expected one list of 'edges' or of 'links'")
    directed = data.get("directed")
    if not isinstance(directed, bool | None):
        raise InputError(f"directed: expected true or false, not {quote(directed)}")
    graph = MarkedGraph(origin_word="edge")
    nodes, links = _objects(data, "nodes"), _objects(data, keys[0])
    by_position = not any("id" in node for node in nodes) and all(
        type(link.get("source")) is int for link in links
    )
    for position, node in enumerate(nodes):
        with located(f"nodes[{position}]"):
            key = position if by_position else node.get("id", node.get("name"))
            name = _text(node.get("name", node.get("label")))
            graph.add_node(_text(key) or None, name).update(node)
    for position, link in enumerate(links):
        with located(f"{keys[0]}[{position}]"):
            ends = (_text(link.pop(end, None)) or None for end in ("source", "target"))
            graph.add_edge(next(ends), next(ends), bool(directed), position).update(link)
    own = data.get("graph")
    graph.from_osmnx = isinstance(own, dict) and str(own.get("created_with")).startswith("OSMnx")
    table = graph.to_table(by_name=False)
    return replace(table, one_way=None) if directed is None else table


def _objects(data: Mapping[str, Any], key: str) -> Sequence[dict[str, Any]]:
    """Return copies, with what is nested under `data` or `attributes` brought up."""
    items = data[key]
    if not isinstance(items, list) or not all(isinstance(item, Mapping) for item in items):
        raise InputError(f"{key}: expected a list of objects, not {quote(items)}")
    copies = list(map(dict, items))
    for item in copies:
        for nest in ("data", "attributes"):
            if isinstance(item.get(nest), Mapping):
                item.update(dict(item.pop(nest)) | item)
    return copies
