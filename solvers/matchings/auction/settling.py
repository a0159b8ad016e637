"""From a complete assignment and its prices to exact duals, if it is cheapest.

Prices are rounded down to whole units, and then raised wherever some row would rather have another
column. Along a chain of rows, rounding loses less than one unit and each row ε. So with ε = 1 no
price is raised twice, and settling cannot fail. With a larger ε it is worth a short try.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.matchings.auction.market import NONE, OPERATIONS, Auction, Market, Source

_MOST_PASSES = 3
"""How often each offer may be read, on average. Twice is enough for ε = 1."""


class Settlement(NamedTuple):
    price: Ints  # price[column], a multiple of the unit.
    stack: Ints  # The rows that may prefer another column at these prices.
    is_stacked: Ints  # is_stacked[row].
    dual: Ints  # dual[vertex]: the result.
    is_chosen: Ints  # is_chosen[edge]: the result.
    edges: Ints  # The chosen edges, in increasing order.


def new_settlement(machine: Machine, market: Market, source: Source) -> Settlement:
    size, small = len(market.first) - 1, machine.small_full
    return Settlement(
        price=machine.full(size),
        stack=small(size),
        is_stacked=small(size),
        dual=machine.full(len(market.row_of)),
        is_chosen=small(len(source.tails)),
        edges=small(len(source.rows)),
    )


@kernel
def settle(market: Market, auction: Auction, out: Settlement, unit: int) -> bool:
    """Look for prices at which no row prefers another column, and say whether they were found."""
    size = len(out.price)
    for index in range(size):
        out.price[index] = auction.price[index] - auction.price[index] % unit
        out.stack[index] = size - 1 - index
        out.is_stacked[index] = 1
    scanned = 0
    while size and scanned <= _MOST_PASSES * len(market.column):
        size -= 1
        row = out.stack[size]
        out.is_stacked[row] = 0
        held = auction.held[row]
        pays = market.cost[held] + out.price[market.column[held]]
        scanned += market.first[row + 1] - market.first[row]
        for offer in range(market.first[row], market.first[row + 1]):
            column = market.column[offer]
            if market.cost[offer] + out.price[column] < pays:
                out.price[column] = pays - market.cost[offer]
                if not out.is_stacked[auction.owner[column]]:
                    out.is_stacked[auction.owner[column]] = 1
                    out.stack[size] = auction.owner[column]
                    size += 1
    auction.tally[OPERATIONS] += scanned
    return size == 0


@kernel
def read_off(source: Source, market: Market, auction: Auction, out: Settlement) -> None:
    """A row's dual is what it pays, and a column's is minus its price."""
    for vertex in range(len(out.dual)):
        row = market.row_of[vertex]
        if row == NONE:
            out.dual[vertex] = -out.price[market.column_of[vertex]] // source.unit
        else:
            held = auction.held[row]
            pays = market.cost[held] + out.price[market.column[held]]
            out.dual[vertex] = pays // source.unit + source.least
            out.is_chosen[market.edge[held]] = 1
    count = 0
    for edge in range(len(out.is_chosen)):
        if out.is_chosen[edge]:
            out.edges[count] = edge
            count += 1
