from fractions import Fraction

from by_problem._brute_force.cuts import all_cuts, capacity
from by_problem._brute_force.graphs import draw_graph, label_in


def draw(rng):
    graph = draw_graph(rng, 8, 22)
    n = len(graph["vertices"])
    count = rng.choice([n, rng.randint(1, n)]) // 2 * 2
    return {"problem": "t-cut", **graph, "terminals": rng.sample(graph["vertices"], count)}


def best(instance):
    for value, shore in all_cuts(instance):
        if len(shore.intersection(instance["terminals"])) % 2:
            return "optimal", value
    return "infeasible", None


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    shore = {label_in(instance, label) for label in answer["solution"]["vertices"]}
    is_odd = len(shore.intersection(instance["terminals"])) % 2 == 1
    return is_odd and capacity(instance["edges"], shore) == Fraction(answer["value"])
