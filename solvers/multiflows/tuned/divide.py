"""Ibaraki, Karzanov and Nagamochi's divide and conquer, for any 3-cross-free family.

Take a minimum cut for a set of terminals that crosses no set of the family, contract each side in
turn, lock both minors, and glue their paths across the cut. Even cuts make O(log |T|) rounds. A
laminar family ends in minors of three terminals. Sets that cross are left to splitting-off.
"""

from collections.abc import Iterable, Iterator

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.local import SINKS, SOURCES
from tightcut.solvers.flows.residual import allocate_net, load
from tightcut.solvers.machine import Ints, Machine
from tightcut.solvers.multiflows.stable_sets import crossings
from tightcut.solvers.multiflows.supply import Family, Route, Supply
from tightcut.solvers.multiflows.tuned.core import commodities
from tightcut.solvers.multiflows.tuned.decomposition import new_walker, paths_of
from tightcut.solvers.multiflows.tuned.minor import Minor, contracted, mark_sides
from tightcut.solvers.multiflows.tuned.network import KernelFlows
from tightcut.solvers.multiflows.tuned.plan import Plan
from tightcut.solvers.multiflows.tuned.strands import Strands
from tightcut.solvers.multiflows.tuned.support import keep_flow, make_inner_eulerian, new_support
from tightcut.solvers.multiflows.tuned.triangle import sum_and_difference


