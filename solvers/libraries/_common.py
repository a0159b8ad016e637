"""What the Python adapters share, whatever the library. A reproducer gets those that it uses."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from tightcut.solvers.libraries._mould import Data, untimed


def rows_of(instance: Data) -> Any:
    return instance["arcs"] if "arcs" in instance else instance["edges"]


def negated(instance: Data) -> Data:
    """For a function that maximises where the problem minimises, or the other way round."""
    with untimed():
        key = "arcs" if "arcs" in instance else "edges"
        return {**instance, key: [[u, v, -weight] for u, v, weight in instance[key]]}


def lightest_steps(instance: Data) -> dict[tuple[int, int], Any]:
    steps = {}
    for u, v, weight in sorted(rows_of(instance), key=lambda row: -row[2]):
        steps[u, v] = weight
        if "edges" in instance:
            steps[v, u] = weight
    return steps


def edge_set(instance: Data, pairs: Iterable[Iterable[int]]) -> Data:
    """Reply with a matching or a tree that a library gives without its weight."""
    with untimed():
        steps, edges = lightest_steps(instance), [(u, v) for u, v in pairs]
        value = sum(steps.get(edge, 0) for edge in edges)
        return {"value": value, "solution": {"edges": edges}}


def distances(rows: Iterable[Any], predecessors: Any = None) -> Data:
    """Reply with a row for each source: a list, or a mapping from the vertices that it reaches."""
    with untimed():
        table = [dict(row.items() if hasattr(row, "items") else enumerate(row)) for row in rows]
        value = sum(x for row in table for x in row.values() if x != math.inf)
        return {"value": value, "solution": {"distances": table, "predecessors": predecessors}}


def along_paths(instance: Data, paths: Mapping[int, Mapping[int, Sequence[int]]]) -> Data:
    """Reply with the lengths of `paths[source][target]`, each a list of vertices."""
    with untimed():
        steps, rows = lightest_steps(instance), []
        for source in instance.get("sources") or instance["vertices"]:
            rows.append({source: 0})
            for target, path in paths[source].items():
                is_path = all(step in steps for step in pairwise(path))
                if not is_path or (path[0], path[-1]) != (source, target):
                    raise AssertionError(f"wrong answer: {path} is no path to {target}")
                rows[-1][target] = sum(steps[step] for step in pairwise(path))
        return distances(rows)


def longest_of(instance: Data, paths: Iterable[Sequence[int]]) -> dict[int, list[int]]:
    """Of paths that are all said to be shortest, keep the longest to each target."""
    with untimed():
        steps = lightest_steps(instance)
        ranked = sorted(paths, key=lambda p: sum(steps.get(step, math.inf) for step in pairwise(p)))
        return {path[-1]: list(path) for path in ranked}


def sides(instance: Data) -> tuple[list[int], list[int], list[list[Any]]]:
    """Return an assignment's two sides, and its edges as [place in left, place in right, cost]."""
    left, is_left = instance["left"], set(instance["left"])
    right = [v for v in instance["vertices"] if v not in is_left]
    place = {v: k for side in (left, right) for k, v in enumerate(side)}
    rows = [
        [place[u], place[v], cost] if u in is_left else [place[v], place[u], cost]
        for u, v, cost in instance["edges"]
    ]
    return left, right, rows


def one_side(instance: Data) -> list[int]:
    """Return one colour class of a bipartite graph."""
    around: dict[int, list[int]] = {v: [] for v in instance["vertices"]}
    for u, v, _ in instance["edges"]:
        around[u].append(v)
        around[v].append(u)
    is_left: dict[int, bool] = {}
    for root in around:
        stack = [(root, True)]
        while stack:
            vertex, colour = stack.pop()
            if vertex not in is_left:
                is_left[vertex] = colour
                stack += [(other, not colour) for other in around[vertex]]
    return [v for v in around if is_left[v]]
