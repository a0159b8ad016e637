"""Condition (6.1), by trying every X and every stable S."""

from itertools import combinations

from by_problem._brute_force.graphs import subsets
from by_problem._brute_force.multiflows import (
    cuts,
    draw_limit,
    draw_partition,
    draw_supply,
    ending_at,
    make_inner_eulerian,
    maybe_integral,
    routed,
    supply,
)


def draw(rng):
    fields = draw_supply(rng)
    make_inner_eulerian(fields, rng)
    terminals = fields["terminals"]
    if len(terminals) >= 4 and rng.random() < 0.5:
        sets = [(terminals[i - 1], terminal) for i, terminal in enumerate(terminals)]
    else:
        sets = [part for _ in range(rng.randint(0, 2)) for part in draw_partition(terminals, rng)]
    pairs = [p for p in combinations(terminals, 2) if not any(set(p) <= set(s) for s in sets)]
    demands = {terminal: draw_limit(fields, terminal, rng) for terminal in terminals}
    if pairs and rng.random() < 0.6:  # demands with a path made for each, through any vertex
        for row in fields["edges"]:
            row[2] *= 2 * row[2].denominator
        demands = dict.fromkeys(terminals, 0)
        for s, t in rng.choices(pairs, k=3):
            middle, amount = rng.choice(fields["vertices"]), rng.randint(1, 3)
            fields["edges"] += [[s, middle, amount], [middle, t, amount]]
            demands[s] += amount
            demands[t] += amount
    fields = {"problem": "node-demand", **fields, "demand_edges": pairs, "demands": demands}
    return maybe_integral(fields, rng, demands.items())


def best(instance):
    demand, pairs = instance["demands"], instance["demand_edges"]
    stable_sets = [
        (set(members), sum(map(demand.get, members)))
        for members in subsets(instance["terminals"])
        if not any(s in members and t in members for s, t in pairs)
    ]
    for shore, cut in cuts(supply(instance), instance["vertices"]).items():
        inside = sum(demand.get(vertex, 0) for vertex in shore)
        if any(stable <= shore and sent - (inside - sent) > cut for stable, sent in stable_sets):
            return "infeasible", None
    return "feasible", None


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    between = routed(instance, answer)
    if between is None or not set(between) <= set(map(frozenset, instance["demand_edges"])):
        return False
    return all(ending_at(between, t) == demand for t, demand in instance["demands"].items())
