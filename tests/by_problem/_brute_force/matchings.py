"""Every matching of a tiny graph."""

from fractions import Fraction

from by_problem._brute_force.graphs import degrees, total


def best_covers(rows, better):
    """Return the `better` weight of a matching, for each set of vertices that one covers."""
    found = {frozenset(): 0}
    for u, v, weight in rows:
        for covered, so_far in list(found.items()):
            if u != v and covered.isdisjoint((u, v)):
                more = covered | {u, v}
                found[more] = better(so_far + weight, found.get(more, so_far + weight))
    return found


def covered_by(instance, answer):
    """Return the vertices of the answer's matching; None if it is none, or has another weight."""
    rows = [instance["edges"][position] for position in answer["solution"]["edges"]]
    if set(degrees(rows).values()) <= {1} and total(rows) == Fraction(answer["value"]):
        return set(degrees(rows))
    return None
