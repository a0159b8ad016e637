"""Files of many graphs, read one graph at a time: graph6, sparse6, digraph6 and planar_code."""

import io
from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO, NamedTuple

from tightcut.problems.errors import InputError, located
from tightcut.problems.formats.decoding import marked_encoding
from tightcut.problems.formats.graph6 import HEADER, BareGraph, parse_graph6
from tightcut.problems.formats.limits import MOST_BYTES
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.planar_code import planar_graphs
from tightcut.problems.formats.sources import Source, name_of, opened, peek
from tightcut.problems.formats.table import Table, plain_table

_LONGEST_LINE = MOST_BYTES // 8


class Entry(NamedTuple):
    place: str
    """Such as "line 7", or "graph 7" in planar_code."""
    code: str | None
    """The line itself; None in planar_code."""
    graph: BareGraph


def stream_graphs(source: Source) -> Iterator[Entry]:
    """Yield the graphs of a file of any length, perhaps compressed, or of standard input."""
    with located(name_of(source)), opened(source) as stream:
        head, stream = peek(stream, 13)
        yield from entries(stream, planar=head == b">>planar_code")


def entries(stream: BinaryIO, *, planar: bool) -> Iterator[Entry]:
    if planar:
        for number, graph in enumerate(planar_graphs(stream), 1):
            yield Entry(f"graph {number}", None, graph)
        return
    for number, code in _codes(stream):
        with located(f"line {number}"):
            graph = parse_graph6(code)
        yield Entry(f"line {number}", code, graph)


def _codes(stream: BinaryIO) -> Iterator[tuple[int, str]]:
    head, stream = peek(stream, 4)
    text = io.TextIOWrapper(stream, marked_encoding(head) or "utf-8", errors="replace")
    number = skipped = 0
    while line := text.readline(_LONGEST_LINE):
        number += 1
        if len(line) == _LONGEST_LINE or skipped > 1_000_000:
            raise InputError(f"line {number}: the line, or the gap before it, is past the limit")
        code = HEADER.sub("", line.lstrip("\ufeff"), count=1).strip().rstrip("\x1a")
        if code and not code.startswith("#"):
            skipped = 0
            yield number, code
        else:
            skipped += 1 + len(line) // 100


def pick_graph(stream: BinaryIO, index: int | None, *, planar: bool) -> Table:
    """Return graph number `index`, from 1, or the first. Those after the next stay unread."""
    found = entries(stream, planar=planar)
    last = deque(enumerate(islice(found, index or 1), 1), maxlen=1)
    count = last[0][0] if last else 0
    if count < (index or 1):
        raise InputError(f"there is no graph {index or 1}; the file holds {count}")
    if index is None and next(found, None) is not None:
        note("the file holds several graphs, and this is the first; see --index")
    n, edges, directed = last[0][1].graph
    if planar:
        return plain_table(range(1, n + 1), [(u + 1, v + 1) for u, v in edges], directed=False)
    return plain_table(range(n), edges, directed=directed)
