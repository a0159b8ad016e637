"""Weighted vertex cover as a problem of one's own, and a solver that gets it wrong.

tightcut hunt --problem own_problem.py:PROBLEM --solver own_problem.py:greedy
"""

from itertools import combinations
from typing import Any

from tightcut import Problem, Rejected, Unsupported
from tightcut.fields import Amount, Edges, PerVertex, VertexSet


def weigh(instance: dict[str, Any], solution: dict[str, Any]) -> Any:
    """Return the weight of a cover, or say why it is none."""
    for u, v in instance["edges"]:
        if u not in solution["vertices"] and v not in solution["vertices"]:
            raise Rejected(f"no vertex covers the edge {u}–{v}")
    return sum(instance["weights"][vertex] for vertex in solution["vertices"])


def brute_force(instance: dict[str, Any]) -> dict[str, Any]:
    vertices, edges, weights = instance["vertices"], instance["edges"], instance["weights"]
    if len(vertices) > 14:
        raise Unsupported("too many vertices to try every set")
    sets = (set(s) for size in range(len(vertices) + 1) for s in combinations(vertices, size))
    covers = (s for s in sets if all(u in s or v in s for u, v in edges))
    best = min(covers, key=lambda cover: sum(weights[vertex] for vertex in cover))
    return {"value": sum(weights[vertex] for vertex in best), "solution": best}


PROBLEM = Problem(
    "vertex-cover",
    "the lightest set of vertices that touches every edge",
    sense="min",
    fields={"edges": Edges(), "weights": PerVertex(Amount("weight"))},
    solution={"vertices": VertexSet("cover")},
    test=weigh,
    reference=brute_force,
)


def greedy(instance: dict[str, Any]) -> dict[str, Any]:
    """Cover each edge in turn by its lighter end. That is a cover, but not always the lightest."""
    weights, cover = instance["weights"], set()
    for u, v in instance["edges"]:
        if u not in cover and v not in cover:
            cover.add(u if weights[u] <= weights[v] else v)
    return {"value": sum(weights[vertex] for vertex in cover), "solution": cover}
