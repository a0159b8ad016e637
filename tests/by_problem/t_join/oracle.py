from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph, join_lengths, odd_ends, total


def draw(rng):
    graph = draw_graph(rng, 8, 14, negative=rng.choice([0, 0, 0.3]))
    n = len(graph["vertices"])
    count = rng.randint(0, n) if rng.random() < 0.1 else rng.choice([n, rng.randint(0, n)]) // 2 * 2
    instance = {"problem": "t-join", **graph, "terminals": rng.sample(graph["vertices"], count)}
    if rng.random() < 0.3:
        instance["terminals"] = rng.sample(graph["vertices"], rng.randint(0, n))
        instance["boundary"] = rng.sample(graph["vertices"], rng.randint(1, (n + 2) // 3))
    return instance


def _fits(instance, odd):
    return odd ^ set(instance["terminals"]) <= set(instance.get("boundary", ()))


def best(instance):
    joins = join_lengths(instance["edges"]).items()
    length = min((length for odd, length in joins if _fits(instance, odd)), default=None)
    return ("infeasible", None) if length is None else ("optimal", length)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    positions = answer["solution"]["edges"]
    rows = [row for position, row in enumerate(instance["edges"]) if position in positions]
    return (
        len(rows) == len(positions)
        and _fits(instance, odd_ends(rows))
        and total(rows) == Fraction(answer["value"])
    )
