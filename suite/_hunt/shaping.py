"""Bend a drawn instance into a solver's declared range, where discarding would leave few."""

import math
from typing import Any

from tightcut._hunt.edits import Draft
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair
from tightcut.problems.field_types import Amount
from tightcut.problems.field_types.base import Change
from tightcut.problems.numbers import Number, is_decimal, magnitude, ratio
from tightcut.problems.problem import Problem
from tightcut.solvers.declaration import Amounts, Declaration
from tightcut.solvers.ranges import DOUBLE_STEPS, depths


def shaped(draft: Draft, declared: Declaration, rng: Rng) -> Draft:
    """Return fields that are likely in range. The caller makes sure of it."""
    problem, data = draft.problem, dict(draft.data)
    for name in declared.without:
        if name in problem.others and name in problem.optional:
            data.pop(name, None)
    if key := problem.graph_key(data):
        other = "arcs" if key == "edges" else "edges"
        if other in problem.graphs and (other in declared.needs or key in declared.without):
            data[other] = data.pop(key)
    data = with_shaped_graph(problem, data, declared, rng)
    bound = size_bound(declared, len(draft.numbers()))
    change = Change(amount=lambda number, amount: mended(number, amount, declared, bound))
    return Draft(draft.kind, finished(problem.rewrite(data, change), declared, rng))


def finished(data: dict[str, Any], declared: Declaration, rng: Rng) -> dict[str, Any]:
    """Take the last steps, which every drawn instance needs."""
    for name in declared.single:
        if entries := data.get(name) or data.get("vertices"):
            data[name] = [rng.choice(entries)]
    if "inf" in declared.without:
        for row in data.get("arcs") or data.get("edges") or ():
            row[2:] = [1 if number == "inf" else number for number in row[2:]]
    return declared.fit(data) if declared.fit else data


def with_shaped_graph(
    problem: Problem, data: dict[str, Any], declared: Declaration, rng: Rng
) -> dict[str, Any]:
    """Each edge keeps its numbers, and a new one borrows those of another."""
    if not (key := problem.graph_key(data)) or not data[key]:
        return data
    rows, labels = data[key], data["vertices"]
    index = {label: v for v, label in enumerate(labels)}
    pairs = [(index[row[0]], index[row[1]]) for row in rows]
    if (bent := shaped_pairs(len(labels), pairs, key == "arcs", declared, rng)) == pairs:
        return data
    numbers: dict[Pair, list[list[Any]]] = {}
    for pair, row in zip(reversed(pairs), reversed(rows), strict=True):
        numbers.setdefault(pair, []).append(row[2:])
    rows = [
        [
            labels[u],
            labels[v],
            *(numbers[u, v].pop() if numbers.get((u, v)) else rng.choice(rows)[2:]),
        ]
        for u, v in bent
    ]
    return data | {key: rows}


def shaped_pairs(
    n: int, pairs: list[Pair], is_directed: bool, declared: Declaration, rng: Rng
) -> list[Pair]:
    if declared.bipartite:
        side = depths(n, pairs + [(v, u) for u, v in pairs])
        pairs = [(u, v) for u, v in pairs if side[u] != side[v]]
    if declared.connected or declared.strongly_connected:
        depth = depths(n, pairs + [(v, u) for u, v in pairs])
        pairs = pairs + [(rng.below(v), v) for v in range(1, n) if depth[v] == 0]
    if declared.acyclic:
        rank = rng.shuffled(range(n))
        pairs = [(u, v) if rank[u] < rank[v] else (v, u) for u, v in pairs if u != v]
    if declared.strongly_connected and is_directed:
        onward, back = depths(n, pairs), depths(n, [(v, u) for u, v in pairs])
        pairs = pairs + [(rng.below(v), v) for v in range(1, n) if onward[v] == 0]
        pairs += [(v, rng.below(v)) for v in range(1, n) if back[v] == 0]
    if declared.forbids("loops"):
        pairs = [(u, v) for u, v in pairs if u != v]
    if declared.forbids("antiparallels" if is_directed else "parallels"):
        first: dict[Pair, Pair] = {}
        pairs = [first.setdefault((u, v) if u < v else (v, u), (u, v)) for u, v in pairs]
    return list(dict.fromkeys(pairs)) if declared.forbids("parallels") else pairs


def size_bound(declared: Declaration, count: int) -> Number | None:
    """Return how large each of `count` numbers may be."""
    totals = [declared.total, DOUBLE_STEPS if declared.numbers == "floats" else None]
    bounds = [declared.largest, *(t // max(count, 1) for t in totals if t is not None)]
    return min((bound for bound in bounds if bound is not None), default=None)


def mended(number: Number, amount: Amount, declared: Declaration, bound: Number | None) -> Number:
    """Return a number like this one that obeys the rules for its kind."""

    def binds(rule: Amounts) -> bool:
        return rule is True or (rule is not False and amount.about in rule)

    if amount.about in declared.without:
        return 0
    if binds(declared.unit):
        return 1
    if binds(declared.integers):
        number = number.numerator
    elif (binds(declared.decimals) or declared.numbers != "exact") and number.denominator > 1:
        is_short = is_decimal(number) and number.denominator <= 1000
        number = number if is_short else ratio(round(100 * number), 100)
    if binds(declared.nonnegative) or binds(declared.positive):
        number = magnitude(number)
    if (
        bound is not None and magnitude(number) > bound
    ):  # it keeps its last bits, and so its near-ties
        size = max(math.floor(bound) - math.floor(magnitude(number)) % 8, 0)
        number = size if number > 0 else -size
    return 1 if number == 0 and (binds(declared.positive) or binds(declared.nonzero)) else number
