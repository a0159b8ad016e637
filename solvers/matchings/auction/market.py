"""A square assignment problem, and the state of the auction on it."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1


class Source(NamedTuple):
    """A bipartite multigraph with as many rows as columns."""

    tails: Ints  # tails[edge]: either of its ends.
    heads: Ints  # heads[edge]: the other.
    costs: Ints  # costs[edge], of any sign.
    rows: Ints  # rows[row]: its vertex. All the other vertices are columns.
    least: int  # The least cost. It is taken off all, so that none is negative.
    unit: int  # What the costs are then multiplied by: more than there are rows.


class Market(NamedTuple):
    """An *offer* is an edge from a row to a column. Nothing here changes once it is built."""

    row_of: Ints  # row_of[vertex]: the row that it is, or NONE.
    column_of: Ints  # column_of[vertex]: the column that it is, or NONE.
    first: Ints  # first[row] to first[row + 1] − 1: its offers.
    column: Ints  # column[offer].
    cost: Ints  # cost[offer] ≥ 0, a multiple of the unit.
    edge: Ints  # edge[offer]: its edge of the source.


class Auction(NamedTuple):
    """Every row that holds a column is content."""

    price: Ints  # price[column] ≥ 0. It only rises.
    owner: Ints  # owner[column]: the row that holds it, or NONE.
    held: Ints  # held[row]: the offer by which it holds a column, or NONE.
    waiting: Ints  # A stack of the rows that hold none.
    tally: Ints  # The COUNTERS, then the LENGTH of that stack.


COUNTERS = ("operations", "bids", "updates", "phases")
OPERATIONS, BIDS, UPDATES, PHASES, LENGTH = range(5)


def new_market(machine: Machine, source: Source) -> Market:
    size, m, small = len(source.rows), len(source.tails), machine.small_full
    market = Market(
        row_of=small(2 * size, NONE),
        column_of=small(2 * size, NONE),
        first=small(size + 1),
        column=small(m),
        cost=machine.full(m),
        edge=small(m),
    )
    machine.run(build_market, source, market)
    return market


def new_auction(machine: Machine, size: int) -> Auction:
    small = machine.small_full
    return Auction(
        price=machine.full(size),
        owner=small(size, NONE),
        held=small(size, NONE),
        waiting=small(size),
        tally=small(LENGTH + 1),
    )


@kernel
def build_market(source: Source, market: Market) -> None:
    """Sort the edges by row. Until that is done, `first[row]` is the end of its free places."""
    _number(source, market)
    for edge in range(len(source.tails)):
        market.first[_at_either_end(source, edge, market.row_of)] += 1
    for row in range(len(source.rows)):
        market.first[row + 1] += market.first[row]
    for edge in range(len(source.tails)):
        row = _at_either_end(source, edge, market.row_of)
        market.first[row] -= 1
        offer = market.first[row]
        market.column[offer] = _at_either_end(source, edge, market.column_of)
        market.cost[offer] = (source.costs[edge] - source.least) * source.unit
        market.edge[offer] = edge


@inlined
def _number(source: Source, market: Market) -> None:
    for row in range(len(source.rows)):
        market.row_of[source.rows[row]] = row
    columns = 0
    for vertex in range(len(market.row_of)):
        if market.row_of[vertex] == NONE:
            market.column_of[vertex] = columns
            columns += 1


@inlined
def _at_either_end(source: Source, edge: int, number_of: Ints) -> int:
    """Return the number that one end of the edge has, the other having NONE."""
    number: int = max(number_of[source.tails[edge]], number_of[source.heads[edge]])
    return number
