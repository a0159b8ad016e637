"""The cut condition, by trying every cut."""

from collections import Counter
from itertools import combinations

from by_problem._brute_force.graphs import draw_graph
from by_problem._brute_force.multiflows import cuts, maybe_integral, routed, supply


def draw(rng):
    """Fewer than nine distinct pairs cannot hold a K5 or a K3,3."""
    fields = draw_graph(rng, 6, 12)
    pairs = list(map(set, combinations(fields["vertices"], 2)))
    banned = rng.sample(pairs, max(0, len(pairs) - 8))
    rows = [row for row in fields["edges"] if set(row[:2]) not in banned]
    demanded = rng.randint(0, (len(rows) + 1) // 2)
    fields |= {
        "problem": "planar-multiflow",
        "edges": rows[demanded:],
        "demands": rows[:demanded],
    }
    ending = [(end, amount) for s, t, amount in rows[:demanded] if s != t for end in (s, t)]
    return maybe_integral(fields, rng, ending)


def best(instance):
    rows = supply(instance) + [[s, t, -amount] for s, t, amount in instance["demands"]]
    fits = min(cuts(rows, instance["vertices"]).values()) >= 0
    return ("feasible" if fits else "infeasible"), None


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    between, wanted = routed(instance, answer), Counter()
    for s, t, amount in instance["demands"]:
        wanted[frozenset([s, t])] += amount
    if between is None:
        return False
    return all(between[ends] == wanted[ends] for ends in {*between, *wanted} if len(ends) == 2)
