"""The fields of a problem that a file or a graph gives beside its edges."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.field_types import AtVertices, EdgeSet, PerEdge, PerVertex, Vertex
from tightcut.problems.formats.cells import is_blank, plain_spelling, read_ends, read_weights
from tightcut.problems.formats.columns import rows_where
from tightcut.problems.formats.notes import note, note_ignored
from tightcut.problems.formats.options import Condition, Options, read_conditions
from tightcut.problems.formats.plain_fields import read_plain_fields
from tightcut.problems.formats.reshaping import Row
from tightcut.problems.formats.table import Table, squeezed, take
from tightcut.problems.graph import Label
from tightcut.problems.numbers import read_number
from tightcut.problems.problem import Problem

_SIDES = {"0": 0, "false": 0, "1": 1, "true": 1}
_OTHER_NAMES = {"supplies": {"supply": 1, "balance": 1, "demand": -1}}
"""Attributes of vertices that give a field, each with its sign. `demand` is networkx's."""


def stated(table: Table, problem: Problem, rows: Sequence[Row]) -> dict[str, Any]:
    """Return what the source says of the problem's fields: a source, a depot, supplies."""
    fields = read_plain_fields(table.plain_fields, problem)
    for name, kind in problem.others.items():
        if isinstance(kind, AtVertices) and (numbers := _from_attribute(table, name)):
            fields[name] = numbers if isinstance(kind, PerVertex) else _without_zeros(numbers)
        if name in table.fields:
            fields[name] = table.fields[name]
            is_depot = name == "start" and isinstance(kind, Vertex) and kind.optional
            if is_depot and not any(fields[name] in row[:2] for row in rows):
                del fields[name]
    if "boundary" in table.fields.keys() - problem.others.keys():
        note_ignored(f"what the boundary is: to {problem.name} it is a vertex like any other")
    return fields


def _from_attribute(table: Table, name: str) -> dict[Label, Any]:
    for attribute, sign in ({name: 1} | _OTHER_NAMES.get(name, {})).items():
        cells = {
            v: own[attribute] for v, own in table.nodes.items() if not is_blank(own.get(attribute))
        }
        if cells:
            note("the vertices' %s gives %s%s", quote(attribute), name, ", negated" * (sign < 0))
            with located(f"the vertices' {quote(attribute)}"):
                return {v: sign * read_number(cell) for v, cell in cells.items()}
    return {}


def _without_zeros(numbers: dict[Label, Any]) -> dict[Label, Any]:
    return {v: number for v, number in numbers.items() if number}


def restricted(table: Table, inside: Container[Label]) -> Table:
    """Forget what the table says of other vertices."""
    if table.plain_fields:
        raise InputError("--largest-component does not apply to the plain format with fields")
    fields = {
        name: [v for v in value if v in inside] if isinstance(value, list) else value
        for name, value in table.fields.items()
    }
    nodes = {v: own for v, own in table.nodes.items() if v in inside}
    return replace(table, fields=fields, nodes=nodes)


def with_sides(table: Table, options: Options) -> Table:
    """Find `left`: in an attribute of the vertices, or as the first of two columns."""
    if "left" in table.fields or "left" in table.plain_fields:
        return table
    for attribute in ("bipartite", "type"):
        cells = (table.nodes.get(v, {}).get(attribute) for v in table.vertices or ())
        sides = [_SIDES.get(plain_spelling(str(cell).lower())) for cell in cells]
        if sides and None not in sides:
            note("the vertices whose %s is 0 are the left side", quote(attribute))
            left = [v for v, side in zip(table.vertices or (), sides, strict=True) if not side]
            return replace(table, fields={**table.fields, "left": left})
    tails, heads = read_ends(table)
    if not set(tails).isdisjoint(heads):
        if not options.directed or table.vertices is not None:
            numbered_apart = ", or --directed if each column numbers a side of its own"
            raise InputError(
                "which vertices are on one side? Pass --left a,b,c"
                + numbered_apart * (table.vertices is None)
            )
        columns = list(table.columns)
        for column, side in zip(table.ends, ("left", "right"), strict=True):
            columns[column] = [f"{side} {cell}" for cell in columns[column]]
        table = replace(table, columns=columns)
        tails = columns[table.ends[0]]
    elif table.vertices is not None and len({*tails, *heads}) < len(table.vertices):
        raise InputError("on which side are the vertices without an edge? Pass --left a,b,c")
    note("the first end of each edge is on the left side")
    return replace(table, fields={**table.fields, "left": list(dict.fromkeys(tails))})


def conditions(problem: Problem, given: Mapping[str, Any]) -> dict[str, tuple[Condition, ...]]:
    """Return the sets of edges that are given as COLUMN=VALUE, and not by position."""
    return {
        name: read_conditions(raw, name)
        for name, raw in given.items()
        if isinstance(problem.others.get(name), EdgeSet) and _is_condition(raw)
    }


def _is_condition(raw: object) -> bool:
    if isinstance(raw, list | tuple):
        return any(isinstance(item, str) for item in raw)
    return isinstance(raw, str | Mapping)


def edge_columns(table: Table, problem: Problem, given: Mapping[str, Any]) -> dict[str, int]:
    """Return the columns that have the name of a field with a number for each edge."""
    return {
        name: column
        for name, kind in problem.others.items()
        for column, title in enumerate(table.names)
        if isinstance(kind, PerEdge) and name not in given and squeezed(title) == squeezed(name)
    }


def on_edges(
    table: Table, problem: Problem, given: Mapping[str, Any], sources: Sequence[int]
) -> dict[str, Any]:
    """Return the fields that come from columns. `sources` has the table's row for each edge."""
    fields: dict[str, Any] = {
        name: take(read_weights(table, column, None), sources)
        for name, column in edge_columns(table, problem, given).items()
    }
    for name, tests in conditions(problem, given).items():
        with located(f"--{name}"):
            rows = {row for test in tests for row in rows_where(table, test)}
        fields[name] = [position for position, row in enumerate(sources) if row in rows]
        note("%d of the %d edges are %s", len(fields[name]), len(sources), name)
    if "optional" in problem.others.keys() - given.keys():
        for column, title in enumerate(table.names):
            value = {"required": 0, "optional": 1}.get(squeezed(title))
            if value is not None and len(set(map(str, table.columns[column]))) > 1:
                note_ignored(
                    f"{quote(title)}, and takes every edge; see --optional {title}={value}"
                )
    return fields
