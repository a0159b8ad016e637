"""The graphs of a sweep, one at a time: from a file, a pipe or a family."""

import hashlib
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tightcut._conjectures.statements import Statement
from tightcut.generators.family import Recipe
from tightcut.problems.errors import InputError, located
from tightcut.problems.fields import number_vertices
from tightcut.problems.formats.adjacency import adjacency_tables
from tightcut.problems.formats.json_files import read_json, read_text
from tightcut.problems.formats.layouts import layout_of
from tightcut.problems.formats.loading import load
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.recognition import HEAD_BYTES, named_format, recognise, suffix_of
from tightcut.problems.formats.sources import name_of, opened
from tightcut.problems.formats.streams import stream_graphs
from tightcut.problems.formats.table import Table
from tightcut.problems.graph import Graph
from tightcut.problems.instance import GraphInstance, Instance

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Subject:
    place: str
    """Such as "line 7"."""
    graph: Graph
    code: str | None = None
    """Its line, in graph6 and the like."""
    terminals: tuple[int, ...] | None = None
    """Those that came with it."""

    @property
    def digest(self) -> str:
        graph = self.graph
        content = (graph.labels, graph.tails, graph.heads, graph.weights, self.terminals)
        return hashlib.sha256(repr(content).encode()).hexdigest()[:16]


def from_file(statement: Statement, source: str, options: Mapping[str, Any]) -> Iterator[Subject]:
    """`options` are those of `load`."""
    form = _format_of(source, options)
    problem = "dicut" if statement.is_directed else "cut-tree"
    unused = sorted(options.keys() - {"format"})
    if unused and form in ("graph6", "planar-code", "adjacency"):
        raise InputError(f"--{unused[0]} does not apply to the {form} format")
    if form in ("graph6", "planar-code"):
        yield from _streamed(statement, source)
    elif form == "adjacency":
        with located(name_of(source)):
            for line, table in adjacency_tables(read_text(source)):
                yield Subject(f"line {line}", _graph_of(table, statement))
    elif form == "json" and (source == "-" or _is_instance(source)):
        yield _subject(statement, name_of(source), load(source, **options))
    else:
        unweighted = {} if statement.capacity is None else {"weight": "none"}
        instance = load(source, problem, **{**unweighted, **options})
        yield replace(_subject(statement, name_of(source), instance), terminals=None)


def from_family(statement: Statement, first: Recipe, count: int) -> Iterator[Subject]:
    for seed in range(first.seed, first.seed + count):
        recipe = replace(first, seed=seed)
        yield _subject(statement, recipe.name, recipe.build())


def _is_instance(source: str) -> bool:
    data = read_json(source)
    return isinstance(data, dict) and "nodes" not in data


def _graph_of(table: Table, statement: Statement) -> Graph:
    if table.one_way and table.one_way[0] and not statement.is_directed:
        raise InputError(f"{table.place(0)}: only some edges are listed at both their ends")
    rows = list(zip(*table.columns, strict=True))
    if table.one_way and not table.one_way[0] and statement.is_directed:
        rows += [(v, u) for u, v in rows]
    labels, tails, heads = number_vertices(table.vertices or (), rows, "edges")
    return Graph(labels, tails, heads, (1,) * len(rows), statement.is_directed)


def _format_of(source: str, options: Mapping[str, Any]) -> str:
    """A pipe can be read only once, so it holds graph6 unless the user says otherwise."""
    if "format" in options:
        return named_format(options["format"])
    if source == "-" or not Path(source).is_file():
        return "graph6"
    with opened(source) as stream:
        head = stream.read(HEAD_BYTES)
    form = recognise(head, source, None) if head.strip() else "graph6"
    if form != "edges" or "columns" in options:
        return form
    with located(name_of(source)):
        return layout_of(read_text(source), Options(suffix=suffix_of(source)))


def _streamed(statement: Statement, source: str) -> Iterator[Subject]:
    has_noted = False
    for place, code, (n, edges, is_directed) in stream_graphs(source):
        if is_directed and not statement.is_directed:
            raise InputError(f"{name_of(source)}: {place}: {_wrong_kind(statement)}")
        if statement.is_directed and not is_directed:
            edges = [(min(edge), max(edge)) for edge in edges]
            if not has_noted:
                log.info("each edge is directed to its higher end; digraph6 can say otherwise")
            has_noted = True
        tails, heads = zip(*edges, strict=True) if edges else ((), ())
        graph = Graph(tuple(range(n)), tails, heads, (1,) * len(edges), statement.is_directed)
        yield Subject(place, graph, code)


def _subject(statement: Statement, place: str, instance: Instance) -> Subject:
    if not isinstance(instance, GraphInstance) or instance.graph.directed != statement.is_directed:
        raise InputError(f"{place}: {_wrong_kind(statement)}")
    return Subject(place, instance.graph, terminals=getattr(instance, "terminals", None))


def _wrong_kind(statement: Statement) -> str:
    kind = "digraphs" if statement.is_directed else "undirected graphs"
    return f"{statement.name} is about {kind}, and this is not one"
