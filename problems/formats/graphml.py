"""GraphML, read straight from expat.

The readers of networkx and igraph turn lengths into floats, and cannot name an edge's line.
"""

import re
from dataclasses import dataclass
from typing import Any, NoReturn
from xml.parsers import expat

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.limits import MOST_COLUMNS, MOST_NESTING, within
from tightcut.problems.formats.markup import MarkedGraph, pick
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table

_OWN_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z_:][\w.:-]{0,99};")
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}
_EDGE_DEFAULTS = {"directed": True, "undirected": False}


@dataclass
class _Key:
    name: str
    for_edges: bool
    default: str | None = None


def read_graphml(text: str, options: Options) -> Table:
    content = text.lstrip()
    reader = _Reader(content, skipped=text.count("\n", 0, len(text) - len(content)))
    try:
        reader.parser.Parse(content.encode(errors="replace"), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"line {reader.line}: this is not well-formed XML: {cause}") from None
    except InputError as error:
        raise InputError(f"line {reader.line}: {error}") from None
    graph = pick(reader.graphs, options.index)
    for key in reader.keys.values():
        if key.for_edges and key.default:
            for attributes in graph.attributes:
                attributes.setdefault(key.name, key.default)
    return graph.to_table(by_name=False)


class _Reader:
    def __init__(self, text: str, skipped: int) -> None:
        self.keys: dict[str, _Key] = {}
        self.graphs: list[MarkedGraph] = []
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._doctype
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._characters
        self._document, self._skipped = text, skipped
        self._open: list[tuple[str, dict[str, str]]] = []
        self._inside_value = 0
        """How many open elements are a <data> or a <default>, or lie inside one."""
        self._text: list[str] = []
        self._edge: dict[str, Any] = {}
        self._directed: list[bool] = []

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self._skipped

    def _doctype(self, name: str, system: str | None, public: str | None, subset: bool) -> None:
        if subset or _OWN_ENTITY.search(self._document):
            raise InputError("XML entities are not expanded, so a file may not define or use any")

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        if not self._open and tag != "graphml":
            raise InputError(f"expected GraphML, but the document is a {quote(tag)}")
        self._open.append((tag, attributes))
        within(len(self._open), "levels of nesting", MOST_NESTING)
        if self._inside_value or tag in ("data", "default"):
            self._inside_value += 1
        elif tag == "key":
            self._declare(attributes)
        elif tag == "graph":
            self._begin_graph(attributes)
        elif tag in ("node", "edge", "hyperedge"):
            self._add(tag, attributes)

    def _declare(self, attributes: dict[str, str]) -> None:
        key = attributes.get("id", "")
        if key in self.keys:
            raise InputError(f"a second key has the id {quote(key)}")
        for_edges = attributes.get("for", "all") in ("edge", "all")
        self.keys[key] = _Key(attributes.get("attr.name", key), for_edges)
        within(len(self.keys), "keys", MOST_COLUMNS)

    def _begin_graph(self, attributes: dict[str, str]) -> None:
        """A graph inside a node, as yEd writes a group, is part of the graph around it."""
        default = attributes.get("edgedefault", "undirected")
        if default not in _EDGE_DEFAULTS:
            _bad_value("edgedefault", default)
        if not self._directed:
            self.graphs.append(MarkedGraph())
        self._directed.append(_EDGE_DEFAULTS[default])

    def _add(self, tag: str, attributes: dict[str, str]) -> None:
        if self._open[-2][0] != "graph":
            raise InputError(f"a {tag} must be directly inside a graph")
        if tag == "hyperedge":
            raise InputError("hyperedges are not read")
        if tag == "node":
            self.graphs[-1].add_node(attributes.get("id"), None)
            return
        stated = attributes.get("directed")
        if stated is not None and stated.lower() not in _TRUTHS:
            _bad_value("directed", stated)
        is_arc = self._directed[-1] if stated is None else _TRUTHS[stated.lower()]
        ends = attributes.get("source"), attributes.get("target")
        self._edge = self.graphs[-1].add_edge(*ends, is_arc, self.line)
        if "weight" in attributes:  # not in the standard, but some programs write it
            self._edge["weight"] = attributes["weight"]

    def _characters(self, text: str) -> None:
        if self._inside_value:
            self._text.append(text)

    def _end(self, qualified: str) -> None:
        tag, attributes = self._open.pop()
        if self._inside_value:
            self._inside_value -= 1
            if not self._inside_value:
                self._store(tag, attributes.get("key", ""), "".join(self._text).strip())
                self._text.clear()
        elif tag == "graph":
            self._directed.pop()

    def _store(self, tag: str, key: str, text: str) -> None:
        owner, attributes = self._open[-1]
        name = self.keys[key].name if key in self.keys else key
        if tag == "default":
            if owner == "key":
                self.keys[attributes.get("id", "")].default = text
        elif owner == "edge":
            if self._edge.setdefault(name, text) != text:
                raise InputError(f"the edge has two values for {quote(name)}")
        elif owner == "node":
            self.graphs[-1].nodes[attributes["id"]][name] = text
            if name in ("label", "name"):
                self.graphs[-1].names[attributes["id"]] = text
        elif owner == "graph" and name == "created_with":
            self.graphs[-1].from_osmnx = text.startswith("OSMnx")


def _bad_value(attribute: str, value: str) -> NoReturn:
    raise InputError(f"{attribute} cannot be {quote(value)}")
