from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph, draw_weights, label_in, subsets


def draw(rng):
    graph, weight = draw_graph(rng, 6, 11), draw_weights(rng)
    infinite = rng.choice([0, 0.3, 0.3, 0.8, 1])
    for row in graph["edges"]:
        row.append("inf" if rng.random() < infinite else rng.choice([weight(), row[2] + weight()]))
    count = rng.randint(0, len(graph["vertices"]))
    count = count if rng.random() < 0.05 else count // 2 * 2
    return {"problem": "min-blossom", **graph, "terminals": rng.sample(graph["vertices"], count)}


def cheapest_by_parity(choices, parity):
    """Take one (cost, parity) from each list; return the least total cost for each parity."""
    cheapest = {parity % 2: 0}
    for options in choices:
        totals = [(c + cost, (p + odd) % 2) for p, c in cheapest.items() for cost, odd in options]
        cheapest = {p: c for c, p in sorted(totals, reverse=True)}
    return cheapest


def cut_of(instance, inside):
    rows = enumerate(instance["edges"])
    return {edge: row for edge, row in rows if (row[0] in inside) != (row[1] in inside)}


def best(instance):
    values = []
    for inside in map(set, subsets(instance["vertices"])):
        choices = [
            [(plain, 0)] + ([] if flipped == "inf" else [(flipped, 1)])
            for _, _, plain, flipped in cut_of(instance, inside).values()
        ]
        cheapest = cheapest_by_parity(choices, len(inside & set(instance["terminals"])))
        values += [cheapest[1]] if 1 in cheapest else []
    return ("optimal", min(values)) if values else ("infeasible", None)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    inside = {label_in(instance, label) for label in answer["solution"]["vertices"]}
    flipped, cut = set(answer["solution"]["edges"]), cut_of(instance, inside)
    costs = [row[3 if edge in flipped else 2] for edge, row in cut.items()]
    return (
        flipped <= cut.keys()
        and "inf" not in costs
        and (len(inside & set(instance["terminals"])) + len(flipped)) % 2 == 1
        and sum(costs) == Fraction(answer["value"])
    )
