"""Lists of numbers that a certificate may give over one `denominator`."""

from tightcut.certificates.checks._reading import items, number, numbers, record
from tightcut.certificates.checks._verdict import malformed
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import to_integers


def read_scaled(raw: object, place: str, raw_denominator: object) -> tuple[list[int], int]:
    """Return the numbers as integers over a common denominator, and that denominator."""
    integers, scale = to_integers(numbers(raw, place))
    denominator = number(raw_denominator, "certificate.denominator")
    if not isinstance(denominator, int) or denominator < 1:
        malformed("certificate.denominator: expected a positive integer")
    return list(integers), scale * denominator


def read_potentials(graph: Graph, certificate: object) -> tuple[list[int], int]:
    """The same for a certificate that has one number for each vertex."""
    raw, raw_denominator = record(certificate, "certificate", "potentials", denominator=1)
    place = "certificate.potentials"
    return read_scaled(items(raw, place, graph.n), place, raw_denominator)
