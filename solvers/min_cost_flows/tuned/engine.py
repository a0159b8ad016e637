"""A cheapest flow: any feasible one by push–relabel, and then phases of cost scaling."""

from dataclasses import replace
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
from tightcut.solvers.min_cost_flows.tuned.proving import exact_potentials
from tightcut.solvers.min_cost_flows.tuned.refining import refine
from tightcut.solvers.paths.tuned import distances

LARGE = 1000
"""Networks with fewer arcs are interpreted."""


def cheapest_flow(task: Transshipment, count: Counters) -> Shipped | Stranded:
    return _cheapest_flow(machine_for(task), task, count) if task.n else Shipped([], [])


def machine_for(task: Transshipment) -> Machine:
    """No excess passes the capacities and the supplies together."""
    amounts = sum(task.capacities) + sum(map(abs, task.supplies))
    largest = max(amounts, _beyond_prices(task))
    return choose_machine(is_large=len(task.tails) >= LARGE, largest_number=largest)


def warm_up(instance: MinCostFlow) -> None:
    task = bounded(instance)[0]
    warm_up_on(task)
    if None in instance.capacities and min(task.costs) < 0:
        warm_up_on(replace(task, costs=[0]))
        distances.warm_up(instance)


def warm_up_on(task: Transshipment) -> None:
    _load_kernels(machine_for(task))


@cache
def _load_kernels(machine: Machine) -> None:
    _cheapest_flow(machine, Transshipment(2, [0], [1], [1], [1], [1, -1]), Counters())


def _beyond_prices(task: Transshipment) -> int:
    """Return more than any price, potential or reduced cost, where C is the largest scaled cost.

    In a phase, a vertex with excess falls by at most (SHRINK + 1)·n·ε, repricing adds SHRINK·n·ε,
    and looking ahead 8C. That is under 4nC + 512C in the 64 phases of 256 bits. A reduced cost is
    under C and two prices, and no distance in the search for potentials passes 2(n + 1)C.
    """
    largest = (task.n + 1) * max(1, max(task.costs, default=0), -min(task.costs, default=0))
    return (12 * task.n + 2048) * largest + task.n**2


def _cheapest_flow(machine: Machine, task: Transshipment, count: Counters) -> Shipped | Stranded:
    m, excess = len(task.tails), machine.array(task.supplies)
    net = net_of(machine, Pipes(task.n, task.tails, task.heads, task.capacities))
    levels = new_levels(machine, excess)
    if not machine.run(meet_supplies, net, levels):
        labels = machine.to_list(levels.label)
        return Stranded([vertex for vertex, label in enumerate(labels) if label == task.n])
    market, flow, plenty = new_market(machine, excess, m), machine.full(m), _beyond_prices(task)
    epsilon = machine.run(scale_costs, net, market, machine.array(task.costs))
    potentials = None
    while potentials is None:
        epsilon = -(-epsilon // SHRINK)
        machine.run(refine, net, market, epsilon, plenty)
        potentials = exact_potentials(machine, net, market, plenty, count)
    machine.run(read_flow, net, flow)
    for name, place in (("phases", PHASES), ("pushes", PUSHES), ("relabels", RELABELS)):
        count[name] += int(market.state[place])
    count["operations"] += int(market.state[SCANNED] + market.state[PUSHES])
    return Shipped(machine.to_list(flow), potentials)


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
def scale_costs(net: Net, market: Market, costs: Ints) -> int:
    """Give the market its costs, and return an ε for which every flow is ε-optimal."""
    epsilon = 1
    for edge in range(len(costs)):
        cost = costs[edge] * (len(market.price) + 1)
        market.cost[net.arc[edge]] = cost
        market.cost[net.mate[net.arc[edge]]] = -cost
        epsilon = max(epsilon, abs(cost))
    return epsilon


@kernel
def read_flow(net: Net, flow: Ints) -> None:
    for edge in range(len(flow)):
        flow[edge] = flow_on(net, edge)
