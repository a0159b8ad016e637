from by_problem._brute_force.dijoins import dicuts, draw_digraph, is_dijoin, minimal_dijoins
from by_problem._brute_force.packings import best_packing, draw_kind, is_packing


def draw(rng):
    return draw_kind(rng, {"problem": "dijoin-packing", **draw_digraph(rng)}, "arcs")


def best(instance):
    rows = instance["arcs"]
    return best_packing(instance, rows, dicuts(instance), lambda: minimal_dijoins(instance))


def is_valid(instance, answer):
    capacities = [row[2] for row in instance["arcs"]]
    return is_packing(instance, answer, capacities, lambda member: is_dijoin(instance, member))
