"""From a table of edges, or an instance's own fields, to an instance of the problem asked for."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from tightcut.problems.catalogue import read_instance
from tightcut.problems.errors import InputError
from tightcut.problems.field_types import Amount, Edges, EdgeSet, VertexSet
from tightcut.problems.field_types.base import Scope, Typed
from tightcut.problems.fields import read_list, read_rows
from tightcut.problems.formats import reshaping, roles
from tightcut.problems.formats.cells import read_ends, read_weights
from tightcut.problems.formats.columns import choose_numbers, keep_where, note_columns
from tightcut.problems.formats.directions import one_way_column, orient
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.reshaping import Row
from tightcut.problems.formats.table import Table, take
from tightcut.problems.instance import Instance
from tightcut.problems.problem import Problem


def from_table(
    table: Table, kind: type[Instance], options: Options, given: Mapping[str, Any]
) -> Instance:
    """Return the instance on the table's graph, with the `given` fields."""
    problem = kind.declaration
    edges = _edges_of(problem)
    numbers = choose_numbers(table, edges, options)
    chosen = roles.conditions(problem, given)
    tested = [table.find(c.column) for c in (*options.where, *sum(chosen.values(), ()))]
    tested += roles.edge_columns(table, problem, given).values()
    note_columns(table, edges, numbers, [*tested, one_way_column(table, problem, options)])
    for condition in options.where:
        table = keep_where(table, condition)
    if options.wants_sides:
        table = roles.with_sides(table, options)
    rows = _with_bound(_rows_of(table, edges, numbers, options), edges, options)
    key, rows, sources = orient(rows, table, problem, options)
    vertices = table.vertices or ()
    if options.largest_component and rows:
        inside = reshaping.largest_component([(row[0], row[1]) for row in rows])
        kept = [position for position, row in enumerate(rows) if row[0] in inside]
        rows, sources = take(rows, kept), take(sources, kept)
        vertices = [vertex for vertex in vertices if vertex in inside]
        table = roles.restricted(table, inside)
    data = {key: rows, "vertices": vertices, **roles.stated(table, problem, rows), **given}
    data |= roles.on_edges(table, problem, given, sources)
    _require_fields(problem, data)
    try:
        instance = read_instance(data, kind.problem, table.aliases)
    except InputError as error:
        row_named = re.compile(rf"^{key}\[([0-9]+)\]")
        message = row_named.sub(lambda found: table.place(sources[int(found[1])]), str(error))
        is_cut_down = options.largest_component or options.where
        hint = " (part of the graph was dropped)" * bool(
            is_cut_down and "unknown vertex" in message
        )
        raise InputError(message + hint) from None
    return replace(instance, origins=tuple(take(table.origins, sources)))


def _edges_of(problem: Problem) -> Edges:
    """Edges and arcs carry the same numbers, where a problem takes either."""
    for edges in problem.graphs.values():
        return edges
    raise InputError(f"a {problem.name} instance is not a graph; give it as instance JSON")


def _rows_of(
    table: Table, edges: Edges, numbers: Sequence[int | None], options: Options
) -> list[Row]:
    tails, heads = read_ends(table)
    columns = []
    for amount, column in zip(edges.columns.values(), numbers, strict=True):
        if column is None:
            columns.append([1 if _blank(amount) is None else _blank(amount)] * len(tails))
            continue
        columns.append(read_weights(table, column, options.decimal, blank=_blank(amount)))
        if table.from_osmnx and table.names[column] == "length" and _blank(amount) is None:
            columns[-1] = reshaping.to_millimetres(columns[-1])
    return list(zip(tails, heads, *columns, strict=True))


def _blank(amount: Amount) -> Any:
    """Return what an empty cell stands for, or None if it is an error."""
    return "inf" if amount.infinite and amount.default is None else amount.default


def _with_bound(rows: list[Row], edges: Edges, options: Options) -> list[Row]:
    if options.bound is None:
        return rows
    names = [amount.about for amount in edges.columns.values()]
    if "bound" not in names:
        raise InputError("--bound does not apply to a problem whose edges have no bound")
    at = 2 + names.index("bound")
    return [(*row[:at], options.bound, *row[at + 1 :]) for row in rows]


def _require_fields(problem: Problem, data: Mapping[str, Any]) -> None:
    for name, kind in problem.others.items():
        if not kind.optional and name not in data:
            flag = f"--{name.replace('_', '-')} {kind.metavar}"
            flag = flag if kind.metavar else f"--field {name}=JSON"
            raise InputError(f"this is only a graph, and {problem.name} needs {name}: pass {flag}")


def from_fields(
    data: Mapping[str, Any], kind: type[Instance], options: Options, given: Mapping[str, Any]
) -> Instance:
    """Return the instance that `data` spells out, with the `given` fields in place of its own."""
    problem = kind.declaration
    options.refuse("an instance", "index", "header", "delimiter", "decimal")
    options.refuse("an instance", "directed", "keep_directions")
    options.refuse("an instance, which has no columns", "columns", "weight", "where")
    for name in roles.conditions(problem, given):
        raise InputError(f"an instance has no columns, so give {name} as a list of positions")
    merged, origins = {**data, **given}, None
    if options.largest_component or options.bound is not None:
        edges = _edges_of(problem)
        key = problem.graph_key([name for name in merged if merged[name] is not None]) or ""
        rows = read_rows(merged[key], key, edges.shape, set(range(2, 3 + len(edges.columns))))
        merged[key] = _with_bound(list(map(tuple, rows)), edges, options)
        if options.largest_component:
            merged, origins = _largest_part(merged, problem, key, given)
    instance = read_instance(merged, kind.problem)
    return instance if origins is None else replace(instance, origins=origins)


def _largest_part(
    data: dict[str, Any], problem: Problem, key: str, given: Mapping[str, Any]
) -> tuple[dict[str, Any], tuple[int, ...] | None]:
    bare = [row[:2] for row in data[key]]
    graph = type(problem.graphs[key])().read(bare, data.get("vertices") or (), Scope())["graph"]
    inside = reshaping.largest_component(list(zip(graph.tails, graph.heads, strict=True)))
    if not inside:
        return data, None
    kept = tuple(edge for edge, tail in enumerate(graph.tails) if tail in inside)
    part = {key: take(data[key], kept), "vertices": graph.labelled(sorted(inside))}
    for name, kind in problem.others.items():
        if data.get(name) is None or isinstance(data[name], Typed):
            continue
        if isinstance(kind, EdgeSet):
            members = kind.read(data[name], name, Scope(graph))
            part[name] = [position for position, edge in enumerate(kept) if edge in members]
        elif isinstance(kind, VertexSet) and name not in given:
            vertices = graph.vertices(read_list(data[name], name))
            part[name] = graph.labelled(v for v in vertices if v in inside)
            if dropped := len(vertices) - len(part[name]):
                note("%s: %d lie outside that component, and are dropped", name, dropped)
    return data | part, kept
