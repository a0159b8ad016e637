"""The families that the theorems cover, and a witness against any other.

Sets of terminals are bit masks inside this file: bit i stands for `terminals[i]`.
"""

from collections.abc import Iterable, Iterator, Sequence

from tightcut.problems.errors import Unsupported
from tightcut.problems.graph import Graph
from tightcut.problems.wording import braces
from tightcut.solvers.multiflows.supply import Family


def maximal_stable_sets(
    graph: Graph, terminals: Sequence[int], demand_edges: Iterable[tuple[int, int]], wanted: str
) -> list[frozenset[int]]:
    """Return the maximal stable sets, or refuse as not `wanted` a terminal that lies in three."""
    position = {terminal: i for i, terminal in enumerate(terminals)}
    allies = [(1 << len(terminals)) - 1] * len(terminals)  # each one with its non-neighbours
    for s, t in demand_edges:
        allies[position[s]] &= ~(1 << position[t])
        allies[position[t]] &= ~(1 << position[s])
    found: dict[int, None] = {}
    for i in {mask: i for i, mask in enumerate(allies)}.values():  # twins lie in the same sets
        masks = _stable_sets_at(i, allies)
        if len(masks) > 2:
            sets = [graph.labelled(terminals[j] for j in _bits(mask)) for mask in masks]
            raise Unsupported(
                f"the demand graph is not {wanted}: terminal {graph.vertex_name(terminals[i])}"
                f" lies in three maximal stable sets, {_listed(sets)}",
                {"terminal": graph.labels[terminals[i]], "stable_sets": sets},
            )
        found |= dict.fromkeys(masks)
    return [frozenset(terminals[i] for i in _bits(mask)) for mask in found]


def _stable_sets_at(i: int, allies: list[int]) -> list[int]:
    """Return the maximal stable sets that hold i, or three of them if there are more."""

    def grown(*seeds: int) -> int:
        stable, free = 0, allies[i]
        for j in (*seeds, *_bits(allies[i])):
            if free >> j & 1:
                stable, free = stable | 1 << j, free & allies[j]
        return stable

    first = grown()
    if first == allies[i]:
        return [first]
    second = grown(next(_bits(allies[i] & ~first)))
    for j in _bits(allies[i] & ~first & ~second):
        return [first, second, grown(j)]
    for j in _bits(first & ~second):
        for k in _bits(allies[j] & second & ~first):
            return [first, second, grown(j, k)]
    return [first, second]


def two_partitions(
    graph: Graph, terminals: Sequence[int], demand_edges: Iterable[tuple[int, int]]
) -> tuple[Family, Family]:
    """Return partitions that define the demand graph, or refuse it as not bistable.

    The maximal stable sets must fall into two classes of disjoint sets; singletons complete each.
    """
    stable_sets = maximal_stable_sets(graph, terminals, demand_edges, "bistable")
    holders: dict[int, list[int]] = {terminal: [] for terminal in terminals}
    for index, members in enumerate(stable_sets):
        for terminal in members:
            holders[terminal].append(index)
    trail: dict[int, list[int]] = {}  # for each set, the search's path to it
    for root in range(len(stable_sets)):
        queue = [] if root in trail else [root]
        trail.setdefault(root, [root])
        for index in queue:
            for other in {j for terminal in stable_sets[index] for j in holders[terminal]}:
                if other not in trail:
                    trail[other] = [*trail[index], other]
                    queue.append(other)
                elif other != index and len(trail[other]) == len(trail[index]):
                    raise _odd_ring(graph, stable_sets, trail[index], trail[other])

    def partition(parity: int) -> Family:
        parts = [part for i, part in enumerate(stable_sets) if len(trail[i]) % 2 == parity]
        covered = frozenset[int]().union(*parts)
        return parts + [frozenset([t]) for t in terminals if t not in covered]

    return partition(1), partition(0)


def _odd_ring(graph: Graph, stable_sets: Family, one: list[int], other: list[int]) -> Unsupported:
    shared = sum(a == b for a, b in zip(one, other, strict=True))
    ring = one[shared - 1 :] + other[shared:][::-1]
    sets = [graph.labelled(sorted(stable_sets[index])) for index in ring]
    return Unsupported(
        f"the demand graph is not bistable: its maximal stable sets {_listed(sets)}"
        f" form a ring of {len(ring)}, an odd number, in which each meets the next",
        {"stable_sets": sets},
    )


def crossings(terminals: Sequence[int], family: Family) -> list[set[int]]:
    """Return, for each set of the family, the positions of the sets that cross it."""
    bit = {terminal: 1 << i for i, terminal in enumerate(terminals)}
    everything = (1 << len(terminals)) - 1
    masks = {i: sum(map(bit.__getitem__, part)) for i, part in enumerate(family) if len(part) > 1}
    crossed: list[set[int]] = [set() for _ in family]
    for i, a in masks.items():
        crossed[i] = {j for j, b in masks.items() if a & b not in (0, a, b) and a | b != everything}
    return crossed


def require_three_cross_free(graph: Graph, terminals: Sequence[int], family: Family) -> None:
    crossed = crossings(terminals, family)
    for i, rivals in enumerate(crossed):
        for j in sorted(rivals):
            if thirds := rivals & crossed[j]:
                sets = [graph.labelled(sorted(family[index])) for index in (i, j, min(thirds))]
                raise Unsupported(
                    f"the family is not 3-cross-free: {_listed(sets)} cross pairwise",
                    {"crossing_sets": sets},
                )


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


def _listed(sets: Sequence[Sequence[object]]) -> str:
    return ", ".join(map(braces, sets[:-1])) + " and " + braces(sets[-1])
