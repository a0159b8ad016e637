"""Formats that have no keyword, and so pass for edge lists. The whole text tells them apart."""

import re
from itertools import islice

from tightcut.problems.errors import InputError
from tightcut.problems.formats.adjacency import has_colons, is_two_way
from tightcut.problems.formats.cells import looks_numeric
from tightcut.problems.formats.lines import filled_lines
from tightcut.problems.formats.metis import read_metis
from tightcut.problems.formats.options import Options

_COMMENTS = ("#", "%", "//")
_FROM_NETWORKX = re.compile(r"#.*\n# GMT \w+ \w+ +\d+ [\d:]+ \d+\n#")


def layout_of(text: str, options: Options) -> str:
    """Return the format of a text that may be an edge list, or ask."""
    rows = [line.split() for _, line in islice(filled_lines(text, _COMMENTS), 200)]
    widths = set(map(len, rows))
    if _FROM_NETWORKX.match(text) or has_colons(text):
        return "adjacency"
    if _is_lgl(text, rows):
        return "lgl"
    if rows and options.header is not False and all(map(str.isdigit, rows[0])):
        if _is_size_line(rows, options):
            return "matrix-market"
        if _is_metis(text, rows, options):
            return "metis"
    if max(widths, default=0) > 2 and is_two_way(text):
        if widths == {3} and options.suffix not in ("lst", "adj"):
            raise _doubt("lists of neighbours", "adjacency")
        return "adjacency"
    if options.suffix in ("adj", "lst") and _could_be_lists(rows):
        if len(widths) == 1:
            raise _doubt("lists of neighbours", "adjacency")
        return "adjacency"
    return "edges"


def _could_be_lists(rows: list[list[str]]) -> bool:
    """Each line has a vertex of its own, and some have several neighbours."""
    is_plain = all(word.isdigit() for row in rows for word in row)
    return is_plain and len({row[0] for row in rows}) == len(rows) and any(row[2:] for row in rows)


def _doubt(what: str, name: str) -> InputError:
    return InputError(f"this could be {what} or a list of edges; pass --format {name} or edges")


def _is_lgl(text: str, rows: list[list[str]]) -> bool:
    """In an edge list, the lines that name LGL's vertices would be comments."""
    if not re.match(r"\s*# \S+ *\n", text) or any(len(row) > 2 for row in rows):
        return False
    heads = [line[1:].split() for line in re.findall(r"^#.*", text[:100_000], re.MULTILINE)]
    if any(len(head) != 1 for head in heads) or not all(
        map(looks_numeric, (w for row in rows for w in row[1:]))
    ):
        return False
    if not rows or any(re.search("[,;|]", row[0]) for row in rows):
        return False
    names, neighbours = {head[0] for head in heads}, {row[0] for row in rows}
    if all(len(row) == 1 for row in rows) or (len(names) > 1 and names & neighbours):
        return True
    if all(map(looks_numeric, names)) == all(map(looks_numeric, neighbours)):
        raise _doubt("LGL", "lgl")
    return False


def _is_size_line(rows: list[list[str]], options: Options) -> bool:
    """Under Matrix Market's suffix, only what cannot be its size line is an edge."""
    if len(rows[0]) != 3 or len(rows) < 2 or max(map(len, rows[0])) > 18:
        return False
    height, width, count = map(int, rows[0])
    if options.suffix in ("mtx", "mm"):
        return count > 0 and all(
            len(row) > 1 and _is_within(row[0], height) and _is_within(row[1], width)
            for row in rows[1:]
        )
    return (
        height == width
        and count == len(rows) - 1 > 1
        and all(len(row) == 2 for row in rows[1:])
        and count != height
    )


def _is_within(word: str, last: int) -> bool:
    return word.isascii() and word.isdigit() and len(word) < 19 and 1 <= int(word) <= last


def _is_metis(text: str, rows: list[list[str]], options: Options) -> bool:
    """Lists that agree at both ends of every edge, and with the counts, are no accident."""
    is_named_so = options.suffix == "graph"
    try:
        has_edges = bool(read_metis(text, options).origins)
    except InputError:  # a damaged file is still METIS, if its name says so and its rows are ragged
        is_ragged = len(set(map(len, rows[1:]))) > 1 and all(row[0].isdigit() for row in rows)
        return is_named_so and is_ragged and len(rows[0]) > 1
    if has_edges and not is_named_so and len(set(map(len, rows))) == 1:
        raise _doubt("METIS", "metis")
    return has_edges
