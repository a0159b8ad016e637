"""Adjacency lists: `1: 2 5 6` as collections of graphs offer them, networkx's, and igraph's LGL."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.cells import whole_labels
from tightcut.problems.formats.limits import MOST_EDGES, within
from tightcut.problems.formats.lines import filled_lines, numbered_lines
from tightcut.problems.formats.markup import pick
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, edge_table

Lists: TypeAlias = list[tuple[int, str, list[str]]]
"""For each line of one graph: its number, a vertex, and that vertex's neighbours."""

WITH_COLON = re.compile(r"([^\s:,;]+)\s*:(?:\s+|$|(?=[0-9]+[ ,]))\[?([^:\[\]{}()]*?)\]?[;,]?")
_CAPTION = re.compile(r"graph\b[^:]*:?|(?:taillenweite|girth|ordnung|order)\b.*", re.IGNORECASE)
_COMMENTS = ("#", "%", "//")


def read_adjacency(text: str, options: Options) -> Table:
    return _table_of(pick(list(_graphs(text)), options.index))


def adjacency_tables(text: str) -> Iterator[tuple[int, Table]]:
    """Yield each graph of the text, after the number of its first line."""
    return ((lists[0][0], _table_of(lists)) for lists in _graphs(text))


def has_colons(text: str) -> bool:
    """Say whether the opening lines, captions aside, are like `1: 2 5 6`."""
    lines = [line for _, line in filled_lines(text[:10_000], _COMMENTS)][:20]
    lines = [line for line in lines if not _CAPTION.fullmatch(line)]
    return 4 * sum(bool(WITH_COLON.fullmatch(line)) for line in lines) > 3 * len(lines)


def is_two_way(text: str) -> bool:
    """Say whether each line has a vertex of its own, and each edge is listed at both its ends."""
    try:
        first = next(_graphs(text), [])
    except InputError:
        return False
    return len(first) > 3 and _lists_both_ways(first)


def _graphs(text: str) -> Iterator[Lists]:
    """A new graph begins after an empty line or a caption, once the first vertex comes again."""
    colons = has_colons(text)
    if not colons and _are_bare(text):
        yield from _bare_graphs(text)
        return
    lists: Lists = []
    seen: set[str] = set()
    after_gap = False
    for number, line in numbered_lines(text, _COMMENTS):
        if not line or (colons and _CAPTION.fullmatch(line)):
            after_gap = True
            continue
        vertex, neighbours = _read_line(number, line, colons)
        if lists and vertex == lists[0][1] and (after_gap or _lists_both_ways(lists)):
            yield lists
            lists, seen = [], set()
        if vertex in seen:
            raise InputError(f"line {number}: a second list for the vertex {quote(vertex)}")
        seen.add(vertex)
        lists.append((number, vertex, neighbours))
        after_gap = False
    if lists:
        yield lists


def _read_line(number: int, line: str, colons: bool) -> tuple[str, list[str]]:
    match = WITH_COLON.fullmatch(line) if colons else None
    if (colons and match is None) or re.search(r"[{}()]|(?:^|\s)<?-+>?\s", line):
        raise InputError(f"line {number}: expected a vertex and its neighbours, not {quote(line)}")
    words = re.findall(r"[^\s,;]+", match[2] if match else line.partition(" #")[0]) or [""][colons:]
    return (match[1], words) if match else (words[0], words[1:])


def _are_bare(text: str) -> bool:
    """Some collections of snarks give counts, each on a line, and then only the neighbours."""
    try:
        first = next(_bare_graphs(text), [])
    except InputError:
        return False
    return len(first) > 3 and _lists_both_ways(first)


def _bare_graphs(text: str) -> Iterator[Lists]:
    block: list[tuple[int, list[str]]] = []
    for number, line in numbered_lines(text + "\n", _COMMENTS):
        words = line.split()
        if not all(word.isascii() and word.isdigit() for word in words):
            raise InputError(
                f"line {number}: expected the numbers of neighbours, not {quote(line)}"
            )
        if len(words) > 1:
            block.append((number, words))
        elif block:
            first = 0 if any("0" in neighbours for _, neighbours in block) else 1
            lists = [(at, str(v), neighbours) for v, (at, neighbours) in enumerate(block, first)]
            if not _lists_both_ways(lists):
                raise InputError(f"line {block[0][0]}: an edge is not listed at both its ends")
            yield lists
            block = []


def _lists_both_ways(lists: Lists) -> bool:
    arcs = Counter((u, v) for _, u, neighbours in lists for v in neighbours)
    return bool(arcs) and all(arcs[v, u] == count for (u, v), count in arcs.items())


def _table_of(lists: Lists) -> Table:
    """If no edge is listed at both its ends, the lists do not say whether they are directed."""
    rows = [(line, u, v, None) for line, u, neighbours in lists for v in neighbours]
    within(len(rows), "neighbours", 2 * MOST_EDGES)
    vertices = [u for _, u, _ in lists]
    if _lists_both_ways(lists):
        rank = {u: position for position, u in enumerate(vertices)}
        return _labelled([row for row in rows if rank[row[1]] <= rank[row[2]]], vertices, False)
    arcs = {(u, v) for _, u, v, _ in rows if u != v}
    return _labelled(rows, vertices, any((v, u) in arcs for u, v in arcs) or None)


def _labelled(
    rows: Sequence[tuple[int, str, str, Any]], vertices: Sequence[str], directed: bool | None
) -> Table:
    names = list(dict.fromkeys([*vertices, *(row[2] for row in rows)]))
    label = dict(zip(names, whole_labels(names), strict=True))
    edges = [(line, label[u], label[v], weight) for line, u, v, weight in rows]
    return edge_table(edges, directed=directed, vertices=list(label.values()))


def read_lgl(text: str, options: Options) -> Table:
    """Read `# vertex`, and under it a neighbour on each line, perhaps with a weight."""
    rows: list[tuple[int, str, str, Any]] = []
    vertices: list[str] = []
    for number, line in filled_lines(text, ()):
        words = line.removeprefix("#").split()
        if line.startswith("#") and len(words) == 1:
            vertices.append(words[0])
        elif line.startswith("#") or not vertices or len(words) > 2:
            expected = "'# VERTEX', or a neighbour and its weight"
            raise InputError(f"line {number}: expected {expected}, not {quote(line)}")
        else:
            rows.append((number, vertices[-1], words[0], words[1] if words[1:] else None))
            within(len(rows), "edges", MOST_EDGES)
    return _labelled(rows, vertices, None)
