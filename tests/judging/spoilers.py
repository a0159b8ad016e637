"""Solvers that spoil a right answer in one way each, on any problem."""

import json
from collections import Counter
from fractions import Fraction

import tightcut
from tightcut.problems.numbers import jsonable

SPOILERS = ("value", "status", "solution", "rounding", "one_repeat")
_calls = Counter()


def right(data):
    answer = tightcut.solve(data)
    return {name: getattr(answer, name) for name in ("status", "value", "solution")}


def value(data):
    """A value alone, off by one part in a million; or the wrong side of a yes-or-no question."""
    best = right(data)["value"]
    return status(data) if best is None else best + Fraction(abs(best) or 1, 10**6)


def status(data):
    reply = right(data)
    if reply["status"] == "infeasible":
        return {"status": "feasible"}
    return {"status": "feasible" if reply["status"] == "unbounded" else "infeasible"}


def solution(data):
    """The right value, with a solution that has lost its first entry."""
    reply = right(data)
    for name, entries in (reply["solution"] or {}).items():
        if isinstance(entries, list | tuple) and entries:
            return reply | {"solution": reply["solution"] | {name: entries[1:]}}
    return status(data)


def rounding(data):
    """A float with too few digits, as single precision would leave it."""
    best = right(data)["value"]
    return status(data) if best is None else float(best) * (1 + 2**-20) or 2**-20


def one_repeat(data):
    """Wrong on one of three calls for an instance, and on which one depends on the instance."""
    key = json.dumps(jsonable(data))
    _calls[key] += 1
    return value(data) if _calls[key] % 3 == len(key) % 3 else right(data)
