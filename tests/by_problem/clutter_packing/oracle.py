from fractions import Fraction
from itertools import combinations

from by_problem._brute_force.graphs import draw_weights
from by_problem._brute_force.packings import is_packing, minimal_sets, most_disjoint, usable


def draw(rng):
    n, weight = rng.randint(1, 5), draw_weights(rng)
    sizes = rng.choice([[2], [2, 2, 3], [1, 2, 3], [0, 1, 2, 2, 2, 3, 3, 4]])
    members = [rng.sample(range(n), min(n, rng.choice(sizes))) for _ in range(rng.randint(0, 5))]
    instance = {"problem": "clutter-packing", "members": members}
    if rng.random() < 0.15:
        weights = [Fraction(rng.randint(1, 7), 2) for _ in range(n)]
        return instance | {"weights": weights, "integral": True}
    return instance | {"weights": [weight() for _ in range(n)]}


def _solved(rows):
    """Solve a square system, given as rows that end in their right-hand side; None if singular."""
    for column in range(len(rows)):
        pivot = next((row for row in rows[column:] if row[column]), None)
        if pivot is None:
            return None
        rows.pop(rows.index(pivot, column))
        rows = [
            [a * pivot[column] - b * r[column] for a, b in zip(r, pivot, strict=True)] for r in rows
        ]
        rows.insert(column, pivot)
    return [Fraction(row[-1], row[i]) for i, row in enumerate(rows)]


def _vertex_values(members, capacities):
    """Yield the value of every vertex of the packing polytope."""
    for size in range(len(members) + 1):
        for used in combinations(members, size):
            for full in combinations(range(len(capacities)), size):
                y = _solved([[*(int(e in m) for m in used), capacities[e]] for e in full])
                if y is not None and min(y, default=0) >= 0:
                    loads = (
                        (sum(w for m, w in zip(used, y, strict=True) if e in m), capacity)
                        for e, capacity in enumerate(capacities)
                    )
                    if all(load <= capacity for load, capacity in loads):
                        yield sum(y)


def best(instance):
    members, capacities = minimal_sets(instance["members"]), usable(instance, instance["weights"])
    if frozenset() in members:
        return "unbounded", None
    fractional = max(_vertex_values(members, capacities))
    if not instance.get("integral"):
        return "optimal", fractional
    value = most_disjoint(members, capacities)
    return "optimal" if value + 1 > fractional else "feasible", value


def is_valid(instance, answer):
    members = list(map(set, instance["members"]))
    return is_packing(instance, answer, instance["weights"], lambda member: set(member) in members)
