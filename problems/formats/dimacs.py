"""DIMACS files of paths, flows, assignments and edges, and the graphs of the PACE challenges."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from tightcut.problems.errors import InputError, quote, unknown
from tightcut.problems.formats.limits import MOST_EDGES, MOST_VERTICES, read_count
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table

_LETTERS = dict.fromkeys(("sp", "max", "min", "asn"), "a")
_LETTERS |= dict.fromkeys(("edge", "edges", "col", "mat"), "e")
_PACE = ("tw", "td", "tdp", "cep", "tww", "ds", "vc")
"""In these files no letter stands before an edge."""
_ROLES = {"s": "source", "t": "sink"}
_COMMENTS = ("c", "#", "%")


@dataclass
class _Reading:
    dialect: str
    n: int
    m: int
    line: int
    tails: list[int] = field(default_factory=list)
    heads: list[int] = field(default_factory=list)
    weights: list[str | None] = field(default_factory=list)
    bounds: list[Sequence[str]] = field(default_factory=list)
    """In `p min`, each arc's lower bound and capacity."""
    lines: list[int] = field(default_factory=list)
    fields: dict[str, Any] = field(default_factory=dict)


def read_dimacs(text: str, options: Options) -> Table:
    reading = _read_lines(text)
    table = _table_of(reading)
    found = len(reading.lines)
    once = _each_edge_once(reading) if _LETTERS.get(reading.dialect) != "a" else None
    if found != reading.m and (once is None or len(once) != reading.m):
        raise InputError(f"line {reading.line}: declares {reading.m} edges, but {found} follow")
    if once is None or options.directed is not None:
        return table
    note("each edge is listed in both directions, and counts once; --no-directed keeps both")
    return table.select(once)


def _table_of(reading: _Reading) -> Table:
    columns: dict[str, Sequence[Any]] = {"u": reading.tails, "v": reading.heads}
    if reading.dialect == "min":
        columns["lower"] = [lower for lower, _ in reading.bounds]
        # A capacity of −1 is the format's word for none.
        columns["capacity"] = ["inf" if most == "-1" else most for _, most in reading.bounds]
        columns["cost"] = reading.weights
    elif _LETTERS.get(reading.dialect) == "a" or any(reading.weights):
        columns["weight"] = reading.weights
    return Table(
        names=list(columns),
        columns=list(columns.values()),
        origins=reading.lines,
        weights=None if reading.dialect == "min" else tuple(range(2, len(columns))),
        one_way=[reading.dialect in ("sp", "max", "min")] * len(reading.lines),
        vertices=range(1, reading.n + 1),
        fields=reading.fields,
    )


def _each_edge_once(reading: _Reading) -> list[int] | None:
    """Many colouring files list every edge from both its ends. Return half of such a file."""
    pairs = list(zip(reading.tails, reading.heads, strict=True))
    if not 0 < sum(u < v for u, v in pairs) == sum(u > v for u, v in pairs):
        return None
    count = Counter(zip(reading.tails, reading.heads, reading.weights, strict=True))
    if any(count[v, u, weight] != times for (u, v, weight), times in count.items()):
        return None
    return [row for row, (u, v) in enumerate(pairs) if u <= v]


def _read_lines(text: str) -> _Reading:
    reading, letter, number = None, None, 0
    try:
        for number, line in enumerate(text.split("\n"), 1):
            words = line.split(None, 6)
            if not words or words[0].lower().startswith(_COMMENTS):
                continue
            if reading is None:
                reading = _read_problem_line(words, number)
                letter = _LETTERS.get(reading.dialect)
            elif letter is None:
                _add_edge(reading, words, number)
            elif words[0].lower() == letter:
                _add_edge(reading, words[1:], number)
            elif words[0].lower() == "n" and len(words) == 3 - (reading.dialect == "asn"):
                _add_node(reading, words[1], words[-1].lower())
            else:
                raise InputError(f"expected '{letter} U V WEIGHT', not {quote(line.strip())}")
    except InputError as error:
        raise InputError(f"line {number}: {error}") from None
    if reading is None:
        raise InputError("there is no line such as 'p edge VERTICES EDGES'")
    return reading


def _read_problem_line(words: Sequence[str], number: int) -> _Reading:
    if len(words) != 4 or words[0].lower() != "p":
        raise InputError(f"expected 'p KIND VERTICES EDGES', not {quote(' '.join(words))}")
    dialect = words[1].lower()
    if dialect not in (*_LETTERS, *_PACE):
        raise unknown("kind of DIMACS file", words[1], (*_LETTERS, *_PACE))
    n = read_count(words[2], "vertices", MOST_VERTICES)
    return _Reading(dialect, n, read_count(words[3], "edges", MOST_EDGES), number)


def _add_edge(reading: _Reading, words: Sequence[str], number: int) -> None:
    if reading.dialect == "min":
        if len(words) != 5:
            expected = "two vertices, a lower bound, a capacity and a cost"
            raise InputError(f"expected {expected}, not {quote(' '.join(words))}")
        reading.bounds.append(words[2:4])
        words = [*words[:2], words[4]]
    if not 2 <= len(words) <= 3:
        raise InputError(f"expected two vertices and a weight, not {quote(' '.join(words))}")
    reading.tails.append(read_numbered_vertex(words[0], reading.n))
    reading.heads.append(read_numbered_vertex(words[1], reading.n))
    reading.weights.append(words[2] if len(words) == 3 else None)
    reading.lines.append(number)


def _add_node(reading: _Reading, word: str, role: str) -> None:
    """Note a source, a sink, a supply or a side. In an edge file, the line weighs a vertex."""
    if _LETTERS[reading.dialect] == "e":
        return
    vertex = read_numbered_vertex(word, reading.n)
    if reading.dialect == "asn":
        reading.fields.setdefault("left", []).append(vertex)
    elif reading.dialect == "min":
        if vertex in reading.fields.setdefault("supplies", {}):
            raise InputError(f"a second supply for the vertex {vertex}")
        reading.fields["supplies"][vertex] = role
    elif role not in _ROLES:
        raise InputError(f"expected 's' or 't' after the vertex, not {quote(role)}")
    elif _ROLES[role] in reading.fields:
        raise InputError(f"a second {_ROLES[role]}")
    else:
        reading.fields[_ROLES[role]] = vertex


def read_numbered_vertex(word: str, last: int, first: int = 1) -> int:
    if not (word.isascii() and word.isdigit()):
        word = re.sub(r"^([0-9]+)\.0+$", r"\1", word)
    if word.isascii() and word.isdigit() and len(word) < 20 and first <= int(word) <= last:
        return int(word)
    raise InputError(f"the vertices are {first} to {last}, so {quote(word)} is none")
