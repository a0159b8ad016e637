"""GML: nested lists of keys and values.

networkx refuses repeated labels and undeclared parallel edges, both common in published files.
"""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.limits import MOST_NESTING, within
from tightcut.problems.formats.markup import MarkedGraph, pick
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table

_TOKEN = re.compile(r'#.*|"[^"]*+"?|[\[\]]|[^\s\[\]"]++')
_KEY = re.compile(r"[^\W\d][\w.:-]*")
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|\w{1,30});")


class _Pair(NamedTuple):
    key: str
    value: "str | list[_Pair]"
    line: int


def read_gml(text: str, options: Options) -> Table:
    graphs = [_read_graph(pair.value) for pair in _lists(_parse(text), "graph")]
    return pick(graphs, options.index).to_table(by_name=True)


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line, counted = 1, 0
    for match in _TOKEN.finditer(text):
        line += text.count("\n", counted, match.start())
        counted = match.start()
        if not match[0].startswith("#"):
            yield match[0], line


def _parse(text: str) -> list[_Pair]:
    stack: list[list[_Pair]] = [[]]
    tokens = _tokens(text)
    for key, line in tokens:
        if key == "]" and len(stack) > 1:
            stack.pop()
            continue
        if not _KEY.fullmatch(key):
            raise InputError(f"line {line}: expected a key, not {quote(key)}")
        value, _ = next(tokens, ("]", line))
        if value == "]" or value.count('"') == 1:
            raise InputError(f"line {line}: {quote(key)} has no value, or its string has no end")
        if value == "[":
            inner: list[_Pair] = []
            stack[-1].append(_Pair(key, inner, line))
            stack.append(inner)
            if len(stack) > MOST_NESTING:
                with located(f"line {line}"):
                    within(len(stack) - 1, "levels of nesting", MOST_NESTING)
        else:
            plain = _ENTITY.sub(lambda entity: html.unescape(entity[0]), value.strip('"'))
            stack[-1].append(_Pair(key, plain, line))
    if len(stack) > 1:
        raise InputError(f"line {stack[-2][-1].line}: the file ends before this list is closed")
    return stack[0]


class _List(NamedTuple):
    value: list[_Pair]
    line: int


def _lists(pairs: list[_Pair], wanted: str) -> Iterator[_List]:
    for key, value, line in pairs:
        if key.lower() == wanted:
            if isinstance(value, str):
                raise InputError(f"line {line}: expected [ after {wanted}, not {quote(value)}")
            yield _List(value, line)


def _scalars(pairs: list[_Pair]) -> dict[str, str]:
    """Return the plain values. Those of a repeated key are joined, so they pass for no number."""
    found: dict[str, list[str]] = {}
    for key, value, _ in pairs:
        if isinstance(value, str):
            structural = key.lower() in ("id", "label", "name", "source", "target", "directed")
            found.setdefault(key.lower() if structural else key, []).append(value)
    return {key: "; ".join(values) for key, values in found.items()}


def _read_graph(pairs: list[_Pair]) -> MarkedGraph:
    graph, own = MarkedGraph(), _scalars(pairs)
    directed = own.get("directed", "0").lower()
    if directed not in ("0", "1", "false", "true"):
        raise InputError(f"directed: expected 0 or 1, not {quote(directed)}")
    graph.from_osmnx = own.get("created_with", "").startswith("OSMnx")
    for node in _lists(pairs, "node"):
        values = _scalars(node.value)
        with located(f"line {node.line}"):
            graph.add_node(values.get("id"), values.get("label", values.get("name"))).update(values)
    for edge in _lists(pairs, "edge"):
        values = _scalars(edge.value)
        ends = values.pop("source", None), values.pop("target", None)
        with located(f"line {edge.line}"):
            graph.add_edge(*ends, directed in ("1", "true"), edge.line).update(values)
    return graph
