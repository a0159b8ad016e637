from fractions import Fraction

from by_problem._brute_force.dijoins import dicut_into, dicuts, draw_digraph, weight_of
from by_problem._brute_force.graphs import label_in


def draw(rng):
    return {"problem": "dicut", **draw_digraph(rng)}


def best(instance):
    capacities = [weight_of(instance, dicut) for dicut in dicuts(instance)]
    return ("optimal", min(capacities)) if capacities else ("infeasible", None)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    dicut = dicut_into(instance, [label_in(instance, v) for v in answer["solution"]["vertices"]])
    return dicut is not None and weight_of(instance, dicut) == Fraction(answer["value"])
