"""Circuits of a digraph, and the potentials that bound their lengths."""

from collections import Counter
from collections.abc import Sequence

from tightcut.certificates.checks._reading import positions, record
from tightcut.certificates.checks._scaled import read_potentials
from tightcut.certificates.checks._verdict import reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers


def directed_circuit(graph: Graph, solution: object) -> list[int]:
    """Return the solution's `arcs`, having checked that in some order they are one circuit."""
    (raw_arcs,) = record(solution, "solution", "arcs")
    arcs = positions(raw_arcs, "solution.arcs", graph.m)
    if not arcs:
        reject("dicircuit-empty", "a circuit needs at least one arc")
    leaving = Counter(graph.tails[arc] for arc in arcs)
    entering = Counter(graph.heads[arc] for arc in arcs)
    for vertex in leaving:
        if (entering[vertex], leaving[vertex]) != (1, 1):
            reject(
                "dicircuit-degree",
                f"the arcs are no circuit: {entering[vertex]} of them enter"
                f" {graph.vertex_name(vertex)} and {leaving[vertex]} leave it",
            )
    onward = {graph.tails[arc]: graph.heads[arc] for arc in arcs}
    here = next(iter(onward), None)
    while here in onward:
        here = onward.pop(here)
    if onward:
        reject("dicircuit-connected", "the arcs form several circuits, not one")
    return arcs


def require_negative(graph: Graph, circuit: Sequence[int]) -> None:
    if (length := sum(graph.weights[edge] for edge in circuit)) >= 0:
        reject("circuit-negative", f"the circuit has length {length}, which is not negative")


def require_mean_at_least(graph: Graph, certificate: object, least: Number) -> None:
    """Check that length(uv) + potential(u) − potential(v) ≥ `least` on every arc.

    The potentials cancel around a circuit, so its mean length is at least `least` too.
    """
    potential, potential_scale = read_potentials(graph, certificate)
    lengths, length_scale = to_integers(graph.weights)
    scale = length_scale * potential_scale
    floor = ratio(least * scale, 1)
    for arc, (tail, head, length) in enumerate(zip(graph.tails, graph.heads, lengths, strict=True)):
        reduced = length * potential_scale + (potential[tail] - potential[head]) * length_scale
        if reduced < floor:
            reject(
                "potential-slack",
                f"the potentials reduce {graph.edge_name(arc)} to {ratio(reduced, scale)},"
                f" which is less than {least}",
            )
