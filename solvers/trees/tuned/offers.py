"""Pairing heaps of arcs, cheapest first. A heap is named by its top arc, or by NONE if empty.

Keys are kept as differences, so that one subtraction lowers a whole heap, and two heaps meld at
once. Taking the top costs O(log m), amortised.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, inlined, kernel
from tightcut.solvers.paths.arcs import NONE


class Offers(NamedTuple):
    key: Ints  # key[arc]: for a top its unpaid cost; else how much more than its parent's, ≥ 0.
    child: Ints  # child[arc]: its first child, or NONE.
    sibling: Ints  # sibling[arc]: its parent's next child, or NONE. Unused at a top.


@inlined
def meld(offers: Offers, first: int, second: int) -> int:
    if first == NONE:
        return second
    if second == NONE:
        return first
    is_second_less = offers.key[second] < offers.key[first]
    top = second if is_second_less else first
    below = first if is_second_less else second
    offers.key[below] -= offers.key[top]
    offers.sibling[below] = offers.child[top]
    offers.child[top] = below
    return top


@kernel
def without_top(offers: Offers, top: int) -> int:
    """Meld the children in pairs from the first, and then the pairs from the last."""
    pairs = NONE
    waiting = offers.child[top]
    while waiting != NONE:
        first = waiting
        second = offers.sibling[first]
        waiting = NONE if second == NONE else offers.sibling[second]
        pair = meld(offers, first, second)
        offers.sibling[pair] = pairs
        pairs = pair
    heap = NONE
    while pairs != NONE:
        pair = pairs
        pairs = offers.sibling[pair]
        heap = meld(offers, heap, pair)
    if heap != NONE:
        offers.key[heap] += offers.key[top]
    return heap
