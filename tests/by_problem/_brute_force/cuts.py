"""Every cut of a tiny graph."""

from by_problem._brute_force.graphs import subsets


def capacity(rows, shore):
    return sum(row[2] for row in rows if (row[0] in shore) != (row[1] in shore))


def all_cuts(instance):
    """Return (capacity, shore) for each cut, lightest first."""
    shores = map(set, subsets(instance["vertices"][1:]))
    return sorted(((capacity(instance["edges"], s), s) for s in shores), key=lambda cut: cut[0])


def connectivity(cuts, u, v):
    return next(value for value, shore in cuts if (u in shore) != (v in shore))
