from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph, join_lengths, odd_ends, total


def draw(rng):
    graph = draw_graph(rng, 8, 14, negative=rng.choice([0, 0, 0.3]))
    n = len(graph["vertices"])
    count = rng.randint(0, n) if rng.random() < 0.1 else rng.choice([n, rng.randint(0, n)]) // 2 * 2
    return {"problem": "t-join", **graph, "terminals": rng.sample(graph["vertices"], count)}


def best(instance):
    length = join_lengths(instance["edges"]).get(frozenset(instance["terminals"]))
    return ("infeasible", None) if length is None else ("optimal", length)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    positions = answer["solution"]["edges"]
    rows = [row for position, row in enumerate(instance["edges"]) if position in positions]
    return (
        len(rows) == len(positions)
        and odd_ends(rows) == set(instance["terminals"])
        and total(rows) == Fraction(answer["value"])
    )
