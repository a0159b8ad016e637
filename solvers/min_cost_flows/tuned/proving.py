"""A flow is optimal if no residual circuit is negative, and then distances are the proof.

That is often so with many phases to go, and most of all if the costs have many digits. Under the
prices few arcs are negative, and none by much, so the search costs far less than a phase.
"""

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.min_cost_flows.tuned.market import Market
from tightcut.solvers.paths.tuned.labels import new_labels
from tightcut.solvers.paths.tuned.scanning import ARC_SCANS, new_agenda, settle
from tightcut.solvers.paths.tuned.star import Star


def exact_potentials(
    machine: Machine, net: Net, market: Market, plenty: int, count: Counters
) -> list[int] | None:
    """Return them in the costs' own unit, or None. `plenty` is more than any distance."""
    n = len(market.price)
    star = Star(net.first, net.head, machine.full(len(net.head)), net.edge)
    labels, agenda = new_labels(machine, n, plenty), new_agenda(machine, n)
    machine.run(reduce_costs, net, market, plenty, star.length)
    circuits = machine.run(settle, star, machine.small_array(range(n)), labels, agenda)
    count["operations"] += int(agenda.tally[ARC_SCANS])
    if circuits:
        return None
    # The scaled costs are multiples of n + 1, so rounding down keeps every inequality.
    pairs = zip(machine.to_list(market.price), machine.to_list(labels.distance), strict=True)
    return [(price + distance) // (n + 1) for price, distance in pairs]


@kernel
def reduce_costs(net: Net, market: Market, plenty: int, length: Ints) -> None:
    """Give each residual arc its reduced cost, and make the others too long to use."""
    for tail in range(len(market.price)):
        for arc in range(net.first[tail], net.first[tail + 1]):
            reduced = market.cost[arc] + market.price[tail] - market.price[net.head[arc]]
            length[arc] = reduced if net.residual[arc] else plenty
