"""Works with the inequalities as x(E(W)) + x(F) ≤ ⌊(b(W) + u(F)) / 2⌋, and never with slacks."""

import math
from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph, label_in, subsets
from by_problem.min_blossom.oracle import cheapest_by_parity, cut_of


def draw(rng):
    """Whole x, then circuits of fractional edges; b is the degree, rounded up."""
    graph = draw_graph(rng, 7, 6)
    labels = graph["vertices"]
    denominator = rng.choice([2, 2, 2, 3, 4, 10, 2**70])
    rows = [[u, v, rng.randint(0, 2)] for u, v, _ in graph["edges"]]
    unused = rng.sample(labels, len(labels))
    for _ in range(rng.randint(0, 3)):
        pool = unused if len(unused) >= 3 and rng.random() < 0.7 else labels
        circuit = rng.sample(pool, min(len(pool), rng.choice([3, 3, 3, 4, 5])))
        unused = [v for v in unused if v not in circuit]
        share = Fraction(rng.randint(1, denominator), denominator) if rng.random() < 0.4 else None
        for i, v in enumerate(circuit):
            part = Fraction(1, 2) if share is None else share if i % 2 else 1 - share
            rows.append([circuit[i - 1], v, part + rng.choice([0, 0, 1])])
    for row in rows if rng.random() < 0.35 else ():
        row[2] -= Fraction(rng.randint(0, 2), 16) if row[2] > Fraction(1, 8) else 0
    bounded = rng.choice([0, 0.5, 1, 1])
    for row in rows:
        row += (
            [math.ceil(row[2]) + rng.choice([0, 0, 0, 0, 1, 2])] if rng.random() < bounded else []
        )
    degree = {v: sum(row[2] * row[:2].count(v) for row in rows) for v in labels}
    b = {v: math.ceil(degree[v]) + (rng.random() < 0.05) for v in labels}
    perfect = b == degree and rng.random() < 0.7
    rng.shuffle(rows)
    return {"problem": "blossom-separation", **graph, "edges": rows, "b": b, "perfect": perfect}


def b_of(instance, inside):
    b = instance["b"]
    return sum(b[v] if isinstance(b, dict) else b for v in inside)


def room(instance, inside):
    """Return b(W) − 2x(E(W))."""
    within = sum(row[2] for row in instance["edges"] if inside.issuperset(row[:2]))
    return b_of(instance, inside) - 2 * within


def best(instance):
    least = 1
    for inside in map(set, subsets(instance["vertices"])):
        choices = [
            [(0, 0)] + [(bound - 2 * row[2], bound) for bound in row[3:]]
            for row in cut_of(instance, inside).values()
        ]
        cheapest = cheapest_by_parity(choices, b_of(instance, inside))
        if 1 in cheapest:
            least = min(least, room(instance, inside) + cheapest[1])
    return "optimal", least


def left_side(instance, blossom):
    """Return None if it is no blossom."""
    inside = {label_in(instance, label) for label in blossom["vertices"]}
    cut = cut_of(instance, inside)
    teeth = [cut.get(edge, ()) for edge in set(blossom["edges"])]
    if any(len(row) != 4 for row in teeth):
        return None
    if (b_of(instance, inside) + sum(row[3] for row in teeth)) % 2 == 0:
        return None
    return room(instance, inside) + sum(row[3] - 2 * row[2] for row in teeth)


def is_valid(instance, answer):
    sides = [left_side(instance, blossom) for blossom in answer["solution"]["violated"]]
    return (
        all(side is not None and side < 1 for side in sides)
        and sides == sorted(sides)
        and min(sides, default=1) == Fraction(answer["value"])
    )
