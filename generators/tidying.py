"""Mend the random fields of a tiny instance, where they would seldom be valid or mostly be dull.

A problem needs no entry here. The vertices are 0 to n − 1, and the result need not be valid.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from tightcut.generators.rng import Rng

Fields: TypeAlias = dict[str, Any]


def _assignment(fields: Fields, rng: Rng) -> Fields:
    """Move each edge between two sides, which are often of one size."""
    order = rng.shuffled(fields["vertices"])
    if rng.chance(0.75) and len(order) > 2:
        order = rng.shuffled(range(len(order) - len(order) % 2))
        size = len(order) // 2
    else:
        size = rng.below(len(order) + 1) if rng.chance(0.3) else len(order) // 2
    left, right = order[:size], order[size:]
    pairs = list(zip(left, right, strict=False)) if rng.chance(0.7) else []
    pairs += [(rng.choice(left), rng.choice(right)) for _ in fields["edges"] if left and right]
    pairs = list(dict.fromkeys(pairs)) if rng.chance(0.8) else pairs
    rows = [[*ends, *row[2:]] for ends, row in zip(pairs, fields["edges"], strict=False)]
    return {"vertices": sorted(order), "edges": rng.shuffled(rows), "left": sorted(left)}


def _min_cost_flow(fields: Fields, rng: Rng) -> Fields:
    """Keep lower bounds under capacities. Supplies mostly balance, and often come from a flow."""
    supplies, arcs = dict(fields.get("supplies", {})), fields["arcs"]
    for arc in arcs:
        if len(arc) > 4 and arc[2] != "inf":
            arc[4] = min(arc[2], arc[4]) if rng.chance(0.4) else 0
    if rng.chance(0.5):
        supplies = {}
        for tail, head, capacity, _, *lower in arcs:
            most = max([1, *lower]) if capacity == "inf" else capacity
            amount = most if rng.chance(0.3) else sum(lower)
            supplies[tail] = supplies.get(tail, 0) + amount
            supplies[head] = supplies.get(head, 0) - amount
    elif supplies and rng.chance(0.95):
        supplies[rng.choice(list(supplies))] -= sum(supplies.values())
    return fields | {"supplies": supplies}


def _even_terminals(fields: Fields, rng: Rng) -> Fields:
    terminals = fields.get("terminals", [])
    is_odd = len(terminals) % 2 and not fields.get("boundary")
    return fields | {"terminals": terminals[1:]} if is_odd and rng.chance(0.9) else fields


IN_PAIRS = ("assignment", "matching", "perfect-matching")
"""Two vertices make one step of these problems, so their instances need more to be as hard."""

TIDYING: dict[str, Callable[[Fields, Rng], Fields]] = {
    "assignment": _assignment,
    "min-cost-flow": _min_cost_flow,
    **dict.fromkeys(["t-join", "t-cut", "t-join-packing"], _even_terminals),
}
