"""Shortest paths and minimum cuts, and Matsuoka's scheme on them."""

from collections.abc import Sequence
from functools import partial

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.path_packing import PathPacking
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing import matsuoka
from tightcut.solvers.packing.answers import UNBOUNDED, cut_answer
from tightcut.solvers.packing.clutter import Clutter, Cover
from tightcut.solvers.packing.digraphs import arcs_into, network_of
from tightcut.solvers.paths.arcs import Arcs
from tightcut.solvers.paths.tuned.distances import shortest_path


def by_matsuoka(instance: PathPacking, count: Counters) -> Answer:
    if instance.source == instance.sink:
        return UNBOUNDED
    clutter = Clutter(partial(_shortest_path, instance), partial(_minimum_cut, instance, count))
    return cut_answer(instance, matsuoka.pack(instance.capacities, clutter, count))


def _minimum_cut(instance: PathPacking, count: Counters, capacities: Sequence[int]) -> Cover:
    network = network_of(instance.graph, capacities, count)
    network.augment([instance.source], [instance.sink])
    shore = frozenset(network.reachable([instance.source]))
    return Cover(arcs_into(instance.graph, set(range(instance.graph.n)) - shore), shore)


def _shortest_path(instance: PathPacking, lengths: Sequence[int]) -> list[int]:
    """Of the shortest paths, return one with the fewest arcs. The source must reach the sink."""
    graph = instance.graph
    arcs = Arcs(graph.n, graph.tails, graph.heads, [graph.n * length + 1 for length in lengths])
    return shortest_path(arcs, instance.source, instance.sink)
