"""No dicut is lighter than what can flow across it, or than a packing of dijoins weighs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from tightcut.certificates.checks import dijoin_packing
from tightcut.certificates.checks._dicuts import dicut_of, flood, neighbours, require_no_dicut
from tightcut.certificates.checks._reading import (
    items,
    numbers,
    positions,
    record,
    vertex,
    vertices,
)
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.dicut import Dicut
from tightcut.problems.kinds.dijoin_packing import DijoinPacking
from tightcut.problems.numbers import Number, ratio, to_integers


@dataclass(frozen=True)
class _Step:
    place: str
    vertex: int
    changes: list[tuple[int, int]]
    """Arcs, and what is added to their flow times the common denominator."""


def check_shore(instance: Dicut, claim: Claim) -> None:
    graph = instance.graph
    (labels,) = record(claim.solution, "solution", "vertices")
    dicut = dicut_of(graph, set(vertices(labels, "solution.vertices", graph)))
    if (capacity := sum(map(graph.weights.__getitem__, dicut))) != claim.value:
        reject(
            "dicut-capacity", f"the dicut has capacity {capacity}, not the claimed {claim.value}"
        )


def check_lower_bound(instance: Dicut, claim: Claim) -> None:
    graph = instance.graph
    if isinstance(claim.certificate, Mapping) and "packing" in claim.certificate:
        check_packing = dijoin_packing.PROOFS["optimal"].solution
        assert check_packing is not None
        check_packing(DijoinPacking(graph=graph), Claim(claim.value, claim.certificate, None))
        return
    label, outward, inward = record(claim.certificate, "certificate", "root", "outward", "inward")
    root = vertex(label, "certificate.root", graph)
    reverse = (graph.heads, graph.tails)
    _check_sweep(graph, (graph.tails, graph.heads), root, outward, "outward", claim.value)
    _check_sweep(graph, reverse, root, inward, "inward", claim.value)


def _check_sweep(
    graph: Graph,
    ends: tuple[Sequence[int], Sequence[int]],
    root: int,
    raw: object,
    name: str,
    value: Number,
) -> None:
    """Show that a shore below `value` that avoids the root avoids every vertex.

    Such a shore avoids the settled vertices, so none of its own has a deficit. What flows into it
    is then at least the excess of any one of them, and at most the capacity of its dicut.
    """
    tails, heads = ends
    steps, scale = _read_steps(graph, raw, f"certificate.{name}")
    flow, excess, settled = [0] * graph.m, [0] * graph.n, bytearray(graph.n)
    capacities, unit = to_integers(graph.weights)
    predecessors = neighbours(graph.n, heads, tails)
    flood(predecessors, root, settled)
    for step in steps:
        for arc, amount in step.changes:
            flow[arc] += amount
            excess[tails[arc]] -= amount
            excess[heads[arc]] += amount
        for arc, _ in step.changes:
            if flow[arc] * unit > capacities[arc] * scale:
                reject(
                    "dicut-flow-capacity",
                    f"after {step.place}, {graph.edge_name(arc)} carries"
                    f" {ratio(flow[arc], scale)}, but its capacity is {graph.weights[arc]}",
                )
            for end in (tails[arc], heads[arc]):
                if excess[end] < 0 and not settled[end]:
                    reject(
                        "dicut-flow-deficit",
                        f"after {step.place}, the unsettled vertex {graph.vertex_name(end)}"
                        f" has an excess of {ratio(excess[end], scale)}",
                    )
        if excess[step.vertex] < value * scale:
            reject(
                "dicut-flow-value",
                f"after {step.place}, vertex {graph.vertex_name(step.vertex)} has an excess of"
                f" {ratio(excess[step.vertex], scale)}, less than the claimed {value}",
            )
        flood(predecessors, step.vertex, settled)
    if 0 in settled:
        unsettled = graph.vertex_name(settled.index(0))
        reject("dicut-flow-settles", f"the {name} flows leave vertex {unsettled} unsettled")


def _read_steps(graph: Graph, raw: object, place: str) -> tuple[list[_Step], int]:
    """Return the steps, and the common denominator of their amounts."""
    headings, raw_amounts = [], list[object]()
    for index, entry in enumerate(items(raw, place)):
        here = f"{place}[{index}]"
        label, raw_arcs, amounts = record(entry, here, "vertex", "arcs", "amounts")
        arcs = positions(raw_arcs, f"{here}.arcs", graph.m)
        raw_amounts += items(amounts, f"{here}.amounts", len(arcs))
        headings.append((here, vertex(label, f"{here}.vertex", graph), arcs))
    integers, scale = to_integers(numbers(raw_amounts, f"the amounts of {place}"))
    unread = iter(integers)
    return [
        _Step(here, target, list(zip(arcs, islice(unread, len(arcs)), strict=True)))
        for here, target, arcs in headings
    ], scale


PROOFS = {
    "optimal": Proof(solution=check_shore, certificate=check_lower_bound, has_value=True),
    "infeasible": Proof(premise=lambda instance, _: require_no_dicut(instance.graph)),
}
