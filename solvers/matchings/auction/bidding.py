"""One phase of the auction."""

from tightcut.solvers.machine import inlined, kernel
from tightcut.solvers.matchings.auction.market import (
    BIDS,
    LENGTH,
    NONE,
    OPERATIONS,
    PHASES,
    Auction,
    Market,
)

ALL_CONTENT, DRAGS_ON, TOO_DEAR = range(3)
WINDOW = 16
"""How many rows on top of the stack bid in turn. An outbid row takes the bidder's place, so each
place follows one chain of neighbours, which stay in the cache; and several chains let the processor
wait for memory on all at once."""


@kernel
def begin_phase(market: Market, auction: Auction, epsilon: int) -> None:
    """Take the column from each row that the smaller ε leaves discontent, and stack those rows."""
    waiting = 0
    for row in range(len(auction.held)):
        held = auction.held[row]
        if held != NONE:
            limit = market.cost[held] + auction.price[market.column[held]] - epsilon
            is_content = True
            for offer in range(market.first[row], market.first[row + 1]):
                is_content &= market.cost[offer] + auction.price[market.column[offer]] >= limit
            if is_content:
                continue
            auction.owner[market.column[held]] = NONE
            auction.held[row] = NONE
        auction.waiting[waiting] = row
        waiting += 1
    auction.tally[LENGTH] = waiting
    auction.tally[PHASES] += 1
    auction.tally[OPERATIONS] += len(market.column)


@kernel
def bid(
    market: Market, auction: Auction, epsilon: int, widest: int, ceiling: int, patience: int
) -> int:
    """Let the waiting rows bid until ALL_CONTENT.

    Pause if that DRAGS_ON past `patience` offers, or a row has none. Give up if a price is TOO_DEAR
    for `ceiling`. No bid raises a price by more than `widest`, or ε if that is more.
    """
    waiting, tally = auction.waiting, auction.tally
    length = place = tally[LENGTH]
    scanned = bids = 0
    outcome = ALL_CONTENT
    while length:
        place = place - 1 if place > max(0, length - WINDOW) else length - 1
        row = waiting[place]
        offers = market.first[row + 1] - market.first[row]
        if scanned > patience or not offers:
            outcome = DRAGS_ON
            break
        scanned += offers
        bids += 1
        offer, margin = _best_offer(market, auction, row, widest)
        column = market.column[offer]
        auction.price[column] += max(margin, epsilon)
        if auction.price[column] > ceiling:
            return TOO_DEAR
        outbid = auction.owner[column]
        auction.owner[column] = row
        auction.held[row] = offer
        if outbid == NONE:
            length -= 1
            waiting[place] = waiting[length]
        else:
            auction.held[outbid] = NONE
            waiting[place] = outbid
    tally[LENGTH] = length
    tally[BIDS] += bids
    tally[OPERATIONS] += scanned
    return outcome


@inlined
def _best_offer(market: Market, auction: Auction, row: int, widest: int) -> tuple[int, int]:
    """Return the row's cheapest offer, and by how much it beats the next, up to `widest`."""
    best = market.first[row]
    cheapest = market.cost[best] + auction.price[market.column[best]]
    second = cheapest + widest
    for offer in range(best + 1, market.first[row + 1]):
        total = market.cost[offer] + auction.price[market.column[offer]]
        second = min(second, max(total, cheapest))
        best = offer if total < cheapest else best
        cheapest = min(cheapest, total)
    return best, min(second - cheapest, widest)
