"""Global price updates, as in Goldberg and Kennedy's "Global price updates help".

Left to itself, a row far from any free column finds one by a random walk of bids. An update raises
each price by its column's distance from the free ones, so that the bids follow shortest paths.
"""

from typing import NamedTuple

from tightcut.solvers.kernels import heap
from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.matchings.auction.market import (
    LENGTH,
    NONE,
    OPERATIONS,
    UPDATES,
    Auction,
    Market,
)

UPDATED, STUCK, TOO_DEAR = range(3)


class Search(NamedTuple):
    """Dijkstra's search, backwards from the free columns. An *entry* is an offer, by column."""

    first: Ints  # first[column] to first[column + 1] − 1: its entries.
    row: Ints  # row[entry].
    cost: Ints  # cost[entry].
    floor: Ints  # floor[row]: no more than it would pay for any column.
    is_reached: Ints  # is_reached[row]: its distance is final, and is its key in `queue`.
    queue: heap.Heap  # Of the rows.


def new_search(machine: Machine, market: Market) -> Search:
    size, offers, small = len(market.first) - 1, len(market.column), machine.small_full
    search = Search(
        first=small(size + 1),
        row=small(offers),
        cost=machine.full(offers),
        floor=machine.full(size),
        is_reached=small(size),
        queue=heap.new_heap(machine, size),
    )
    machine.run(sort_by_column, market, search)
    return search


@kernel
def sort_by_column(market: Market, search: Search) -> None:
    for column in market.column:
        search.first[column] += 1
    for column in range(len(search.floor)):
        search.first[column + 1] += search.first[column]
    for row in range(len(search.floor)):
        for offer in range(market.first[row], market.first[row + 1]):
            column = market.column[offer]
            search.first[column] -= 1
            entry = search.first[column]
            search.row[entry] = row
            search.cost[entry] = market.cost[offer]


@kernel
def update_prices(
    market: Market, auction: Auction, search: Search, epsilon: int, ceiling: int
) -> int:
    """Raise the prices as far as keeps every row content and the free columns' as they are.

    If a waiting row cannot reach a free column, return STUCK: the rows that are not `is_reached`
    then outnumber their neighbours. O(m log n).
    """
    _set_floors(market, auction, search, epsilon)
    heap.clear(search.queue)
    for column in range(len(auction.owner)):
        if auction.owner[column] == NONE:
            _relax(auction, search, column, 0)
    unreached = auction.tally[LENGTH]
    distance = 0
    while unreached:
        if heap.is_empty(search.queue):
            return STUCK
        distance = heap.top_key(search.queue)
        if distance > ceiling:
            return TOO_DEAR
        row = heap.pop(search.queue)
        search.is_reached[row] = 1
        if auction.held[row] == NONE:
            unreached -= 1
        else:
            _relax(auction, search, market.column[auction.held[row]], distance)
    auction.tally[UPDATES] += 1
    auction.tally[OPERATIONS] += 2 * len(market.column)
    for column in range(len(auction.owner)):
        row = auction.owner[column]
        if row != NONE:
            auction.price[column] += search.queue.key[row] if search.is_reached[row] else distance
            if auction.price[column] > ceiling:
                return TOO_DEAR
    return UPDATED


@kernel
def _set_floors(market: Market, auction: Auction, search: Search, epsilon: int) -> None:
    """A floor is 1 under the cheapest offer, so that of two equal ways the one of fewer rows wins.

    It is never more than ε under what the row pays, which keeps the row content. To take all of
    that room would leave nearly every row discontent in the next phase.
    """
    for row in range(len(auction.held)):
        search.is_reached[row] = 0
        for offer in range(market.first[row], market.first[row + 1]):
            total = market.cost[offer] + auction.price[market.column[offer]] - 1
            if offer == market.first[row] or total < search.floor[row]:
                search.floor[row] = total
        held = auction.held[row]
        if held != NONE:
            pays = market.cost[held] + auction.price[market.column[held]]
            search.floor[row] = max(search.floor[row], pays - epsilon)


@kernel
def _relax(auction: Auction, search: Search, column: int, distance: int) -> None:
    queue = search.queue
    for entry in range(search.first[column], search.first[column + 1]):
        row = search.row[entry]
        if not search.is_reached[row]:
            further = distance + search.cost[entry] + auction.price[column] - search.floor[row]
            if not heap.contains(queue, row) or further < queue.key[row]:
                heap.push(queue, row, further)
