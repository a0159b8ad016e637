"""From a table of edges, or an instance's own fields, to an instance of the problem asked for."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from tightcut.problems.catalogue import read_instance
from tightcut.problems.errors import InputError
from tightcut.problems.fields import number_vertices, read_list, read_rows, split_commas
from tightcut.problems.formats import reshaping
from tightcut.problems.formats.cells import read_ends, read_weights
from tightcut.problems.formats.columns import choose_weights, keep_where, note_columns
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.reshaping import Row
from tightcut.problems.formats.table import Table, take
from tightcut.problems.graph import Graph, Label
from tightcut.problems.instance import Instance

_ONE_VERTEX = ("start", "root", "source", "sink")


def edge_field(kind: type[Instance]) -> str:
    """Return "edges" or "arcs", whichever the problem has."""
    for name in kind.declaration.graphs:
        return name
    raise InputError(f"a {kind.problem} instance is not a graph; give it as instance JSON")


def from_table(
    table: Table, kind: type[Instance], options: Options, given: Mapping[str, Any]
) -> Instance:
    """Return the instance on the table's graph, with the `given` fields."""
    key = edge_field(kind)
    weights = choose_weights(table, options)
    note_columns(table, weights, options)
    for condition in options.where:
        table = keep_where(table, condition)
    rows, sources = _orient(_rows_of(table, weights, options), table, options, key == "arcs")
    vertices = table.vertices or ()
    if options.largest_component and rows:
        inside = reshaping.largest_component([(row[0], row[1]) for row in rows])
        kept = [position for position, row in enumerate(rows) if row[0] in inside]
        rows, sources = take(rows, kept), take(sources, kept)
        vertices = [vertex for vertex in vertices if vertex in inside]
    data = {key: rows, "vertices": vertices, **_roles(table, kind, rows), **given}
    data = _with_terminals(data, given, key)
    _require_fields(kind, data)
    try:
        instance = read_instance(_resolve_aliases(data, table), kind.problem)
    except InputError as error:
        row_named = re.compile(rf"^{key}\[([0-9]+)\]")
        message = row_named.sub(lambda found: table.place(sources[int(found[1])]), str(error))
        is_cut_down = options.largest_component or options.where
        hint = " (part of the graph was dropped)" * bool(
            is_cut_down and "unknown vertex" in message
        )
        raise InputError(message + hint) from None
    return replace(instance, origins=tuple(take(table.origins, sources)))


def _rows_of(table: Table, weights: Sequence[int], options: Options) -> list[Row]:
    tails, heads = read_ends(table)
    columns = [
        read_weights(table, column, options.decimal, first=rank == 0)
        for rank, column in enumerate(weights)
    ]
    if table.from_osmnx and weights and table.names[weights[0]] == "length":
        columns[0] = reshaping.to_millimetres(columns[0])
    return list(zip(tails, heads, *(columns or [[1] * len(tails)]), strict=True))


def _orient(
    rows: list[Row], table: Table, options: Options, wants_arcs: bool
) -> tuple[list[Row], Sequence[int]]:
    """Return the problem's edges or arcs, and for each the row of the table that it came from."""
    one_way = table.one_way if options.directed is None else [options.directed] * len(rows)
    is_listed = table.origin_word == "line" and options.directed is None
    if is_listed and not wants_arcs and not any(one_way or ()):
        reshaping.note_opposites(rows)
    if one_way is None or (all(one_way) if wants_arcs else not any(one_way)):
        return rows, range(len(rows))
    if not wants_arcs:
        kept = reshaping.without_opposites(rows, one_way)
        return take(rows, kept), kept
    two_way = [row for row, is_arc in enumerate(one_way) if not is_arc]
    note(
        "the problem is directed, so %d undirected edges became two opposite arcs each;"
        " pass --directed to read each as one arc",
        len(two_way),
    )
    back = [(v, u, *rest) for u, v, *rest in take(rows, two_way)]
    return rows + back, [*range(len(rows)), *two_way]


