from functools import partial
from itertools import combinations

from by_problem._brute_force.graphs import draw_graph, draw_weights, subsets
from by_problem._brute_force.packings import best_packing, draw_kind, is_packing, reached_along


def draw(rng):
    graph = draw_graph(rng, 5, 5, "arcs")
    root, *others = labels = rng.sample(graph["vertices"], len(graph["vertices"]))
    weight = draw_weights(rng)
    for _ in range(rng.choice([0, 1, 2, 2])):
        order = [root, *rng.sample(others, len(others))]
        graph["arcs"] += [
            [rng.choice(order[:i]), order[i], weight()] for i in range(1, len(labels))
        ]
    return draw_kind(rng, {"problem": "arborescence-packing", **graph, "root": root}, "arcs", 0.1)


def _is_arborescence(instance, member):
    reached = reached_along([instance["arcs"][a] for a in member], instance["root"])
    return len(reached) == len(instance["vertices"]) == len(member) + 1


def best(instance):
    rows, others = instance["arcs"], set(instance["vertices"]) - {instance["root"]}
    cuts = (
        [a for a, (u, v, _) in enumerate(rows) if v in shore and u not in shore]
        for shore in subsets(others)
        if shore
    )
    trees = filter(partial(_is_arborescence, instance), combinations(range(len(rows)), len(others)))
    return best_packing(instance, rows, cuts, lambda: trees)


def is_valid(instance, answer):
    capacities = [row[2] for row in instance["arcs"]]
    return is_packing(instance, answer, capacities, partial(_is_arborescence, instance))
