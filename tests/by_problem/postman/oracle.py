from fractions import Fraction
from heapq import heappop, heappush

from by_problem._brute_force.graphs import draw_graph, label_in, reached, total


def draw(rng):
    """The required edges are connected, and meet the start or the end."""
    key = "arcs" if rng.random() < 0.25 else "edges"
    instance = {"problem": "postman", **draw_graph(rng, 3 if key == "arcs" else 5, 7, key)}
    vertices, rows = instance["vertices"], instance[key]
    if rng.random() < 0.5:
        instance["start"] = rng.choice(vertices)
        if rng.random() < 0.6:
            instance["end"] = rng.choice(vertices)
    if rng.random() < 0.35:
        kept = [edge for edge in range(len(rows)) if rng.random() < 0.6]
        anchor = rng.choice([instance[k] for k in ("start", "end") if k in instance] or vertices)
        piece = reached([rows[edge] for edge in kept], anchor)
        required = [edge for edge in kept if rows[edge][0] in piece]
        instance["optional"] = [edge for edge in range(len(rows)) if edge not in required]
    return instance


def _parts(instance):
    rows = instance.get("edges") or instance.get("arcs") or []
    return rows, set(range(len(rows))).difference(instance.get("optional", ()))


def _step(instance, here, row):
    u, v = map(str, row[:2])
    return v if here == u else u if here == v and "edges" in instance else None


def best(instance):
    """Search over (vertex, required edges not yet walked), which owes nothing to T-joins."""
    rows, required = _parts(instance)
    if not required and "start" not in instance:
        return "optimal", 0
    start = str(instance["start"] if "start" in instance else rows[min(required)][0])
    end = str(instance.get("end", start))
    heap, seen = [(0, start, sum(1 << edge for edge in required))], set()
    while heap:
        length, here, left = heappop(heap)
        if (here, left) == (end, 0):
            return "optimal", length
        if (here, left) not in seen:
            seen.add((here, left))
            for edge, row in enumerate(rows):
                if (there := _step(instance, here, row)) is not None:
                    heappush(heap, (length + row[2], there, left & ~(1 << edge)))
    return "infeasible", None


def is_valid(instance, answer):
    if answer["status"] == "infeasible" or not instance["vertices"]:
        return True
    rows, required = _parts(instance)
    route = answer["solution"]["edges"]
    start = label_in(instance, answer["solution"]["start"])
    here = str(start)
    for edge in route:
        here = _step(instance, here, rows[edge])
    return (
        required <= set(route)
        and (start, here) == (instance.get("start", start), str(instance.get("end", start)))
        and total([rows[edge] for edge in route]) == Fraction(answer["value"])
    )