def _roles(table: Table, kind: type[Instance], rows: Sequence[Row]) -> dict[str, Label]:
    """Return the file's own source, sink or depot. An optional one must still be on an edge."""
    return {
        name: vertex
        for name, vertex in table.fields.items()
        if name in kind.declaration.required
        or (name in kind.declaration.optional and any(vertex in row[:2] for row in rows))
    }


def _require_fields(kind: type[Instance], data: Mapping[str, Any]) -> None:
    flags = {"terminals": "--terminals a,b,c, or odd, or all"}
    flags |= {name: f"--{name} VERTEX" for name in _ONE_VERTEX}
    for name in kind.declaration.required:
        if name not in data:
            flag = flags.get(name, f"--field {name}=JSON")
            raise InputError(f"this is only a graph, and {kind.problem} needs {name}: pass {flag}")


def _resolve_aliases(data: dict[str, Any], table: Table) -> dict[str, Any]:
    def resolve(raw: object) -> object:
        return table.aliases.get(str(raw), raw) if isinstance(raw, str | int) else raw

    if not table.aliases:
        return data
    data = data | {name: resolve(data[name]) for name in _ONE_VERTEX if name in data}
    if isinstance(data.get("terminals"), list | tuple):
        data["terminals"] = list(map(resolve, data["terminals"]))
    return data


def from_fields(
    data: Mapping[str, Any], kind: type[Instance], options: Options, given: Mapping[str, Any]
) -> Instance:
    """Return the instance that `data` spells out, with the `given` fields in place of its own."""
    options.refuse("an instance", "index", "header", "delimiter", "decimal", "directed")
    options.refuse("an instance, which has no columns", "columns", "weight", "where")
    merged, origins = {**data, **given}, None
    if options.largest_component or isinstance(given.get("terminals"), str):
        key = edge_field(kind)
        if options.largest_component and merged.get(key) is not None:
            merged, origins = _largest_part(merged, key, given)
        if merged.get(key) is not None:
            merged = _with_terminals(merged, given, key)
    instance = read_instance(merged, kind.problem)
    return instance if origins is None else replace(instance, origins=origins)


def _skeleton(data: Mapping[str, Any], key: str) -> Graph:
    """Return the graph of an instance's fields, with the weights left unread."""
    rows = read_rows(data[key], key, "[u, v, weight]", {2, 3, 4})
    listed = read_list(data.get("vertices") or (), "vertices")
    return Graph(*number_vertices(listed, rows, key), (1,) * len(rows))


def _largest_part(
    data: dict[str, Any], key: str, given: Mapping[str, Any]
) -> tuple[dict[str, Any], tuple[int, ...] | None]:
    graph = _skeleton(data, key)
    inside = reshaping.largest_component(list(zip(graph.tails, graph.heads, strict=True)))
    if not inside:
        return data, None
    kept = tuple(edge for edge, tail in enumerate(graph.tails) if tail in inside)
    part = {key: take(read_list(data[key], key), kept), "vertices": graph.labelled(sorted(inside))}
    if "terminals" not in given and data.get("terminals") is not None:
        terminals = graph.vertices(read_list(data["terminals"], "terminals"))
        part["terminals"] = graph.labelled(v for v in terminals if v in inside)
        if dropped := len(terminals) - len(part["terminals"]):
            note("%d terminals lie outside that component, and are dropped", dropped)
    return data | part, kept


def _with_terminals(data: dict[str, Any], given: Mapping[str, Any], key: str) -> dict[str, Any]:
    """Spell out terminals that were given as "a,b,c", "odd" or "all"."""
    asked = given.get("terminals")
    if not isinstance(asked, str):
        return data
    if asked.strip().lower() not in ("odd", "all"):
        return data | {"terminals": [name for name in split_commas(asked) if name]}
    graph = _skeleton(data, key)
    if asked.strip().lower() == "all":
        return data | {"terminals": graph.labels}
    degree = Counter(chain(graph.tails, graph.heads))
    return data | {"terminals": graph.labelled(v for v in range(graph.n) if degree[v] % 2)}
