from itertools import combinations

from by_problem._brute_force.graphs import draw_graph, reached
from by_problem._brute_force.paths import exact, length


def draw(rng):
    return {"problem": "spanning-tree", **draw_graph(rng, 6, 8, negative=rng.choice([0, 0.3]))}


def forests(instance):
    """Return the smallest sets of edges that connect as much as all of them do."""
    rows = instance["edges"]
    components = {v: reached(rows, v) for v in instance["vertices"]}
    components = {min(map(str, inside)): (v, inside) for v, inside in components.items()}.values()
    return [
        edges
        for edges in combinations(range(len(rows)), len(instance["vertices"]) - len(components))
        if all(reached([rows[e] for e in edges], v) == inside for v, inside in components)
    ]


def best(instance):
    return "optimal", min(length(instance["edges"], edges) for edges in forests(instance))


def is_valid(instance, answer):
    edges = tuple(sorted(answer["solution"]["edges"]))
    has_value = length(instance["edges"], edges) == exact(answer["value"])
    return has_value and edges in forests(instance)
