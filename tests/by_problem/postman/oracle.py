from fractions import Fraction
from heapq import heappop, heappush

from by_problem._brute_force.graphs import draw_graph, label_in, total


def draw(rng):
    graph = draw_graph(rng, 5, 7)
    start = {"start": rng.choice(graph["vertices"])} if rng.random() < 0.3 else {}
    return {"problem": "postman", **graph, **start}


def best(instance):
    """Search over (vertex, edges walked), which owes nothing to T-joins."""
    rows = instance["edges"]
    if not rows:
        return "optimal", 0
    start = str(instance.get("start", rows[0][0]))
    heap, seen = [(0, start, 0)], set()
    while heap:
        length, here, walked = heappop(heap)
        if (here, walked) == (start, 2 ** len(rows) - 1):
            return "optimal", length
        if (here, walked) not in seen:
            seen.add((here, walked))
            for edge, (u, v, step) in enumerate(rows):
                if here in (str(u), str(v)):
                    there = str(v) if here == str(u) else str(u)
                    heappush(heap, (length + step, there, walked | 1 << edge))
    return "infeasible", None


def is_valid(instance, answer):
    if answer["status"] == "infeasible" or not instance["vertices"]:
        return True
    route = answer["solution"]["edges"]
    if set(route) != set(range(len(instance["edges"]))):
        return False
    here = start = label_in(instance, answer["solution"]["start"])
    rows = [instance["edges"][edge] for edge in route]
    for u, v, _ in rows:
        if here not in (u, v):
            return False
        here = v if here == u else u
    return here == start == instance.get("start", start) and total(rows) == Fraction(
        answer["value"]
    )
