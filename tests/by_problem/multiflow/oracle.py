"""The cheapest admissible subpartition, by trying them all."""

from fractions import Fraction
from functools import cache
from itertools import combinations

from by_problem._brute_force.multiflows import (
    cuts,
    draw_partition,
    draw_supply,
    make_inner_eulerian,
    maybe_integral,
    routed,
    supply,
    usable,
)


def draw(rng):
    fields = {"problem": "multiflow", **draw_supply(rng)}
    if rng.random() < 0.5:
        make_inner_eulerian(fields, rng)
    form = rng.choice(["partitions", "partitions", "demand_edges", "all pairs"])
    if form != "all pairs":
        fields["partitions"] = [draw_partition(fields["terminals"], rng) for _ in "AB"]
    if form == "demand_edges":
        fields["demand_edges"] = [list(pair) for pair in demands(fields)]
        del fields["partitions"]
    return maybe_integral(fields, rng, free=fields["terminals"])


def demands(instance):
    if "demand_edges" in instance:
        return instance["demand_edges"]
    parts = [part for parts in instance.get("partitions", ()) for part in parts]
    pairs = combinations(instance["terminals"], 2)
    return [(s, t) for s, t in pairs if not any(s in part and t in part for part in parts)]


def best(instance):
    pairs, terminals = demands(instance), instance["terminals"]
    stable = [
        (shore, cut)
        for shore, cut in cuts(supply(instance), instance["vertices"]).items()
        if not any(s in shore and t in shore for s, t in pairs)
    ]

    @cache
    def cheapest(taken):
        for terminal in terminals:
            if terminal not in taken:
                fitting = (row for row in stable if terminal in row[0] and taken.isdisjoint(row[0]))
                return min(cut + cheapest(taken | shore) for shore, cut in fitting)
        return 0

    return "optimal", usable(instance, Fraction(cheapest(frozenset()), 2))


def is_valid(instance, answer):
    between = routed(instance, answer)
    if between is None or not set(between) <= set(map(frozenset, demands(instance))):
        return False
    return sum(between.values()) == Fraction(str(answer["value"]))
