"""Karzanov's way to m′ and the subpartition: one maximum flow in an auxiliary digraph.

The paper only mentions the digraph. It has a copy of the half graph for each part. Flow enters
the copy of a row at the terminals outside that row, changes at a terminal to the copy of its
column, and leaves at the terminals outside that column.
"""

from tightcut.solvers.adjacency import adjacency
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.networks import Links, Networks, no_links
from tightcut.solvers.multiflows.supply import Family, Supply


def half_graph(supply: Supply) -> Links:
    """Return a digraph in which half of each cut of the Eulerian `supply` leaves, and half enters.

    Its integer flows are half of even vectors, which a flow in the graph itself need not be.
    """
    forward = [capacity >> 1 for capacity in supply.capacities]
    half = Links(list(supply.tails), list(supply.heads), forward, forward.copy())
    odd = [edge for edge, capacity in enumerate(supply.capacities) if capacity & 1]
    around = adjacency(supply.n, supply.tails, supply.heads, odd)
    unoriented = set(odd)
    for here in range(supply.n):
        while around[here]:  # all degrees are even, so the walk can only stop where it began
            there, edge = around[here].pop()
            if edge in unoriented:
                unoriented.remove(edge)
                (half.forward if supply.tails[edge] == here else half.backward)[edge] += 1
                here = there
    return half


def intersect(
    supply: Supply, rows: Family, columns: Family, networks: Networks, count: Counters
) -> tuple[dict[int, int], list[set[int]]]:
    """Return a greatest even m′ in P(a) ∩ P(b), and stable sets that cover T with cuts m′(T)."""
    n, half, links = supply.n, half_graph(supply), no_links()
    parts = [*rows, *columns]
    outside: list[list[int]] = []
    copies: dict[int, list[int]] = {terminal: [] for terminal in supply.terminals}
    for index, part in enumerate(parts):
        links.add_copy(half, index * n)
        outside.append([index * n + t for t in supply.terminals if t not in part])
        for terminal in part:
            copies[terminal].append(index * n + terminal)
    unlimited = sum(supply.capacities) + 1
    change = {t: links.add_arc(tail, head, unlimited) for t, (tail, head) in copies.items()}
    sources = [node for nodes in outside[: len(rows)] for node in nodes]
    sinks = [node for nodes in outside[len(rows) :] for node in nodes]

    with (
        count.share("auxiliary_flows", of="max_flows"),
        count.share("auxiliary_nodes", of="flow_vertices"),
    ):
        network = networks(len(parts) * n, links, count)
        network.augment(sources, sinks)

    reached: list[set[int]] = [set() for _ in parts]
    for node in network.reachable(sources):
        reached[node // n].add(node % n)
    cover = [set(range(n)) - nodes for nodes in reached[: len(rows)]] + reached[len(rows) :]
    return {terminal: 2 * network.flow(arc) for terminal, arc in change.items()}, cover
