"""Chu, Liu and Edmonds: choose each set's cheapest entering arc, contract circuits, and repeat."""

from collections.abc import Iterator

from tightcut.solvers.counters import Counters
from tightcut.solvers.paths.arcs import NONE, Arcs
from tightcut.solvers.trees.arborescences import Contraction


def contract(arcs: Arcs, root: int, count: Counters) -> Contraction:
    """Take at most n rounds of O(n + m)."""
    sets = Contraction([NONE] * arcs.n, [NONE] * arcs.n, [0] * arcs.n)
    outermost = list(range(arcs.n))
    unpaid = {arc: cost for arc, cost in enumerate(arcs.lengths) if arcs.heads[arc] != root}
    first_new = 0
    while first_new < len(sets.parent):
        count.update(rounds=1, arc_scans=len(unpaid))
        entering: dict[int, list[int]] = {}
        for arc in list(unpaid):
            tail, head = outermost[arcs.tails[arc]], outermost[arcs.heads[arc]]
            if tail == head:
                del unpaid[arc]
            elif head >= first_new:
                entering.setdefault(head, []).append(arc)
        for new, offers in entering.items():
            sets.chosen[new] = min(offers, key=unpaid.__getitem__)
            sets.price[new] = unpaid[sets.chosen[new]]
            for arc in offers:
                unpaid[arc] -= sets.price[new]
        first_new = len(sets.parent)
        chosen = {outer: sets.chosen[outer] for outer in outermost if sets.chosen[outer] != NONE}
        for circuit in _circuits({s: outermost[arcs.tails[arc]] for s, arc in chosen.items()}):
            count["contractions"] += 1
            for inner in circuit:
                sets.parent[inner] = len(sets.parent)
            sets.parent.append(NONE)
            sets.chosen.append(NONE)
            sets.price.append(0)
        outermost = [s if sets.parent[s] == NONE else sets.parent[s] for s in outermost]
    return sets


def _circuits(before: dict[int, int]) -> Iterator[list[int]]:
    """Yield the circuits of a map from sets to sets, and use it up."""
    for start in list(before):
        walk, here = [], start
        while here in before:
            walk.append(here)
            here = before.pop(here)
        if here in walk:
            yield walk[walk.index(here) :]
