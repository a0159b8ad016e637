"""Edmonds's arborescence LP by row generation: min c·x, with 1 entering every set of vertices.

A further vertex above the graph has a free arc to each possible root.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain

import igraph

from tightcut.certificates.lp._estimate import Skipped
from tightcut.certificates.lp._glop import VIOLATION, new_model, optimise
from tightcut.certificates.lp._model import Real

MOST_ARCS = 20_000
_GRID = 2**30  # igraph's flows are exact on integers, so x is rounded to this grid


def cheapest_branching(
    n: int, arcs: Sequence[tuple[int, int, int]], roots: Collection[int], trees: int
) -> Real | None:
    """Return the least cost of so many disjoint `trees` that span the graph from among `roots`."""
    if len(arcs) > MOST_ARCS:
        raise Skipped(f"generating the cuts of {len(arcs)} arcs would take too long")
    arcs = [*(arc for arc in arcs if arc[0] != arc[1]), *((n, root, 0) for root in roots)]
    model = new_model(grows="rows")
    x = [model.NumVar(0, 1, "") for _ in arcs]
    entering: list[list[int]] = [[] for _ in range(n)]
    degree = [model.Constraint(1, 1) for _ in range(n)]
    from_above = model.Constraint(trees, trees)
    for arc, (tail, head, cost) in enumerate(arcs):
        model.Objective().SetCoefficient(x[arc], cost)
        entering[head].append(arc)
        degree[head].SetCoefficient(x[arc], 1)
        from_above.SetCoefficient(x[arc], int(tail == n))
    known: set[frozenset[int]] = set()
    while (optimum := optimise(model)) is not None:
        point = [variable.solution_value() for variable in x]
        support = [arc for arc, share in enumerate(point) if share > VIOLATION]
        network = igraph.Graph(n + 1, [arcs[arc][:2] for arc in support], directed=True)
        network.es["capacity"] = [round(point[arc] * _GRID) for arc in support]
        shores = set(_light_components(network)) - known or set(_light_cuts(network)) - known
        if not shores:
            return optimum
        known |= shores
        for shore in sorted(map(sorted, shores)):
            row, inside = model.Constraint(1, model.infinity()), set(shore)
            for arc in chain.from_iterable(entering[vertex] for vertex in shore):
                if arcs[arc][0] not in inside:
                    row.SetCoefficient(x[arc], 1)
    return None


def _is_light(capacity: float) -> bool:
    return capacity < (1 - 100 * VIOLATION) * _GRID


def _light_components(network: igraph.Graph) -> Iterator[frozenset[int]]:
    """Yield the strong components that less than 1 enters."""
    pieces = network.connected_components("strong")
    piece, inflow = pieces.membership, [0] * len(pieces)
    for (tail, head), capacity in zip(network.get_edgelist(), network.es["capacity"], strict=True):
        inflow[piece[head]] += capacity * (piece[tail] != piece[head])
    for index, members in enumerate(pieces):
        if index != piece[-1] and _is_light(inflow[index]):
            yield frozenset(members)


def _light_cuts(network: igraph.Graph) -> Iterator[frozenset[int]]:
    """Yield the far shores of minimum cuts that weigh less than 1.

    Such a shore holds a circuit of the support, so only vertices on circuits are tried.
    """
    above = network.vcount() - 1
    on_circuits = (piece for piece in network.connected_components("strong") if len(piece) > 1)
    covered: set[int] = set()
    for vertex in chain.from_iterable(on_circuits):
        if vertex not in covered:
            cut = network.st_mincut(above, vertex, "capacity")
            if _is_light(cut.value):
                shore = frozenset(cut.partition[cut.membership[vertex]])
                covered |= shore
                yield shore
