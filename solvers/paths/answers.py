"""From what an algorithm finds to the answer of each problem."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.kinds.min_mean_cycle import MinMeanCycle
from tightcut.problems.kinds.negative_circuit import NegativeCircuit
from tightcut.problems.kinds.shortest_paths import ShortestPaths
from tightcut.problems.numbers import Number, ratio, ratios
from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import Acyclic, Arcs, Cheapest, Circuit, Tree

FromEach: TypeAlias = Callable[[Arcs, Sequence[int], Counters], list[Tree] | Circuit]
"""Returns a tree for each source, or a negative circuit that one of them reaches."""
FromAll: TypeAlias = Callable[[Arcs, Sequence[int], Counters], Tree | Circuit]
"""The same with one tree, in which every start begins at distance 0."""
LeastMean: TypeAlias = Callable[[Arcs, Counters], Cheapest | Acyclic]

MOST_DISTANCES = 50_000_000
"""With their predecessors, so many fill some 3 GB."""


def shortest_paths(instance: ShortestPaths, count: Counters, search: FromEach) -> Answer:
    graph, sources = instance.graph, instance.sources
    if len(sources) * graph.n > MOST_DISTANCES:
        raise Unsupported(
            f"{len(sources):,} sources and {graph.n:,} vertices make more than"
            f" {MOST_DISTANCES:,} distances; name fewer `sources`"
        )
    arcs = Arcs.of(graph)
    found = search(arcs, sources, count)
    if isinstance(found, Circuit):
        return Answer("unbounded", solution={"arcs": found.arcs})
    label = (*graph.labels, None)  # NONE is −1, and so finds the last
    solution = {
        "distances": [_unscaled(tree.distance, arcs.scale) for tree in found],
        "predecessors": [[label[vertex] for vertex in tree.predecessor] for tree in found],
    }
    total = sum(sum(filter(None, tree.distance)) for tree in found)
    return Answer("optimal", ratio(total, arcs.scale), solution)


def _unscaled(distances: Sequence[int | None], scale: int) -> Sequence[Number | None]:
    if scale == 1:
        return distances
    finite = iter(ratios([whole for whole in distances if whole is not None], scale))
    return [None if whole is None else next(finite) for whole in distances]


def negative_circuit(instance: NegativeCircuit, count: Counters, search: FromAll) -> Answer:
    if not instance.graph.directed:
        raise Unsupported("this solver needs arcs: it would walk a negative edge there and back")
    arcs = Arcs.of(instance.graph)
    found = search(arcs, range(arcs.n), count)
    if isinstance(found, Circuit):
        return Answer("feasible", solution={"arcs": found.arcs})
    certificate = {"potentials": found.distance, "denominator": arcs.scale}
    return Answer("infeasible", certificate=certificate)


def min_mean_cycle(instance: MinMeanCycle, count: Counters, search: LeastMean) -> Answer:
    arcs = Arcs.of(instance.graph)
    found = search(arcs, count)
    if isinstance(found, Acyclic):
        return Answer("infeasible", certificate={"order": instance.graph.labelled(found.order)})
    circuit = found.circuit.arcs
    denominator = len(circuit) * arcs.scale
    certificate = {"potentials": found.potential, "denominator": denominator}
    mean = ratio(arcs.length_of(circuit), denominator)
    return Answer("optimal", mean, {"arcs": circuit}, certificate)
