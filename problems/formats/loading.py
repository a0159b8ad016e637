"""From whatever the user has to an instance."""

import gc
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from importlib import import_module
from os import PathLike
from typing import Any

from tightcut.problems.catalogue import kind_for, kind_of, problem_names
from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.field_types.base import Typed
from tightcut.problems.formats.building import from_fields, from_table
from tightcut.problems.formats.decoding import decode
from tightcut.problems.formats.json_files import parse_json
from tightcut.problems.formats.layouts import layout_of
from tightcut.problems.formats.node_link import json_table
from tightcut.problems.formats.notes import taking_notes
from tightcut.problems.formats.objects import read_object
from tightcut.problems.formats.options import OPTION_NAMES, Options
from tightcut.problems.formats.recognition import HEAD_BYTES, named_format, recognise, suffix_of
from tightcut.problems.formats.roles import conditions
from tightcut.problems.formats.sources import Source, name_of, opened, peek, read_all
from tightcut.problems.formats.streams import pick_graph
from tightcut.problems.formats.table import Table
from tightcut.problems.instance import Instance

_TEXT_READERS = {
    "edges": ("edge_lists", "read_edge_list"),
    "plain": ("edge_lists", "read_edge_list"),
    "matrix": ("edge_lists", "read_edge_list"),
    "adjacency": ("adjacency", "read_adjacency"),
    "lgl": ("adjacency", "read_lgl"),
    "graphml": ("graphml", "read_graphml"),
    "gml": ("gml", "read_gml"),
    "dimacs": ("dimacs", "read_dimacs"),
    "metis": ("metis", "read_metis"),
    "matrix-market": ("matrix_market", "read_matrix_market"),
    "pajek": ("pajek", "read_pajek"),
    "lgf": ("lgf", "read_lgf"),
    "dem": ("detectors", "read_detectors"),
    "carp": ("carp", "read_carp"),
    "tsplib": ("cities", "read_cities"),
}
_NUMBERED = ("dimacs", "carp", "tsplib", "metis", "matrix-market", "dem")
_OF_SEVERAL_GRAPHS = ("graphml", "gml", "adjacency")
_OF_CELLS = ("edges", "plain", "matrix", "xlsx", "json")
_CELL_OPTIONS = ("header", "delimiter", "columns")


def load(graph: Any = None, /, problem: str | None = None, **options: Any) -> Instance:
    """What `tightcut.load` does, once the problem has a name."""
    source = options.pop("source", None) if graph is None else graph
    given = {name: value for name, value in options.items() if value is not None}
    with taking_notes() as notes, _collector_paused():
        instance = _load(source, problem, given)
    if id(instance) == id(source):
        return instance
    earlier = source.notes if isinstance(source, Instance) else ()
    return replace(instance, notes=(*earlier, *notes)) if earlier or notes else instance


def _load(source: Any, problem: str | None, given: dict[str, Any]) -> Instance:
    reading = Options.read(given)
    if problem is not None:
        kind = kind_of(problem)
        needed = kind.declaration.others.keys() - _own_fields(kind, given).keys()
        reading = replace(reading, wants_sides="left" in needed)
    if isinstance(source, str | PathLike):
        reading = replace(reading, suffix=suffix_of(source))
        with located(name_of(source)):
            with suppress(MemoryError):
                return _build(_read_file(source, reading), problem, reading, given)
            raise InputError("there is not enough memory to read it")
    reading.refuse("what is not a file", "encoding", "index", "header", "delimiter")
    if isinstance(source, Instance | Mapping):
        reading.refuse("what is not a file", "format", "columns")
    if isinstance(source, Instance):
        unchanged = problem in (None, source.problem) and not given
        return source if unchanged else _reload(source, problem, reading, given)
    if isinstance(source, Mapping):
        return _build(json_table(source, reading) or source, problem, reading, given)
    table, given = read_object(source, reading, given)
    return _build(table, problem, reading, given)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Millions of new rows hold no cycles, and looking for some would take half the time."""
    if was_enabled := gc.isenabled():
        gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _read_file(source: Source, options: Options) -> object:
    """Return a table of edges, or JSON data."""
    with opened(source) as stream:
        head, stream = peek(stream, HEAD_BYTES)
        if not head.strip() and len(head) < HEAD_BYTES:
            raise InputError("it is empty")
        if options.format is None or (options.format in ("edges", "matrix") and _is_typed(head)):
            name = recognise(head, source, options.encoding)
        else:
            name = named_format(options.format)
            options = replace(options, format=name)
        if name not in _OF_CELLS:
            options.refuse(f"the {name} format", *_CELL_OPTIONS)
        if name in ("graph6", "planar-code"):
            return pick_graph(stream, options.index, planar=name == "planar-code")
        if name == "xlsx":
            return _reader("spreadsheets", "read_workbook")(read_all(stream), options)
        text = decode(read_all(stream), options.encoding, has_labels=name not in _NUMBERED)
    if name == "edges" and options.format is None and not options.columns and not options.delimiter:
        name = layout_of(text, options)
    if options.index not in (None, 1) and name not in _OF_SEVERAL_GRAPHS:
        raise InputError(f"there is no graph {options.index}; the file holds 1")
    if name == "json":
        data = parse_json(text)
        return json_table(data, options) or data
    return _reader(*_TEXT_READERS[name])(text, options)


def _is_typed(head: bytes) -> bool:
    """In a workbook or in JSON's list of lists, --format only tells a matrix from edges."""
    return re.match(rb"PK\x03\x04|\s*\[\s*\[", head) is not None


def _reader(module: str, function: str) -> Any:
    return getattr(import_module(f"{__package__}.{module}"), function)


def _build(
    content: object, problem: str | None, options: Options, given: Mapping[str, Any]
) -> Instance:
    if isinstance(content, Table):
        if problem is None:
            names = ", ".join(problem_names())
            raise InputError(f"this is only a graph, so pass --problem with one of {names}")
        kind = kind_of(problem)
        return from_table(content, kind, options, _own_fields(kind, given))
    if not isinstance(content, Mapping):
        raise InputError(f"an instance is a JSON object, not {quote(content)}")
    kind = kind_for(content, problem)
    return from_fields(content, kind, options, _own_fields(kind, given))


def _reload(
    instance: Instance, problem: str | None, options: Options, given: Mapping[str, Any]
) -> Instance:
    """Return the instance with other fields, and with its way back to the user's edges."""
    declared = instance.declaration
    keeps_graph = given.keys() <= declared.others.keys() and problem in (None, instance.problem)
    if keeps_graph and not conditions(declared, given):
        return instance.with_fields(_own_fields(type(instance), given))
    changed = _build(instance.to_dict(exact=True), problem, options, given)
    if instance.origins is None or not {"edges", "arcs"}.isdisjoint(given):
        return changed
    kept = range(len(instance.origins)) if changed.origins is None else changed.origins
    return replace(changed, origins=tuple(instance.origins[edge] for edge in kept))


def _own_fields(kind: type[Instance], given: Mapping[str, Any]) -> dict[str, Any]:
    """Return the options that are fields of the problem, refusing any that means nothing."""
    problem = kind.declaration
    fields = ("name", *problem.names)
    for name in given:
        if name not in fields and name not in OPTION_NAMES:
            if any(name in kind_of(other).declaration.others for other in problem_names()):
                raise InputError(f"{problem.name} takes no {name}")
            raise unknown("option", name, (*OPTION_NAMES, *fields))
    return {
        name: Typed(value) if isinstance(value, str) and name in problem.others else value
        for name, value in given.items()
        if name in fields
    }
