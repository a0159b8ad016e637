"""Right answers as a solver that computes in doubles would give them."""

import math
from fractions import Fraction

import tightcut
from tightcut._judging import assess_here

AMOUNTS = {"value", "flow", "distances", "amount", "weight", "capacity"}


def judged(instance, reply):
    return assess_here(instance, tightcut.solve(instance, lambda _: reply))


def right_reply(instance):
    """Return the proved answer with its solution, but without its certificate."""
    answer = tightcut.solve(instance)
    reply = {"status": answer.status, "value": answer.value, "solution": answer.solution}
    return {name: part for name, part in reply.items() if part is not None}


def with_amounts(node, change, is_amount=False):
    """Copy a reply with each amount changed. Positions and vertices stay as they are."""
    if isinstance(node, dict):
        return {key: with_amounts(part, change, key in AMOUNTS) for key, part in node.items()}
    if isinstance(node, list | tuple):
        return [with_amounts(part, change, is_amount) for part in node]
    return change(node) if is_amount and isinstance(node, int | Fraction) else node


def noisy(rng):
    """Return a rounding that may be off by one in the last place, unless it has no need to be."""

    def rounded(number):
        double = float(number)
        return double if double == number else math.nextafter(double, rng.choice([0, 2 * double]))

    return rounded
