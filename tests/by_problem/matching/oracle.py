from by_problem._brute_force.graphs import draw_graph
from by_problem._brute_force.matchings import best_covers, covered_by


def draw(rng):
    graph = draw_graph(rng, 9, 18, negative=rng.choice([0, 0, 0.3, 1]))
    return {"problem": "matching", **graph, "max_cardinality": rng.random() < 0.5}


def _allowed(instance):
    found = best_covers(instance["edges"], max)
    least = max(map(len, found)) if instance.get("max_cardinality") else 0
    return {covered: weight for covered, weight in found.items() if len(covered) >= least}


def best(instance):
    return "optimal", max(_allowed(instance).values())


def is_valid(instance, answer):
    covered = covered_by(instance, answer)
    return covered is not None and frozenset(covered) in _allowed(instance)


def is_bound(instance, value, best):
    """With `max_cardinality` a certificate speaks of its solution's size, and alone of nothing."""
    return instance.get("max_cardinality") or value >= best
