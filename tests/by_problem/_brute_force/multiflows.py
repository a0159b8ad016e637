"""Tiny supply graphs, their cuts, and plain facts about paths."""

import math
from collections import Counter
from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph, label_in, subsets


def draw_supply(rng, most_vertices=6):
    fields = draw_graph(rng, most_vertices, 9)
    if len(fields["vertices"]) < 4:
        fields = draw_graph(rng, most_vertices, 9)
    count = len(fields["vertices"])
    fields["terminals"] = rng.sample(fields["vertices"], count - rng.randint(0, count // 2))
    return fields


def degree(rows, vertex):
    return sum(weight for u, v, weight in rows if (u == vertex) != (v == vertex))


def make_inner_eulerian(fields, rng):
    for vertex in fields["vertices"]:
        if vertex not in fields["terminals"] and degree(fields["edges"], vertex) % 2 == 1:
            fields["edges"].append([vertex, rng.choice(fields["terminals"]), 1])


def draw_limit(fields, terminal, rng):
    """Return an amount with the parity of the terminal's degree, and no larger."""
    full = degree(fields["edges"], terminal)
    return full - 2 * rng.randint(0, int(full // 2))


def draw_partition(terminals, rng):
    parts = [[] for _ in range(rng.choice([2, 2, 3, 3, 9]))]
    for terminal in terminals:
        rng.choice(parts).append(terminal)
    return [part for part in parts if part]


def maybe_integral(fields, rng, amounts=(), *, free=()):
    """Ask for whole amounts in some instances where the theorems promise them.

    `amounts` holds a pair (vertex, amount) for what ends there; `free` vertices have any parity.
    """
    rows = fields["edges"] + [[vertex, None, amount] for vertex, amount in amounts]
    is_whole = all(Fraction(weight).denominator == 1 for _, _, weight in rows)
    is_even = all(degree(rows, v) % 2 == 0 for v in fields["vertices"] if v not in free)
    return fields | {"integral": True} if is_whole and is_even and rng.random() < 0.4 else fields


def usable(instance, amount):
    """Return what paths can use of an amount.

    With `integral`, the cuts of these give the optimum if the parity is right, and else a bound.
    """
    return math.floor(amount) if instance.get("integral") else amount


def supply(instance):
    return [[u, v, usable(instance, capacity)] for u, v, capacity in instance["edges"]]


def cuts(rows, vertices):
    """Return the weight that leaves each set of vertices."""
    return {
        shore: sum(weight for u, v, weight in rows if (u in shore) != (v in shore))
        for shore in map(frozenset, subsets(vertices))
    }


def routed(instance, answer):
    """Return the amount between each pair of ends, or None if the paths are not paths that fit."""
    rows, load, between = instance["edges"], Counter(), Counter()
    for path in answer["solution"]["paths"]:
        start, end = (label_in(instance, label) for label in path["ends"])
        here, amount = start, Fraction(str(path["amount"]))
        for position in path["edges"]:
            u, v, _ = rows[position]
            if position < 0 or here not in (u, v):
                return None
            here = v if here == u else u
            load[position] += amount
        if here != end or amount < 0 or (instance.get("integral") and amount.denominator > 1):
            return None
        between[frozenset([start, end])] += amount
    return between if all(load[e] <= rows[e][2] for e in load) else None


def ending_at(between, terminal):
    return sum(amount for ends, amount in between.items() if terminal in ends)
