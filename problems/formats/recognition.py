"""Tell the formats apart: by content where that is sure, and otherwise by the file's name."""

import re
from itertools import islice
from os import fsdecode
from pathlib import PurePath

from tightcut.problems.errors import InputError, unknown
from tightcut.problems.formats.decoding import marked_encoding
from tightcut.problems.formats.sources import Source

HEAD_BYTES = 2**16

_SUFFIXES = {
    "json": "json",
    "edges": "edges csv tsv",
    "plain": "plain",
    "matrix": "matrix",
    "xlsx": "xlsx xlsm",
    "adjacency": "adjacency adjlist",
    "graphml": "graphml",
    "gml": "gml",
    "dimacs": "dimacs gr max min asn col clq pace",
    "metis": "metis",
    "matrix-market": "matrix-market mtx mm",
    "pajek": "pajek",
    "lgf": "lgf",
    "lgl": "lgl",
    "dem": "dem",
    "carp": "carp",
    "tsplib": "tsplib tsp",
    "graph6": "graph6 g6 sparse6 s6 digraph6 d6",
    "planar-code": "planar-code planar_code planar pc plc",
}
FORMATS = tuple(_SUFFIXES)
_FORMAT_OF = {suffix: name for name, suffixes in _SUFFIXES.items() for suffix in suffixes.split()}

_KEYWORDS = r"(?:[^:\n]{1,40}:.*\n){0,20}?"
_SIGNS = {
    "json": r'\{\s*(?:["\'}/]|\w+\s*:|\Z)|\[\s*[\[{]|/\*',
    "graphml": r"<(?:\?xml|!--|!doctype|(?:\w+:)?graphml)",
    "gml": r"(?:(?:creator|version|comment)\b.*\n){0,9}graph\s*\[",
    "dimacs": r"(?:c.*\n)*+p[ \t]+[a-z]\w+[ \t]+[0-9]+[ \t]+[0-9]+\n",
    "pajek": r"\*(?:vertices|network)\b",
    "lgf": r"@(?:nodes|red_nodes|blue_nodes|arcs|edges|attributes)(?: \w+)?\n",
    "dem": r"error(?:\[.*\])?\(.*\) [DL][0-9]|(?:detector|shift_detectors)(?:\(.*\) D?| D)[0-9]+\n"
    r"|repeat [0-9]+ \{|logical_observable L[0-9]",
    "carp": _KEYWORDS + r"(?:aristas_req|required[ _]edges)\s*:"
    r"|[0-9]+\n[0-9]+\n[0-9]+(?:[ \t]+[0-9.]+){3}\n",
    "tsplib": _KEYWORDS + r"(?:dimension|edge_weight_type)\s*:",
    "graph6": r">>(?:graph6|sparse6|digraph6)<<|(?:[:&;]?[?-~]+\n)+\Z",
}
_OTHER_FORMATS = {
    "Graphviz DOT": r"(?:/\*(?s:.*?)\*/\s*)?(?:strict\s+)?(?:di)?graph\b[^\n\[,]{0,99}\s?\{",
    "GEXF": r"(?:<[?!][^>]*>\s*){0,9}<gexf",
    "SteinLib": r"33D32945|section (?:comment|graph)\n",
    "TNTP": r"<number of (?:zones|nodes|links)>",
    "SNDlib": r"\?SNDlib|(?:<[?!][^>]*>\s*){0,9}<network[^>]*sndlib|nodes \(\n",
    "LEDA": r"LEDA\.GRAPH",
    "UCINET DL": r"dl[\s,]+n\s*=",
    "Tulip": r"\(tlp ",
    "GDF": r"nodedef>",
    "networkx's multiline adjacency": r"(?:\S+ 0\n)*+\S+ [0-9]+\n\S+ \{.*\}\n",
}


def named_format(name: str) -> str:
    if name.lower() not in _FORMAT_OF:
        raise unknown("format", name, FORMATS)
    return _FORMAT_OF[name.lower()]


def recognise(head: bytes, source: Source, encoding: str | None) -> str:
    """Return the format of a file that begins with `head`."""
    if head.startswith(b">>planar_code"):
        return "planar-code"
    if head.startswith(b"PK\x03\x04"):
        return "xlsx"
    text = _preview(head, encoding)
    if re.search(r"^ *%+ ?MatrixMarket matrix", text, re.IGNORECASE | re.MULTILINE):
        return "matrix-market"
    lines = (line.strip() for line in text.splitlines())
    content = (line for line in lines if line and not line.startswith(("#", "%", "//")))
    opening = "".join(f"{line}\n" for line in islice(content, 2000))
    for name, sign in _OTHER_FORMATS.items():
        if re.match(sign, opening, re.IGNORECASE):
            raise InputError(f"{name} files are not read; convert it to an edge list or GraphML")
    if suffix_of(source) == "tgf":  # its list of vertices would pass for edges
        raise InputError("TGF files are not read; convert it to an edge list or GraphML")
    by_name = _FORMAT_OF.get(suffix_of(source))
    if by_name in ("lgl", "adjacency"):
        return by_name
    if suffix_of(source) in ("plain", "matrix", "mtx", "mm", "xlsx", "xlsm", "min", "asn"):
        by_name = None  # edge lists go by these names too, so the content decides
    for name, sign in _SIGNS.items():
        if re.match(sign, opening, re.IGNORECASE | re.ASCII):
            return "edges" if name == "graph6" and _is_table(opening, by_name) else name
    if re.fullmatch(r"(?:c\b.*\n)+", opening) and len(head) == HEAD_BYTES and " " in opening:
        return by_name or "dimacs"
    return by_name or "edges"


def _is_table(opening: str, by_name: str | None) -> bool:
    """Lines such as "a|b" would pass for graph6 too."""
    has_bars = all(re.fullmatch(r"\w+(?:\|\w+)+", line) for line in opening.split()[:20])
    return has_bars and by_name != "graph6" and (by_name == "edges" or opening.count("\n") > 1)


def _preview(head: bytes, encoding: str | None) -> str:
    """Decode well enough to see the keywords, which are ASCII in every format."""
    wide = marked_encoding(head) or encoding or ""
    try:
        text = head.decode(wide if wide.lower().startswith("utf") else "latin-1", "replace")
    except (LookupError, ValueError):
        text = head.decode("latin-1")
    return text.lstrip("\ufeff").replace("\x85", "?").replace("\x1a", "")


def suffix_of(source: Source) -> str:
    name = re.sub(r"\.(?:gz|bz2|xz)$", "", fsdecode(source).lower())
    return PurePath(name).suffix[1:]
