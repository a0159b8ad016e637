"""Cuts and flows of a tiny network, of arcs or of edges."""

from collections import Counter
from fractions import Fraction

from by_problem._brute_force.graphs import label_in, subsets


def rows_of(instance):
    return instance.get("arcs", instance.get("edges"))


def leaving(instance, shore):
    rows = rows_of(instance)
    both_ways = rows if "arcs" in instance else rows + [[v, u, c] for u, v, c in rows]
    return sum(c for u, v, c in both_ways if u in shore and v not in shore)


def is_shore(instance, shore):
    holds_source = "source" not in instance or instance["source"] in shore
    is_proper = 0 < len(shore) < len(instance["vertices"])
    return is_proper and holds_source and instance.get("sink") not in shore


def lightest(instance):
    shores = [set(s) for s in subsets(instance["vertices"]) if is_shore(instance, s)]
    return min((leaving(instance, shore) for shore in shores), default=None)


def is_cut(instance, labels, value):
    shore = {label_in(instance, label) for label in labels}
    return is_shore(instance, shore) and leaving(instance, shore) == Fraction(value)


def outflows(rows, flow):
    """Return the vertices that more leaves than enters, or less, and by how much."""
    net = Counter()
    for row, amount in zip(rows, flow, strict=True):
        net[row[0]] += amount
        net[row[1]] -= amount
    return {vertex: amount for vertex, amount in net.items() if amount}
