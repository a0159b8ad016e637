from itertools import combinations

from by_problem._brute_force.graphs import draw_graph, draw_weights, odd_ends, subsets
from by_problem._brute_force.packings import best_packing, draw_kind, is_packing


def draw(rng):
    """Over half are integral, so that the solver that takes only those answers enough."""
    graph, terminals = rng.choice([_any_graph, _any_graph, _dense, _dense, _near_k23])(rng)
    instance = {"problem": "t-join-packing", **graph, "terminals": terminals}
    return draw_kind(rng, instance, "edges", share=0.54)


def _any_graph(rng):
    graph = draw_graph(rng, 6, 9)
    n = len(graph["vertices"])
    count = rng.randint(0, n) if rng.random() < 0.2 else rng.choice([n, rng.randint(0, n)]) // 2 * 2
    return graph, rng.sample(graph["vertices"], count)


def _dense(rng):
    n, weight = rng.choice([4, 5, 6]), draw_weights(rng)
    pairs = rng.sample(list(combinations(range(n), 2)), {4: 6, 5: 8, 6: 9}[n])
    graph = {"vertices": list(range(n)), "edges": [[u, v, weight()] for u, v in pairs]}
    return graph, rng.sample(range(n), rng.choice([4, n // 2 * 2]))


def _near_k23(rng):
    """K2,3 with these terminals is the smallest graph whose T-joins do not pack."""
    weight = draw_weights(rng)
    pairs = [(u, v) for u in "ab" for v in "xyz"] + [rng.sample("abxyz", 2)] * rng.randint(0, 1)
    return {"edges": [[u, v, weight()] for u, v in pairs]}, list("axyz")


def best(instance):
    rows, terminals = instance["edges"], set(instance["terminals"])
    cuts = (
        [e for e, (u, v, _) in enumerate(rows) if (u in shore) != (v in shore)]
        for shore in subsets(instance["vertices"])
        if len(terminals.intersection(shore)) % 2
    )

    def joins():
        found = {(): frozenset()}
        for e, (u, v, _) in enumerate(rows):
            found |= {(*edges, e): odd ^ {u} ^ {v} for edges, odd in found.items()}
        return [edges for edges, odd in found.items() if odd == terminals]

    return best_packing(instance, rows, cuts, joins)


def is_valid(instance, answer):
    rows = instance["edges"]

    def is_join(member):
        return odd_ends([rows[e] for e in member]) == set(instance["terminals"])

    return is_packing(instance, answer, [row[2] for row in rows], is_join)
