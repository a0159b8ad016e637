from fractions import Fraction

from by_problem._brute_force.cuts import all_cuts, capacity, connectivity
from by_problem._brute_force.graphs import draw_graph, label_in, reached


def draw(rng):
    graph = draw_graph(rng, 7, 14)
    if rng.random() < 0.4:
        graph["terminals"] = rng.sample(graph["vertices"], rng.randint(0, len(graph["vertices"])))
    return {"problem": "cut-tree", **graph}


def best(instance):
    """Prim's heaviest spanning tree under the pairs' connectivities."""
    cuts, terminals = all_cuts(instance), instance.get("terminals", instance["vertices"])
    nearest = {v: connectivity(cuts, terminals[0], v) for v in terminals[1:]}
    total = 0
    while nearest:
        u = max(nearest, key=nearest.get)
        total += nearest.pop(u)
        nearest = {v: max(known, connectivity(cuts, u, v)) for v, known in nearest.items()}
    return "optimal", total


def is_valid(instance, answer):
    """Whether the links span the terminals and weigh what their cuts do, with the stated total."""
    terminals = instance.get("terminals", instance["vertices"])
    links, leaves = (
        [[label_in(instance, u), label_in(instance, v), *rest] for u, v, *rest in rows]
        for rows in (answer["solution"]["tree"], answer["solution"].get("homes", []))
    )
    if not terminals:
        return not links and not leaves and Fraction(answer["value"]) == 0
    return (
        len(links) == len(terminals) - 1
        and reached(links, terminals[0]) == set(terminals)
        and len(links + leaves) == len(instance["vertices"]) - 1
        and reached(links + leaves, terminals[0]) == set(instance["vertices"])
        and sum(Fraction(link[2]) for link in links) == Fraction(answer["value"])
        and all(
            capacity(instance["edges"], reached(links[:i] + links[i + 1 :] + leaves, u))
            == Fraction(weight)
            for i, (u, _, weight) in enumerate(links)
        )
    )
