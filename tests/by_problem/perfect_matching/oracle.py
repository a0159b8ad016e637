from by_problem._brute_force.graphs import degrees, draw_graph
from by_problem._brute_force.matchings import best_covers, covered_by


def draw(rng):
    """Most draws have an even order and no isolated vertex, so that both outcomes are common."""
    negative = rng.choice([0, 0.3, 1])
    while True:
        graph = draw_graph(rng, 8, 18, negative=negative)
        n = len(graph["vertices"])
        if rng.random() < 0.1 or (n % 2 == 0 and len(degrees(graph["edges"])) == n > 2):
            return {"problem": "perfect-matching", **graph}


def best(instance):
    weight = best_covers(instance["edges"], min).get(frozenset(instance["vertices"]))
    return ("infeasible", None) if weight is None else ("optimal", weight)


def is_valid(instance, answer):
    return answer["status"] == "infeasible" or covered_by(instance, answer) == set(
        instance["vertices"]
    )
