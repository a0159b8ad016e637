"""The auction's entry: choose a machine, and run the phases."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import count as counting

from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Machine, choose_machine
from tightcut.solvers.matchings.assignment import AssignmentTask, HallSet, PricedAssignment
from tightcut.solvers.matchings.auction import bidding, settling, updates
from tightcut.solvers.matchings.auction.market import (
    COUNTERS,
    Auction,
    Market,
    Source,
    new_auction,
    new_market,
)

LARGE = 3000
"""From this many edges on, the kernels are compiled."""
SHRINK = 8
"""Each phase divides ε by this."""
PATIENCE = 10
"""Prices are updated when the bids have read each offer this often, on average."""
HEADROOM = 16
"""The first ceiling on prices, in multiples of the rows times the spread of the costs."""


class _TooDear(Exception):
    """A price has passed the ceiling under which nothing can overflow."""


def cheapest_assignment(task: AssignmentTask, count: Counters) -> PricedAssignment | HallSet:
    """The task must have as many rows as columns."""
    extremes = min(task.costs, default=0), max(task.costs, default=0)
    for attempt in counting():
        machine, ceiling = _machine_and_ceiling(len(task.tails), len(task.rows), extremes, attempt)
        with suppress(_TooDear):
            return _Run(machine, task, extremes, ceiling).solve(count)
    raise AssertionError("unreachable")


def _machine_and_ceiling(
    m: int, rows: int, extremes: Sequence[int], attempt: int = 0
) -> tuple[Machine, int]:
    """No number passes four times the ceiling, but for the least cost that the duals get back."""
    least, greatest = extremes
    ceiling = HEADROOM * (rows + 1) ** 2 * (greatest - least + 1) << 32 * attempt
    largest = 8 * ceiling + 2 * max(abs(least), abs(greatest))
    return choose_machine(is_large=m >= LARGE, largest_number=largest), ceiling


def warm_up(m: int, rows: int, extremes: Sequence[int]) -> None:
    """Load the kernels for m edges whose least and greatest costs are `extremes`."""
    machine, _ = _machine_and_ceiling(m, rows, extremes)
    _warm_up_on(machine)


@cache
def _warm_up_on(machine: Machine) -> None:
    """The row without an edge calls for an update."""
    for m in (0, 1) if machine.is_compiled else ():
        task = AssignmentTask(2, [0] * m, [1] * m, [0] * m, [0])
        _Run(machine, task, (0, 0), ceiling=100).solve(Counters())


class _Run:
    def __init__(
        self, machine: Machine, task: AssignmentTask, extremes: Sequence[int], ceiling: int
    ) -> None:
        self.machine = machine
        self.task = task
        self.ceiling = ceiling
        size, small = len(task.rows), machine.small_array
        least, greatest = extremes
        ends = small(task.tails), small(task.heads)
        self.source = Source(*ends, machine.array(task.costs), small(task.rows), least, size + 1)
        self.widest = max(1, greatest - least) * self.source.unit
        self.market: Market = new_market(machine, self.source)
        self.auction: Auction = new_auction(machine, size)
        self.search: updates.Search | None = None

    def solve(self, count: Counters) -> PricedAssignment | HallSet:
        found = self._run_phases()
        count.update(dict(zip(COUNTERS, self.machine.to_list(self.auction.tally), strict=False)))
        return found

    def _run_phases(self) -> PricedAssignment | HallSet:
        machine, market, auction, unit = self.machine, self.market, self.auction, self.source.unit
        out = settling.new_settlement(machine, market, self.source)
        epsilon = self.widest
        while True:
            epsilon = max(1, epsilon // SHRINK)
            if crowd := self._run_phase(epsilon):
                return crowd
            if epsilon <= unit and machine.run(settling.settle, market, auction, out, unit):
                break
        machine.run(settling.read_off, self.source, market, auction, out)
        return PricedAssignment(machine.to_list(out.edges), machine.to_list(out.dual))

    def _run_phase(self, epsilon: int) -> HallSet | None:
        machine, market, auction, ceiling = self.machine, self.market, self.auction, self.ceiling
        machine.run(bidding.begin_phase, market, auction, epsilon)
        limits = epsilon, self.widest, ceiling, PATIENCE * len(market.column)
        while (outcome := machine.run(bidding.bid, market, auction, *limits)) == bidding.DRAGS_ON:
            search = self.search = self.search or updates.new_search(machine, market)
            outcome = machine.run(updates.update_prices, market, auction, search, epsilon, ceiling)
            if outcome == updates.STUCK:
                is_reached = machine.to_list(search.is_reached)
                return HallSet([v for row, v in enumerate(self.task.rows) if not is_reached[row]])
            if outcome == updates.TOO_DEAR:
                raise _TooDear
        if outcome == bidding.TOO_DEAR:
            raise _TooDear
        return None
