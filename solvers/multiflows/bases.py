"""Even bases above m′ (the proof of Lemma 3.5)."""

from collections.abc import Mapping

from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.auxiliary import half_graph
from tightcut.solvers.multiflows.networks import Networks
from tightcut.solvers.multiflows.supply import Family, Supply


def join_of_even_bases(
    supply: Supply, parts: Family, common: Mapping[int, int], networks: Networks, count: Counters
) -> dict[int, int]:
    """Return m = max(m_a, m_b), given the parts of both partitions. Two flows a part.

    The first carries m′, and the second grows it. That gives back none of m′: what leaves the
    first source must stay the same in all, and its arcs are full.
    """
    links, unlimited = half_graph(supply), sum(supply.capacities) + 1
    firsts = range(supply.n, supply.n + 2 * len(parts), 2)  # each part has two sources of its own
    growth = []
    for first, part in zip(firsts, parts, strict=True):
        for terminal in part:
            links.add_arc(first, terminal, common[terminal] // 2)
        growth.append(
            {terminal: links.add_arc(first + 1, terminal, unlimited) for terminal in part}
        )
    network = networks(firsts.stop, links, count)
    limits = dict(common)
    for first, arcs in zip(firsts, growth, strict=True):
        sinks = [terminal for terminal in supply.terminals if terminal not in arcs]
        network.reset()
        network.augment([first], sinks)
        network.augment([first + 1], sinks)
        for terminal, arc in arcs.items():
            limits[terminal] = max(limits[terminal], common[terminal] + 2 * network.flow(arc))
    count["raised_terminals"] += sum(limits[t] > common[t] for t in common)
    return limits
