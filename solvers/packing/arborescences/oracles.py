"""Cheapest arborescences and lightest rooted cuts, and Matsuoka's scheme on them."""

from collections.abc import Sequence
from functools import partial

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.arborescence_packing import ArborescencePacking
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing import matsuoka
from tightcut.solvers.packing.answers import UNBOUNDED, cut_answer
from tightcut.solvers.packing.clutter import Clutter, Cover
from tightcut.solvers.packing.digraphs import arcs_into, network_of
from tightcut.solvers.paths.arcs import Arcs
from tightcut.solvers.trees import edmonds


def by_matsuoka(instance: ArborescencePacking, count: Counters) -> Answer:
    if instance.graph.n == 1:
        return UNBOUNDED
    clutter = Clutter(
        partial(cheapest_arborescence, instance), partial(lightest_rooted_cut, instance, count)
    )
    return cut_answer(instance, matsuoka.pack(instance.capacities, clutter, count))


def lightest_rooted_cut(
    instance: ArborescencePacking, count: Counters, capacities: Sequence[int]
) -> Cover:
    """Make each vertex the sink in turn, and then a source. It takes n − 1 flows.

    The flow is kept from one sink to the next: it runs between sources, and so crosses no cut.
    """
    graph = instance.graph
    network = network_of(graph, capacities, count, reverse=True)
    done = {instance.root}
    least, shore = sum(capacities) + 1, frozenset[int]()
    for sink in range(graph.n):
        if sink not in done:
            # The arcs are reversed, so that each search starts at the one new vertex.
            if (value := network.augment([sink], done, least)) < least:
                least, shore = value, frozenset(network.reachable([sink]))
            done.add(sink)
    return Cover(arcs_into(graph, shore), shore)


def cheapest_arborescence(instance: ArborescencePacking, costs: Sequence[int]) -> list[int]:
    """The root must reach every vertex."""
    graph, root = instance.graph, instance.root
    arcs = Arcs(graph.n, graph.tails, graph.heads, costs)
    return edmonds.contract(arcs, root, Counters()).expand(arcs, root)
