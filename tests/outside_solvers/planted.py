"""Solvers with one fault each, and some with none."""

import ctypes
from itertools import combinations

import networkx as nx

import tightcut
from tightcut.testing import declare


def _value(instance, edges):
    return tightcut.solve(instance | {"edges": edges}).value


def last_parallel_wins(instance):
    return _value(instance, list({frozenset(row[:2]): row for row in instance["edges"]}.values()))


def drops_zeros(instance):
    return _value(instance, [row for row in instance["edges"] if row[2]])


@declare(integers=True)
def overflows(instance):
    return _value(instance, [[u, v, ctypes.c_int32(w).value] for u, v, w in instance["edges"]])


def flow_equivalent_tree(instance):
    """Gusfield's simpler method: every pair gets the right value, but links need not be cuts."""
    graph = nx.empty_graph(instance["vertices"])
    for u, v, capacity in instance["edges"]:
        graph.add_edge(u, v, capacity=graph.get_edge_data(u, v, {}).get("capacity", 0) + capacity)
    order, links = instance["vertices"], []
    parent = dict.fromkeys(order, order[0] if order else None)
    for i, s in enumerate(order[1:], 1):
        t = parent[s]
        weight, (shore, _) = nx.minimum_cut(graph, s, t)
        links.append([s, t, weight])
        parent |= {v: s for v in order[i + 1 :] if v in shore and parent[v] == t}
    return {"value": sum(link[2] for link in links), "solution": {"tree": links}}


def greedy_matching(instance):
    rows, free, chosen = instance["edges"], set(instance["vertices"]), []
    for edge in sorted(range(len(rows)), key=lambda edge: rows[edge][2]):
        if len(ends := free & set(rows[edge][:2])) == 2:
            free -= ends
            chosen.append(edge)
    if not free:
        return {"value": sum(rows[edge][2] for edge in chosen), "solution": {"edges": chosen}}
    return None


def brute_force_matching(instance):
    vertices = instance["vertices"]
    totals = [
        sum(row[2] for row in rows)
        for rows in combinations(instance["edges"], len(vertices) // 2)
        if len({end for row in rows for end in row[:2]}) == len(vertices)
    ]
    return min(totals, default=None)


def rounds_to_a_float(instance):
    value = tightcut.solve(instance).value
    return None if value is None else float(value)
