from by_problem._brute_force.graphs import draw_weights
from by_problem._brute_force.matchings import best_covers, covered_by


def draw(rng):
    cost, negative = draw_weights(rng), rng.choice([0, 0, 0.3, 1])
    labels = rng.choice([list(range(10)), rng.sample(range(20), 10), list("abcdefghij")])
    size = rng.choice([0, 1, 2, 2, 3, 3, 4, 4, 5])
    left, right = labels[:size], labels[5 : 5 + rng.choice([size, rng.randint(0, 5)])]
    rows = [
        [*rng.sample([rng.choice(left), rng.choice(right)], 2), cost()]
        for _ in range(rng.randint(size, 4 * size) if left and right else 0)
    ]
    rows = [[u, v, -weight if rng.random() < negative else weight] for u, v, weight in rows]
    vertices = rng.sample(left + right, len(left + right))
    return {"problem": "assignment", "vertices": vertices, "edges": rows, "left": left}


def _size(instance):
    return 2 * min(len(instance["left"]), len(instance["vertices"]) - len(instance["left"]))


def best(instance):
    covers = best_covers(instance["edges"], min).items()
    cost = min((cost for covered, cost in covers if len(covered) == _size(instance)), default=None)
    return ("infeasible", None) if cost is None else ("optimal", cost)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    covered = covered_by(instance, answer)
    return covered is not None and len(covered) == _size(instance)