class Division:
    """One run. Terminals that no set separates are merged into a class; classes are named from 0.

    The two sides of each cut get the next two names.
    """

    def __init__(self, machine: Machine, supply: Supply, family: Family, count: Counters) -> None:
        self.machine, self.supply, self.count = machine, supply, count
        self.class_of = _classes(supply, family)
        self.classes = self.names = len(set(self.class_of.values()))
        self.sets = [frozenset(map(self.class_of.__getitem__, members)) for members in family]
        self.alone: set[int] = set()
        """The classes that must be locked on their own, as the side of a cut always must."""
        self.shores: list[list[int]] = [[] for _ in range(self.classes)]
        """For each class that ends in a minor of three, the inner vertices of its least cut."""
        self.strands = Strands()
        net = allocate_net(machine, supply.n, supply.m)
        self.flows = KernelFlows(machine, net, sum(supply.capacities) + 1, count)
        self.walker = new_walker(machine, supply.n, supply.m)

    def run(self) -> list[Route]:
        if self.classes < 2:
            return []
        plan = self._first_plan()
        pending = [(self._whole_graph(plan), plan, 1)]
        while pending:
            minor, plan, depth = pending.pop()
            if len(minor.tails) == 0:
                continue
            self.count.peak("rounds", depth)
            self._load(minor)
            if cut := plan.most_even_cut():
                pending += ((*half, depth + 1) for half in self._halves(minor, plan, cut))
            elif len(plan.names) <= 3:
                self._lock_few(minor, plan.names)
            else:
                self._lock_crossing(minor, plan)
        for name in reversed(range(self.classes, self.names, 2)):
            self.strands.glue(name, name + 1)
        return list(self._routes())

    def _first_plan(self) -> Plan:
        names = list(range(self.classes))
        everything = frozenset(names)
        sets = set()
        for members in self.sets:
            if len(members) in (1, len(names) - 1):
                self.alone |= members if len(members) == 1 else everything - members
            elif 1 < len(members) < len(names):
                sets.add(everything - members if 0 in members else members)
        plan, listed = Plan(names, [], []), sorted(sets, key=sorted)
        for members, rivals in zip(listed, crossings(names, listed), strict=True):
            (plan.crossing if rivals else plan.free).append(members)
        return plan

    def _whole_graph(self, plan: Plan) -> Minor:
        machine, supply = self.machine, self.supply
        tails, heads = map(machine.small_array, (supply.tails, supply.heads))
        origin, vertex = map(machine.small_array, (range(supply.m), range(supply.n)))
        whole = Minor(0, tails, heads, machine.array(supply.capacities), origin, vertex)
        node = machine.small_full(supply.n, -1)
        for terminal, name in self.class_of.items():
            node[terminal] = name
        return self._contracted(whole, node, plan.names)

    def _contracted(self, whole: Minor, node: Ints, names: list[int]) -> Minor:
        """An edge between two terminals is a path by itself, and leaves the graph."""
        minor, direct = contracted(self.machine, whole, node, len(names))
        for tail, head, capacity, edge in direct:
            self.strands.add(names[tail], names[head], [edge], capacity)
        return minor

    def _load(self, minor: Minor) -> None:
        sizes, capacity = (len(minor.vertex), len(minor.tails)), minor.capacity
        self.machine.run(load, self.flows.net, *sizes, minor.tails, minor.heads, capacity, capacity)
        self.count["minor_edges"] += len(minor.tails)

    def _halves(self, minor: Minor, plan: Plan, cut: frozenset[int]) -> list[tuple[Minor, Plan]]:
        machine, place = self.machine, {name: i for i, name in enumerate(plan.names)}
        self._separate(plan.names, cut)
        plans = plan.divided(cut, self.names, self.names + 1)
        self.names += 2
        self.count["divisions"] += 1
        nodes = machine.small_full(len(minor.vertex)), machine.small_full(len(minor.vertex))
        machine.run(mark_sides, self.flows.net, SOURCES, *nodes, len(plans[1].names) - 1)
        for node, half in zip(nodes, plans, strict=True):
            for new_place, name in enumerate(half.names):
                if name in place:
                    node[place[name]] = new_place
        return [
            (self._contracted(minor, node, half.names), half)
            for node, half in zip(nodes, plans, strict=True)
        ]

    def _separate(self, names: list[int], members: frozenset[int]) -> None:
        sources = [place for place, name in enumerate(names) if name in members]
        sinks = [place for place, name in enumerate(names) if name not in members]
        self.flows.augment(sources, sinks)

    def _lock_few(self, minor: Minor, names: list[int]) -> None:
        """One flow is maximum both out of terminal 0 and into 1, and another out of 2."""
        machine, flows = self.machine, self.flows
        support, third = new_support(machine, minor, len(names) - 1), range(2, len(names))
        flows.augment([0], [1, *third])
        flows.augment(third, [1])
        self._keep_shore(minor, names, 0, SOURCES)
        self._keep_shore(minor, names, 1, SINKS)
        machine.run(keep_flow, flows.net, support, 0)
        if not third:
            self._add_paths(minor, names, support.flow, [0])
            return
        flows.augment(third, [0, 1])
        self._keep_shore(minor, names, 2, SOURCES)
        machine.run(keep_flow, flows.net, support, 1)
        halves = machine.full(len(minor.tails)), machine.full(len(minor.tails))
        machine.run(make_inner_eulerian, flows.net, minor, support)
        machine.run(sum_and_difference, flows.net, minor, support, *halves)
        for flow in halves:
            self._add_paths(minor, names, flow, range(3))
        self.count["triangles"] += 1

    def _keep_shore(self, minor: Minor, names: list[int], place: int, side: int) -> None:
        if names[place] < self.classes:
            inner = self.flows.reachable([place], side) - {place}
            self.shores[names[place]] = [int(minor.vertex[node]) for node in inner]

    def _lock_crossing(self, minor: Minor, plan: Plan) -> None:
        alone = [name for name in plan.names if name in self.alone or name >= self.classes]
        sets = [*plan.crossing, *(frozenset([name]) for name in alone)]
        support = new_support(self.machine, minor, len(sets))
        for index, members in enumerate(sets):
            self._separate(plan.names, members)
            self.machine.run(keep_flow, self.flows.net, support, index)
        is_member = [int(name in members) for members in sets for name in plan.names]
        flows = commodities(self.machine, self.flows.net, minor, support, is_member, self.count)
        for source, flow in enumerate(flows):
            self._add_paths(minor, plan.names, flow, [source])

    def _add_paths(self, minor: Minor, names: list[int], flow: Ints, starts: Iterable[int]) -> None:
        paths = paths_of(self.machine, self.flows.net, minor, flow, starts, self.walker)
        for start, end, edges, amount in paths:
            self.strands.add(names[start], names[end], edges, amount)

    def _routes(self) -> Iterator[Route]:
        tails, heads, class_of = self.supply.tails, self.supply.heads, self.class_of
        for strand in self.strands:
            first, last = strand.edges[0], strand.edges[-1]
            start = tails[first] if class_of.get(tails[first]) == strand.start else heads[first]
            end = tails[last] if class_of.get(tails[last]) == strand.end else heads[last]
            yield Route(start, end, strand.edges, strand.amount)


def _classes(supply: Supply, family: Family) -> dict[int, int]:
    holders: dict[int, list[int]] = {terminal: [] for terminal in supply.terminals}
    for index, members in enumerate(family):
        for terminal in members:
            holders[terminal].append(index)
    names: dict[tuple[int, ...], int] = {}
    return {t: names.setdefault(tuple(held), len(names)) for t, held in holders.items()}
