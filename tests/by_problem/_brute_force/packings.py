"""Brute force for any packing problem, given all its members and all its covers."""

import math
from fractions import Fraction
from functools import cache


def draw_kind(rng, instance, key, share=0.2):
    """Make that share of the instances integral, with capacities small enough to try everything."""
    if rng.random() >= share:
        return instance
    small = rng.choice([[1], [1, 1, 2], [0, 1, 2, 3], [1, Fraction(3, 2), Fraction(5, 2)]])
    rows = [[*row[:2], rng.choice(small)] for row in instance[key]]
    return instance | {key: rows, "integral": True}


def usable(instance, capacities):
    return [math.floor(c) for c in capacities] if instance.get("integral") else list(capacities)


def minimal_sets(sets):
    sets = set(map(frozenset, sets))
    return sorted((s for s in sets if not any(other < s for other in sets)), key=sorted)


def most_disjoint(members, capacities):
    """Return the size of a largest integral packing."""

    @cache
    def most(first, left):
        if first == len(members):
            return 0
        without = most(first + 1, left)
        if not all(left[e] for e in members[first]):
            return without
        rest = tuple(c - (e in members[first]) for e, c in enumerate(left))
        return max(without, 1 + most(first, rest))

    return most(0, tuple(capacities))


def best_packing(instance, rows, cuts, members):
    """The min–max theorem gives the fractional value. `members()` is called only if integral."""
    capacities = usable(instance, [row[2] for row in rows])
    bound = min((sum(capacities[e] for e in cut) for cut in cuts), default=None)
    if bound is None:
        return "unbounded", None
    if not instance.get("integral") or bound == 0:
        return "optimal", bound
    value = most_disjoint(minimal_sets(members()), capacities)
    return "optimal" if value == bound else "feasible", value


def is_packing(instance, answer, capacities, is_member):
    if answer["status"] == "unbounded":
        return is_member([])
    packing = [(p["members"], Fraction(p["weight"])) for p in answer["solution"]["packing"]]
    return (
        all(set(member) <= set(range(len(capacities))) for member, _ in packing)
        and all(len(set(member)) == len(member) and is_member(member) for member, _ in packing)
        and all(w >= 0 and (w.denominator == 1 or not instance.get("integral")) for _, w in packing)
        and all(sum(w for m, w in packing if e in m) <= c for e, c in enumerate(capacities))
        and sum(w for _, w in packing) == Fraction(answer["value"])
    )


def reached_along(arcs, start):
    found = {start}
    for _ in arcs:
        found |= {head for tail, head, _ in arcs if tail in found}
    return found
