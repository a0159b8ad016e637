"""The LEMON Graph Format: sections of nodes, of edges or arcs, and of attributes."""

from dataclasses import replace

from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.limits import MOST_COLUMNS, within
from tightcut.problems.formats.lines import filled_lines, quoted_words
from tightcut.problems.formats.markup import MarkedGraph
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table

_NODES = ("@nodes", "@red_nodes", "@blue_nodes")
_EDGES = ("@edges", "@arcs")
_ROLES = {"source": "source", "target": "sink", "sink": "sink", "root": "root"}


def read_lgf(text: str, options: Options) -> Table:
    graph, section, seen = MarkedGraph(), "", set()
    maps: list[str] | None = None
    roles: dict[str, str] = {}
    for number, line in filled_lines(text, ("#",)):
        words = quoted_words(line)
        with located(f"line {number}"):
            if line.startswith("@"):
                section, maps = words[0].lower(), None
                if (section if section not in _EDGES else _EDGES) in seen:
                    raise InputError(f"a second {quote(section)} section; keep one")
                seen.add(section if section not in _EDGES else _EDGES)
                if section not in (*_NODES, *_EDGES, "@attributes"):
                    note("the section %s is not read", quote(section))
            elif section == "@attributes" and words[0] in _ROLES and len(words) == 2:
                roles[_ROLES[words[0]]] = words[1]
            elif section in (*_NODES, *_EDGES) and maps is None:
                maps = [] if words == ["-"] else words
                within(len(maps), "maps", MOST_COLUMNS)
            elif maps is not None:
                _add(graph, section, maps, words, number)
            elif not section:
                raise InputError(f"expected a section such as @nodes, not {quote(line)}")
    if _EDGES not in seen:
        raise InputError("there is no section of @edges or @arcs")
    return replace(graph.to_table(by_name=False), fields=roles)


def _add(graph: MarkedGraph, section: str, maps: list[str], words: list[str], line: int) -> None:
    ends = 2 * (section in _EDGES)
    if len(words) != ends + len(maps):
        raise InputError(f"expected {ends + len(maps)} words, not {len(words)}")
    values = dict(zip(maps, words[ends:], strict=True))
    if ends:
        graph.add_edge(words[0], words[1], section == "@arcs", line).update(values)
    else:
        side = {} if section == "@nodes" else {"bipartite": section == "@blue_nodes"}
        graph.add_node(values.get("label"), values.get("name")).update(values | side)
