"""The tuned solvers: the papers' reductions, with their flows and their locking on kernels."""

from collections import Counter
from collections.abc import Collection
from functools import cache, partial
from typing import NamedTuple

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.locking import Locking
from tightcut.problems.kinds.multiflow import Multiflow
from tightcut.problems.kinds.node_demand import NodeDemand
from tightcut.problems.numbers import Number, to_integers_with
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Machine, choose_machine
from tightcut.solvers.multiflows import auxiliary, locking, multiflow, node_demand
from tightcut.solvers.multiflows.limits import Lock
from tightcut.solvers.multiflows.networks import Networks
from tightcut.solvers.multiflows.supply import Family, Route, Supply
from tightcut.solvers.multiflows.tuned.divide import Division
from tightcut.solvers.multiflows.tuned.network import kernel_network

LARGE = 700
"""From this many edges on, loading the compiled kernels pays."""
HEADROOM = 32
"""Let C be the sum of all the numbers, in integers, plus |T|. Doubling, the added terminal and the
leaves keep the total capacity below 6C, and no kernel adds up more than four capacities."""


class Tools(NamedTuple):
    machine: Machine
    lock: Lock
    networks: Networks


def solve_multiflow(instance: Multiflow, count: Counters) -> Answer:
    machine, lock, networks = tools_for(instance)
    parts = _single_partition(*multiflow.partitions_of(instance))
    if parts is None:
        return multiflow.solve(instance, count, auxiliary.intersect, lock, networks)
    # Lovász and Cherkassky: locking the parts is enough, and their least cuts are disjoint.
    supply, scale = multiflow.inner_eulerian(instance)
    division = Division(machine, supply, parts, count)
    routes = division.run()
    shores = [[*part, *division.shores[division.class_of[min(part)]]] for part in parts]
    if len(parts) == 1:  # no demands, and nothing was locked
        shores = [list(range(supply.n))]
    return multiflow.answer(instance, routes, shores, scale)


def solve_locking(instance: Locking, count: Counters) -> Answer:
    _, lock, networks = tools_for(instance)
    return locking.solve(instance, count, lock, networks)


def solve_node_demand(instance: NodeDemand, count: Counters) -> Answer:
    _, lock, networks = tools_for(instance)
    return node_demand.solve(instance, count, lock, networks)


def warm_up(instance: Multiflow | Locking | NodeDemand) -> None:
    if (machine := tools_for(instance).machine).is_compiled:
        _run_every_kernel(machine)


@cache
def _run_every_kernel(machine: Machine) -> None:
    star = Supply(5, range(4), [4] * 4, [2] * 4, range(4))
    crossing, three, four = [(0, 1), (1, 2)], [(0,), (1,)], [(0,), (1,), (2,)]
    for sets in (crossing, three, four):
        division = Division(machine, star, list(map(frozenset, sets)), Counters())
        division.run()
    division.flows.reset()


def tools_for(instance: Multiflow | Locking | NodeDemand) -> Tools:
    amounts: Collection[Number] = ()
    if not isinstance(instance, Multiflow):
        amounts = (instance.limits if isinstance(instance, Locking) else instance.demands).values()
    capacities, scaled, _ = to_integers_with(instance.graph.weights, list(amounts))
    total = sum(capacities) + sum(scaled) + len(instance.terminals)
    machine = choose_machine(is_large=instance.graph.m >= LARGE, largest_number=HEADROOM * total)

    def lock(supply: Supply, family: Family, count: Counters) -> list[Route]:
        return Division(machine, supply, family, count).run()

    return Tools(machine, lock, partial(kernel_network, machine, 6 * total + 1))


def _single_partition(rows: Family, columns: Family) -> Family | None:
    """Return the maximal parts if they are disjoint: the demands are complete multipartite."""
    column_of = {terminal: column for column in columns for terminal in column}
    row_of = {terminal: row for row in rows for terminal in row}
    parts = [row for row in rows if not row < column_of[min(row)]]
    parts += [column for column in columns if not column <= row_of[min(column)]]
    holders = Counter(terminal for part in parts for terminal in part)
    return parts if max(holders.values(), default=1) == 1 else None
