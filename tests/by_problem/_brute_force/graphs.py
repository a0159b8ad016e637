"""Tiny random multigraphs, and plain facts about edge sets."""

from collections import Counter
from fractions import Fraction
from itertools import chain, combinations


def draw_weights(rng):
    """Return a function that draws non-negative weights from one random regime."""
    return rng.choice(
        [
            lambda: 1,
            lambda: rng.randint(0, 2),
            lambda: rng.randint(0, 9),
            lambda: rng.randint(1, 50),
            lambda: Fraction(rng.randint(0, 12), rng.randint(1, 4)),
            lambda: rng.randint(1, 3) * 2**70 + rng.randint(0, 3),
        ]
    )


def draw_graph(rng, most_vertices=6, most_edges=9, key="edges", negative=0.0):
    """Loops, parallel edges, isolated vertices and several components all occur."""
    n, weight = rng.randint(1, most_vertices), draw_weights(rng)
    labels = rng.choice([list(range(n)), rng.sample(range(20), n), list("abcdefghijkl"[:n])])
    rows = [
        [rng.choice(labels), rng.choice(labels), weight() * (-1 if rng.random() < negative else 1)]
        for _ in range(rng.randint(0, most_edges))
    ]
    return {"vertices": labels, key: rows}


def subsets(items):
    items = list(items)
    return chain.from_iterable(combinations(items, k) for k in range(len(items) + 1))


def label_in(instance, label):
    """Return the instance's own spelling of a label: 1 and "1" are one vertex."""
    return next(v for v in instance["vertices"] if str(v) == str(label))


def degrees(rows):
    return Counter(end for row in rows for end in row[:2])


def odd_ends(rows):
    return {vertex for vertex, degree in degrees(rows).items() if degree % 2}


def total(rows):
    return sum(row[2] for row in rows)


def reached(rows, start):
    found = {start}
    for _ in rows:
        found |= {end for row in rows if found & set(row[:2]) for end in row[:2]}
    return found


def join_lengths(rows):
    """Return the shortest T-join for every T that has one, by trying each edge in and out."""
    shortest = {frozenset(): 0}
    for u, v, length in rows:
        for odd, so_far in list(shortest.items()):
            flipped = odd ^ {u} ^ {v}
            shortest[flipped] = min(so_far + length, shortest.get(flipped, so_far + length))
    return shortest
