"""Regressions in what was answered: new failures, and changed values."""

from collections.abc import Iterator
from typing import Any

from tightcut._compare.pairing import Pair, Record, durations
from tightcut.problems.errors import InputError
from tightcut.problems.numbers import ANSWER_DIGITS, read_number

_FAULTS = ("wrong", "crash")
_LIMITS = ("timeout", "memory")
STANDING = ("verified", "unchecked")


def worsened(pair: Pair) -> Iterator[str]:
    """Yield what is wrong with the new record and was not with the old."""
    old, new = pair
    if new["outcome"] in _FAULTS + _LIMITS and new["outcome"] != old["outcome"]:
        yield f"{new['outcome']}, was {old['outcome']}: {new.get('reason')}"
    elif old["outcome"] in STANDING and new["outcome"] in STANDING:
        if not _is_same_claim(old, new):
            yield f"the answer is {_claim(new)}, was {_claim(old)}"
        elif new["lp"] == "disagrees" != old["lp"]:
            yield f"the LP now disagrees: {new.get('lp_reason')}"


def is_fault(record: Record) -> bool:
    return record["outcome"] in _FAULTS


def place(record: Record) -> str:
    return f"{record['solver']} on {record['problem']} {record['instance']}"


def is_near_miss(pair: Pair, timeout: float | None) -> bool:
    """Whether a new time-out follows a solve that already took over half of the same limit."""
    old, new = pair
    taken = durations(old, "times") or durations(old, "seconds")
    return new["outcome"] == "timeout" and timeout is not None and 2 * max([0, *taken]) > timeout


def _claim(record: Record) -> str:
    value = record.get("value")
    return f"{record.get('status')}" + ("" if value is None else f" with value {value}")


def _is_same_claim(old: Record, new: Record) -> bool:
    if old.get("status") != new.get("status"):
        return False
    try:
        before, after = (read_number(each.get("value"), ANSWER_DIGITS) for each in (old, new))
    except InputError:
        return bool(old.get("value") == new.get("value"))
    # Only an unchecked float is stored as it was given. A verified one has the exact value.
    rough: list[Any] = [each for each in (old, new) if each["outcome"] == "unchecked"]
    tolerance = read_number(sum(sum(durations(each, "tolerance")) for each in rough))
    return bool(max(before - after, after - before) <= tolerance * max(before, -before))
