"""A cheapest flow: any feasible one by push–relabel, and then phases of cost scaling."""

from functools import cache

from tightcut.problems.kinds.min_cost_flow import MinCostFlow
from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.residual import Net, flow_on
from tightcut.solvers.machine import Ints, Machine, choose_machine, kernel
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.max_flows.tuned.draining import drain
from tightcut.solvers.max_flows.tuned.engine import net_of
from tightcut.solvers.max_flows.tuned.levels import Levels, measure, new_levels
from tightcut.solvers.min_cost_flows.engine import Shipped, Stranded, Transshipment
from tightcut.solvers.min_cost_flows.reduction import bounded
from tightcut.solvers.min_cost_flows.tuned.market import (
    PHASES,
    PUSHES,
    RELABELS,
    SCANNED,
    SHRINK,
    Market,
    new_market,
)
from tightcut.solvers.min_cost_flows.tuned.refining import refine
from tightcut.solvers.min_cost_flows.tuned.repricing import find_potentials

LARGE = 1000
"""Networks with fewer arcs are interpreted."""
PATIENCE = 8
"""How often, on average, an early search for potentials may scan each vertex."""


def cheapest_flow(task: Transshipment, count: Counters) -> Shipped | Stranded:
    return _cheapest_flow(machine_for(task), task, count)


def machine_for(task: Transshipment) -> Machine:
    """No excess passes the capacities and the supplies together."""
    amounts = sum(task.capacities) + sum(map(abs, task.supplies))
    largest = max(amounts, _beyond_prices(task))
    return choose_machine(is_large=len(task.tails) >= LARGE, largest_number=largest)


def warm_up(instance: MinCostFlow) -> None:
    warm_up_on(bounded(instance)[0])


def warm_up_on(task: Transshipment) -> None:
    _load_kernels(machine_for(task))


@cache
def _load_kernels(machine: Machine) -> None:
    _cheapest_flow(machine, Transshipment(2, [0], [1], [1], [1], [1, -1]), Counters())


def _beyond_prices(task: Transshipment) -> int:
    """Return more than any price, potential or reduced cost, where C is the largest scaled cost.

    In a phase, a vertex with excess falls by at most (SHRINK + 1)·n·ε, repricing adds SHRINK·n·ε,
    and looking ahead 8C. That is under 4nC + 512C in the 64 phases of 256 bits. An early search for
    potentials lowers them by C for each vertex scanned, and the last by nC.
    """
    largest = (task.n + 1) * max(1, max(task.costs, default=0), -min(task.costs, default=0))
    return ((PATIENCE + 8) * task.n + 1024) * largest + task.n**2


def _cheapest_flow(machine: Machine, task: Transshipment, count: Counters) -> Shipped | Stranded:
    m, excess = len(task.tails), machine.array(task.supplies)
    net = net_of(machine, Pipes(task.n, task.tails, task.heads, task.capacities))
    levels = new_levels(machine, excess)
    if not machine.run(meet_supplies, net, levels):
        labels = machine.to_list(levels.label)
        return Stranded([vertex for vertex, label in enumerate(labels) if label == task.n])
    market, flow = new_market(machine, excess, m), machine.full(m)
    machine.run(scale_costs, net, market, machine.array(task.costs), flow, _beyond_prices(task))
    for name, place in (("phases", PHASES), ("pushes", PUSHES), ("relabels", RELABELS)):
        count[name] += int(market.state[place])
    count["operations"] += int(market.state[SCANNED] + market.state[PUSHES])
    return Shipped(machine.to_list(flow), machine.to_list(market.potential))


@kernel
def meet_supplies(net: Net, levels: Levels) -> bool:
    """If no flow does, leave dead exactly the vertices that reach no deficit."""
    drain(net, levels)
    for v in range(len(levels.excess)):
        if levels.excess[v]:
            measure(net, levels)
            return False
    return True


@kernel
def scale_costs(net: Net, market: Market, costs: Ints, flow: Ints, plenty: int) -> None:
    """Make the net's flow a cheapest one, and write it to `flow`."""
    n, epsilon = len(market.price), 1
    for edge in range(len(costs)):
        cost = costs[edge] * (n + 1)
        market.cost[net.arc[edge]] = cost
        market.cost[net.mate[net.arc[edge]]] = -cost
        epsilon = max(epsilon, abs(cost))
    while True:
        epsilon = (epsilon + SHRINK - 1) // SHRINK
        refine(net, market, epsilon, plenty)
        # Once ε is below one unit of cost the flow is often optimal, with many phases to go.
        if epsilon <= n + 1 and find_potentials(
            net, market, n * (n + 1 if epsilon == 1 else PATIENCE)
        ):
            break
    for edge in range(len(costs)):
        flow[edge] = flow_on(net, edge)
