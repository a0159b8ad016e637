"""Phrases that the problems share when they describe an answer."""

from collections.abc import Iterable, Iterator, Sequence

from tightcut.problems.graph import Graph, printable
from tightcut.problems.numbers import ANSWER_DIGITS, read_number, spell


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """Return "1 edge" or "2 edges"."""
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def braces(labels: Sequence[object], most: int = 20) -> str:
    """Return "{a, b, c}", cut short after `most` labels."""
    rest = f", and {len(labels) - most} more" if len(labels) > most else ""
    return "{" + ", ".join(map(printable, labels[:most])) + rest + "}"


def spelt(raw: object) -> str:
    """Return a number of a checked answer, whichever way the answer spells it."""
    return "inf" if raw == "inf" else spell(read_number(raw, ANSWER_DIGITS))


def edge_lines(graph: Graph, edges: Iterable[int]) -> Iterator[str]:
    for edge in edges:
        yield f"  {graph.edge_name(edge)}: {spell(graph.weights[edge])}"
