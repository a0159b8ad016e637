"""A binary heap of the items 0 to n − 1, least key first. For greatest first, negate the keys.

Every function takes the heap, then the item, then the key, and costs O(log n) at most.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

_ABSENT, _TOP = 0, 1
"""Places in the heap. Those below place p are 2p and 2p + 1."""


class Heap(NamedTuple):
    """No place has a smaller key than the place above it."""

    key: Ints  # key[item]: its latest key. It stays when the item leaves.
    place: Ints  # place[item]: where it is, or _ABSENT.
    item_at: Ints  # item_at[place], for the places from _TOP to the size.
    key_at: Ints  # key_at[place] = key[item_at[place]], so that sifting reads neighbouring memory.
    size: Ints  # One entry: how many items there are.


def new_heap(machine: Machine, n: int) -> Heap:
    numbers, small = machine.full, machine.small_full
    return Heap(numbers(n), small(n), small(n + 1), numbers(n + 1), small(1))


@inlined
def is_empty(heap: Heap) -> bool:
    return not heap.size[0]


@inlined
def contains(heap: Heap, item: int) -> bool:
    is_present: bool = heap.place[item] != _ABSENT
    return is_present


@inlined
def top(heap: Heap) -> int:
    """Return an item of least key. The heap must not be empty."""
    item: int = heap.item_at[_TOP]
    return item


@inlined
def top_key(heap: Heap) -> int:
    key: int = heap.key_at[_TOP]
    return key


@kernel
def push(heap: Heap, item: int, key: int) -> None:
    """Put the item in, or give it another key, higher or lower, if it is in already."""
    place = heap.place[item]
    if place == _ABSENT:
        heap.size[0] += 1
        _rise(heap, item, key, heap.size[0])
    elif key <= heap.key_at[place]:
        _rise(heap, item, key, place)
    else:
        _sink(heap, item, key, place)
    heap.key[item] = key


@kernel
def pop(heap: Heap) -> int:
    """Remove an item of least key, and return it. The heap must not be empty."""
    item = top(heap)
    remove(heap, item)
    return item


@inlined
def remove(heap: Heap, item: int) -> None:
    """Take out an item that is in the heap."""
    place = heap.place[item]
    last = heap.size[0]
    heap.size[0] -= 1
    if heap.key_at[last] < heap.key_at[place]:
        _rise(heap, heap.item_at[last], heap.key_at[last], place)
    else:
        _sink(heap, heap.item_at[last], heap.key_at[last], place)
    heap.place[item] = _ABSENT


@kernel
def clear(heap: Heap) -> None:
    """Remove all items, at the cost of their number."""
    for place in range(_TOP, heap.size[0] + 1):
        heap.place[heap.item_at[place]] = _ABSENT
    heap.size[0] = 0


@inlined
def _rise(heap: Heap, item: int, key: int, place: int) -> None:
    while place > _TOP and heap.key_at[place >> 1] > key:
        _put(heap, heap.item_at[place >> 1], heap.key_at[place >> 1], place)
        place >>= 1
    _put(heap, item, key, place)


@inlined
def _sink(heap: Heap, item: int, key: int, place: int) -> None:
    size = heap.size[0]
    while 2 * place <= size:
        below = 2 * place
        if below < size:
            below += heap.key_at[below + 1] < heap.key_at[below]
        if heap.key_at[below] >= key:
            break
        _put(heap, heap.item_at[below], heap.key_at[below], place)
        place = below
    _put(heap, item, key, place)


@inlined
def _put(heap: Heap, item: int, key: int, place: int) -> None:
    heap.item_at[place] = item
    heap.key_at[place] = key
    heap.place[item] = place
