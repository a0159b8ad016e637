"""A square assignment problem, and the state of the auction on it.

If the task has more columns than rows, the market is the task beside its mirror image, in which
rows and columns change places. Each of the task's columns is joined to its own image at cost 0, and
takes that edge if it is left out. Both halves of a cheapest assignment are then cheapest.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1


class Source(NamedTuple):
    tails: Ints
    heads: Ints
    costs: Ints
    rows: Ints  # The vertices to cover.
    least: int  # The least cost. It is taken off all, so that none is negative.
    unit: int  # What the costs are then multiplied by: more than the market has rows.


class Market(NamedTuple):
    """An *offer* is an edge from a row to a column. Nothing here changes once it is built."""

    row_of: Ints  # row_of[vertex]: the row that it or its image is, or NONE.
    column_of: Ints  # column_of[vertex]: the same for columns.
    first: Ints  # first[row] to first[row + 1] − 1: its offers.
    column: Ints  # column[offer].
    cost: Ints  # cost[offer] ≥ 0, a multiple of the unit.
    edge: Ints  # edge[offer]: its edge of the task, or NONE if it is not in the first half.


class Auction(NamedTuple):
    """Every row that holds a column is content."""

    price: Ints  # price[column] ≥ 0. It only rises.
    owner: Ints  # owner[column]: the row that holds it, or NONE.
    held: Ints  # held[row]: the offer by which it holds a column, or NONE.
    waiting: Ints  # A circular queue of the rows that hold none.
    tally: Ints  # The COUNTERS, then the FRONT and the LENGTH of that queue.


COUNTERS = ("operations", "bids", "updates", "phases")
OPERATIONS, BIDS, UPDATES, PHASES, FRONT, LENGTH = range(6)


def size_of(n: int, rows: int) -> int:
    """Return how many rows the market has, and so how many columns."""
    return rows if 2 * rows == n else n


def new_market(machine: Machine, n: int, source: Source) -> Market:
    size, m, small = size_of(n, len(source.rows)), len(source.tails), machine.small_full
    offers = 2 * m + n - len(source.rows) if size == n else m
    market = Market(
        row_of=small(n, NONE),
        column_of=small(n, NONE),
        first=small(size + 1),
        column=small(offers),
        cost=machine.full(offers),
        edge=small(offers),
    )
    machine.run(build_market, source, market)
    return market


def new_auction(machine: Machine, size: int) -> Auction:
    small = machine.small_full
    unheld = small(size, NONE), small(size, NONE)
    return Auction(machine.full(size), *unheld, small(size), small(LENGTH + 1))


@kernel
def build_market(source: Source, market: Market) -> None:
    """Offers are counted in one pass, and placed in a second."""
    row_of, column_of, first = market.row_of, market.column_of, market.first
    is_mirrored = len(first) - 1 > len(source.rows)
    _number(source, market, is_mirrored)
    for is_placing in (False, True):
        for edge in range(len(source.tails)):
            u, v = source.tails[edge], source.heads[edge]
            if not 0 <= row_of[u] < len(source.rows):
                u, v = v, u
            cost = (source.costs[edge] - source.least) * source.unit
            _offer(market, is_placing, row_of[u], column_of[v], cost, edge)
            if is_mirrored:
                _offer(market, is_placing, row_of[v], column_of[u], cost, NONE)
        for vertex in range(len(row_of)):
            if row_of[vertex] >= len(source.rows):
                _offer(market, is_placing, row_of[vertex], column_of[vertex], 0, NONE)
        if not is_placing:
            for row in range(len(first) - 1):
                first[row + 1] += first[row]


@inlined
def _number(source: Source, market: Market, is_mirrored: bool) -> None:
    """The task's own rows come first."""
    rows = len(source.rows)
    for row in range(rows):
        market.row_of[source.rows[row]] = row
    columns = 0
    for vertex in range(len(market.row_of)):
        if is_mirrored or market.row_of[vertex] == NONE:
            market.column_of[vertex] = columns
            columns += 1
        if is_mirrored and market.row_of[vertex] == NONE:
            market.row_of[vertex] = rows
            rows += 1


@inlined
def _offer(market: Market, is_placing: bool, row: int, column: int, cost: int, edge: int) -> None:
    """Count the offer; or, with `first[row]` at the end of the row's free places, place it."""
    if is_placing:
        offer = market.first[row] = market.first[row] - 1
        market.column[offer] = column
        market.cost[offer] = cost
        market.edge[offer] = edge
    else:
        market.first[row] += 1
