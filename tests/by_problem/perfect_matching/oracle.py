from fractions import Fraction

from by_problem._brute_force.graphs import degrees, draw_graph, total


def draw(rng):
    """Most draws have an even order and no isolated vertex, so that both outcomes are common."""
    negative = rng.choice([0, 0.3, 1])
    while True:
        graph = draw_graph(rng, 8, 18, negative=negative)
        n = len(graph["vertices"])
        if rng.random() < 0.1 or (n % 2 == 0 and len(degrees(graph["edges"])) == n > 2):
            return {"problem": "perfect-matching", **graph}


def best(instance):
    lightest = {frozenset(): 0}
    for u, v, weight in instance["edges"]:
        for covered, so_far in list(lightest.items()):
            if u != v and covered.isdisjoint((u, v)):
                more = covered | {u, v}
                lightest[more] = min(so_far + weight, lightest.get(more, so_far + weight))
    weight = lightest.get(frozenset(instance["vertices"]))
    return ("infeasible", None) if weight is None else ("optimal", weight)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    positions = answer["solution"]["edges"]
    rows = [row for position, row in enumerate(instance["edges"]) if position in positions]
    return (
        len(rows) == len(positions)
        and degrees(rows) == dict.fromkeys(instance["vertices"], 1)
        and total(rows) == Fraction(answer["value"])
    )
