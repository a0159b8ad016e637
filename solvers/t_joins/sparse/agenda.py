"""The event queue: a radix heap whose buckets are doubly linked rings.

Each node owns four ring *items*. Two are alarms. The other two head rings of edge alarms that are
put aside, so that a whole region's can be made due at once, in constant time.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

EDGES, PARKED, REGION, LEANED_ON = range(4)
"""The items of a node: the alarm for its edges, and the alarm and two rings of its region."""
_DIGIT_BITS = 5
_BASE = 1 << _DIGIT_BITS


class Agenda(NamedTuple):
    """An alarm lies in the bucket of the highest digit in which its time differs from now.

    There is a bucket for each position of a digit, its *level*, and each value of that digit. So a
    bucket of level 0 holds one time only, and lower levels hold earlier times.
    """

    after: Ints  # after[item]: the next in its ring. An item in no ring is its own neighbour.
    before: Ints  # before[after[item]] = item.
    time: Ints  # time[_slot(item)]: when the alarm rings. Never earlier than the clock.
    occupied: Ints  # occupied[level]: a bit for each bucket that may hold an alarm.
    clock: Ints  # One entry: now. It never runs backwards.
    first_bucket: int  # The items that head the buckets come after those of the nodes.


def new_agenda(machine: Machine, n: int, latest: int) -> Agenda:
    levels = latest.bit_length() // _DIGIT_BITS + 1
    items = 4 * n + levels * _BASE
    return Agenda(
        after=machine.small_full(items),
        before=machine.small_full(items),
        time=machine.full(2 * n),
        occupied=machine.small_full(levels),
        clock=machine.full(1),
        first_bucket=4 * n,
    )


@kernel
def clear(agenda: Agenda) -> None:
    for item in range(len(agenda.after)):
        agenda.after[item] = agenda.before[item] = item


@inlined
def item_of(node: int, kind: int) -> int:
    return 4 * node + kind


@inlined
def node_of(item: int) -> int:
    return item >> 2


@inlined
def _slot(item: int) -> int:
    """Only every second item is an alarm, and has a time."""
    return item >> 1


@inlined
def time_of(agenda: Agenda, item: int) -> int:
    time: int = agenda.time[_slot(item)]
    return time


@inlined
def note_time(agenda: Agenda, item: int, time: int) -> None:
    """Change what `time_of` says, without putting the alarm in a bucket."""
    agenda.time[_slot(item)] = time


@inlined
def _chain(agenda: Agenda, first: int, second: int) -> None:
    agenda.after[first] = second
    agenda.before[second] = first


@inlined
def cancel(agenda: Agenda, item: int) -> None:
    _chain(agenda, agenda.before[item], agenda.after[item])
    _chain(agenda, item, item)


@inlined
def move(agenda: Agenda, item: int, ring: int) -> None:
    """Take `item` out of its ring, and put it last in `ring`."""
    _chain(agenda, agenda.before[item], agenda.after[item])
    _chain(agenda, agenda.before[ring], item)
    _chain(agenda, item, ring)


@inlined
def set_alarm(agenda: Agenda, item: int, time: int) -> None:
    note_time(agenda, item, time)
    level = 0
    difference = (time ^ agenda.clock[0]) >> _DIGIT_BITS
    while difference:
        level += 1
        difference >>= _DIGIT_BITS
    digit = (time >> (level * _DIGIT_BITS)) & (_BASE - 1)
    agenda.occupied[level] |= 1 << digit
    move(agenda, item, _bucket(agenda, level, digit))


@inlined
def make_due(agenda: Agenda, ring: int) -> None:
    """Let all the alarms of `ring` go off now, after those that are due already."""
    if agenda.after[ring] != ring:
        bucket = present(agenda)
        _chain(agenda, agenda.before[bucket], agenda.after[ring])
        _chain(agenda, agenda.before[ring], bucket)
        _chain(agenda, ring, ring)


@inlined
def next_alarm(agenda: Agenda) -> int:
    """Remove and return the earliest alarm, and set the clock to its time. There must be one."""
    while agenda.after[present(agenda)] == present(agenda):
        _advance(agenda)
    item: int = agenda.after[present(agenda)]
    cancel(agenda, item)
    return item


@inlined
def present(agenda: Agenda) -> int:
    """Return the ring of the alarms that are due now."""
    return _bucket(agenda, 0, agenda.clock[0] & (_BASE - 1))


@inlined
def _bucket(agenda: Agenda, level: int, digit: int) -> int:
    return agenda.first_bucket + level * _BASE + digit


@kernel
def _advance(agenda: Agenda) -> None:
    """Go to the earliest time in the first marked bucket, and sort its alarms by lower digits."""
    level = digit = 0
    while not agenda.occupied[level]:
        level += 1
    while not agenda.occupied[level] >> digit & 1:
        digit += 1
    agenda.occupied[level] ^= 1 << digit
    bucket = _bucket(agenda, level, digit)
    item = agenda.after[bucket]
    if item == bucket:
        return
    earliest = time_of(agenda, item)
    while level and item != bucket:
        earliest = min(earliest, time_of(agenda, item))
        item = agenda.after[item]
    agenda.clock[0] = earliest
    while level and agenda.after[bucket] != bucket:
        item = agenda.after[bucket]
        set_alarm(agenda, item, time_of(agenda, item))
