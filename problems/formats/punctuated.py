"""Edge lists as programs print them: `a -> b`, `(1, 2, 5)`, or networkx's `a b {'weight': 3}`."""

import ast
import re
import warnings
from dataclasses import replace
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.limits import MOST_EDGES, within
from tightcut.problems.formats.lines import filled_lines
from tightcut.problems.formats.table import Table, attribute_table

_NAME = r"""\([^()]*+\)|'[^']*+'|"[^"]*+"|[^\s,;()\[\]{}'"]"""
_NUMBER = r"[-+.0-9][^\s,;()\[\]{}]*+"
_WITH_ATTRIBUTES = re.compile(
    r"(?P<u>\([^()]*+\)|[^\s,;|]++)[\s,;|]++(?P<v>\([^()]*+\)|[^\s,;|]++)[\s,;|]++(?P<data>\{.*\})"
)
_ARROW = re.compile(
    rf"(?P<u>(?:{_NAME})+?)(?:\s*(?P<arrow>--?>|→)\s*|\s*(?:--|<->|↔)\s*|\s+[-–—]\s+)"
    rf"(?P<v>(?:{_NAME})+?)(?:(?:\s*[:,=]\s*|\s+)(?P<weight>{_NUMBER}))?\s*[;,]?"
)
_TUPLE = re.compile(
    rf"[\s,\[]*+[(\[{{]?\s*(?P<u>(?:{_NAME})++)\s*,\s*(?P<v>(?:{_NAME})++)\s*"
    rf"(?:,\s*(?:(?P<weight>{_NUMBER})|(?P<data>\{{[^{{}}]*+\}}))\s*)?[)\]}}][\s,;\]]*+"
)
_TUPLES = re.compile(rf"(?=[(\[{{]){_TUPLE.pattern}")
_LONGEST_EDGE = 10_000


def read_punctuated(text: str) -> Table | None:
    """Return the table if the first edge is written in one of these ways."""
    first = next(filled_lines(text, ("#",)), (0, ""))[1]
    opening = first[:_LONGEST_EDGE]
    if _WITH_ATTRIBUTES.fullmatch(opening) and not _TUPLES.fullmatch(opening):
        return _read(text, _WITH_ATTRIBUTES, "u v {...}")
    if re.match(r"\[[(\[]|\[$", first) or _TUPLES.fullmatch(opening):
        return _read(text, _TUPLE, "(u, v) or (u, v, weight)")
    if _ARROW.fullmatch(opening) and _is_arrow(opening):
        return _read(text, _ARROW, "u -- v, or u -> v, and perhaps a weight")
    return None


def _is_arrow(line: str) -> bool:
    """In `a--b,3` or `a--b 3` the dashes could also be part of a name."""
    return re.search(r">|[→↔]|\s[-–—]+\s|^[^\s,]*$", line) is not None


def _read(text: str, pattern: re.Pattern[str], shape: str) -> Table:
    ends, attributes, lines, one_way = [], [], [], []
    for number, line in filled_lines(text, ("#",)):
        position = 0 if line.strip("[]") else len(line)
        while position < len(line):
            find = pattern.match if pattern is _TUPLE else pattern.fullmatch
            match = find(line, position, position + _LONGEST_EDGE)
            parts = match.groupdict() if match else {}
            data = _literal(parts["data"]) if parts.get("data") else {}
            if match is None or not isinstance(data, dict):
                raise InputError(f"line {number}: expected {shape}, not {quote(line[position:])}")
            u, v = parts["u"], parts["v"]
            ends.append((u, v) if pattern is _WITH_ATTRIBUTES else (_unquoted(u), _unquoted(v)))
            attributes.append({"weight": parts["weight"]} if parts.get("weight") else data)
            lines.append(number)
            one_way.append(bool(parts.get("arrow")))
            position = match.end()
            within(len(ends), "edges", MOST_EDGES)
    table = attribute_table(ends, attributes, origins=lines)
    return replace(table, one_way=one_way) if pattern is _ARROW else table


def _unquoted(name: str) -> str:
    return name[1:-1] if name[0] in "'\"" and name[-1] == name[0] else name


def _literal(text: str) -> Any:
    plain = re.sub(r"np\.(?:float|int)[0-9]+\(([^()]*)\)", r"\1", text)
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.literal_eval(plain)
    except (ValueError, TypeError, SyntaxError, ArithmeticError, MemoryError, RecursionError):
        return None
