from fractions import Fraction

from by_problem._brute_force.dijoins import draw_digraph, is_dijoin, minimal_dijoins, weight_of


def draw(rng):
    return {"problem": "dijoin", **draw_digraph(rng)}


def best(instance):
    costs = [weight_of(instance, dijoin) for dijoin in minimal_dijoins(instance)]
    return ("optimal", min(costs)) if costs else ("infeasible", None)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    arcs = answer["solution"]["arcs"]
    return is_dijoin(instance, arcs) and weight_of(instance, arcs) == Fraction(answer["value"])
