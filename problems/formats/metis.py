"""METIS, and the DIMACS challenge on partitioning: line k lists the neighbours of vertex k."""

import re
from collections import Counter
from typing import Any

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.dimacs import read_numbered_vertex
from tightcut.problems.formats.limits import MOST_EDGES, MOST_VERTICES, read_count, within
from tightcut.problems.formats.lines import numbered_lines
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, edge_table


def read_metis(text: str, options: Options) -> Table:
    lines = numbered_lines(text, ("%", "#"))
    top, header = next(((number, line) for number, line in lines if line), (1, ""))
    with located(f"line {top}"):
        n, m, skipped, weighted = _read_header(header)
    rows: list[tuple[int, int, int, Any]] = []
    unanswered: Counter[tuple[int, int, Any]] = Counter()
    for u, (number, line) in enumerate(lines, 1):
        if not line:
            continue
        with located(f"line {number}"):
            if u > n:
                raise InputError(f"there are only {n} vertices; an empty line counts as one")
            for v, weight in _neighbours(line.split()[skipped:], n, weighted):
                if u <= v:
                    rows.append((number, u, v, weight))
                unanswered[min(u, v), max(u, v), weight] += (u < v) - (u > v)
            within(len(rows), "edges", MOST_EDGES)
    for (u, v, _), count in unanswered.items():
        if count:
            raise InputError(f"the edge {u}–{v} is not listed alike at both its ends")
    if len(rows) != m:
        raise InputError(f"line {top}: declares {m} edges, but {len(rows)} follow")
    return edge_table(rows, directed=False, vertices=range(1, n + 1))


def _read_header(line: str) -> tuple[int, int, int, bool]:
    """Return n, m, how many numbers describe each vertex, and whether the edges have weights."""
    match = re.fullmatch(r"(\S+)\s+(\S+)(?:\s+([01]{1,3})(?:\s+([0-9]{1,4}))?)?", line)
    if match is None:
        raise InputError(f"expected 'VERTICES EDGES' and perhaps a format, not {quote(line)}")
    has_size, has_weights, weighted = (flag == "1" for flag in (match[3] or "").zfill(3))
    n, m = (
        read_count(match[1], "vertices", MOST_VERTICES),
        read_count(match[2], "edges", MOST_EDGES),
    )
    return n, m, has_size + has_weights * int(match[4] or 1), weighted


def _neighbours(words: list[str], n: int, weighted: bool) -> list[tuple[int, str | None]]:
    if not weighted:
        return [(read_numbered_vertex(word, n), None) for word in words]
    if len(words) % 2:
        raise InputError("the last neighbour has no weight")
    return [(read_numbered_vertex(v, n), w) for v, w in zip(words[::2], words[1::2], strict=True)]
