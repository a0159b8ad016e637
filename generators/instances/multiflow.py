"""Multiflow instances. On the planted ones, neither partition alone gives the optimum."""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.graphs.catalogue import on_each
from tightcut.generators.graphs.eulerian import eulerian_capacities
from tightcut.generators.graphs.general import sparse_connected
from tightcut.generators.instances._adverse import TWO_SIDED_STAR, ZIGZAG
from tightcut.generators.instances._multiflows import (
    SUPPLY_GRAPHS,
    chosen,
    draw_terminals,
    grid_partitions,
    grouped,
    pairs_apart,
    random_graph,
    terminal_count,
    with_hubs,
)
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.generators.weights import between, independent
from tightcut.problems.numbers import Number


def _random_parts(terminals: Sequence[int], rng: Rng) -> list[list[int]]:
    parts = rng.between(1, max(1, len(terminals)))
    return grouped(terminals, [rng.below(parts) for _ in terminals])


def _multipartite(terminals: Sequence[int], rng: Rng) -> dict[str, Any]:
    rows = grid_partitions(terminals)[0]
    return {"partitions": [rows, [[terminal] for terminal in terminals]]}


_DEMANDS: dict[str, Callable[[Sequence[int], Rng], dict[str, Any]]] = {
    "grid": lambda terminals, rng: {"partitions": grid_partitions(terminals)},
    "edges": lambda terminals, rng: {
        "demand_edges": pairs_apart(terminals, [p for ps in grid_partitions(terminals) for p in ps])
    },
    "all": lambda terminals, rng: {},
    "multipartite": _multipartite,
    "random": lambda terminals, rng: {"partitions": [_random_parts(terminals, rng) for _ in "AB"]},
}
_OPTIONS = {"terminals": "9", "demands": "grid", "parity": "any"}


def _fields(
    shape: Shape, weights: Sequence[Number], terminals: list[int], draw: Draw
) -> dict[str, Any]:
    parity = chosen(draw, "parity", ("any", "inner-eulerian", "eulerian"))
    if parity != "any":
        weights = eulerian_capacities(shape, weights, () if parity == "eulerian" else terminals)
    return shape.fields(weights) | {"terminals": terminals}


def _with_demands(
    shape: Shape, weights: Sequence[Number], terminals: list[int], draw: Draw
) -> dict[str, Any]:
    demands = _DEMANDS[chosen(draw, "demands", _DEMANDS)](terminals, draw.rng)
    return _fields(shape, weights, terminals, draw) | demands


def _dressed(shape: Shape, draw: Draw) -> dict[str, Any]:
    return _with_demands(shape, draw.weights(shape), draw_terminals(shape, draw), draw)


def _sparse(draw: Draw) -> dict[str, Any]:
    return _dressed(sparse_connected(draw.size, draw.rng), draw)


def _hubs(draw: Draw) -> dict[str, Any]:
    shape, terminals = with_hubs(draw)
    return _with_demands(shape, draw.weights(shape), terminals, draw)


def _spread(draw: Draw) -> dict[str, Any]:
    shape = SUPPLY_GRAPHS["thin"].build(draw.size, draw.rng)
    weights = independent(lambda rng: rng.between(1, 2 ** rng.between(0, 8)))(shape, draw.rng)
    return _with_demands(shape, weights, draw_terminals(shape, draw), draw)


def _heavy_core(draw: Draw) -> dict[str, Any]:
    rng, leaves = draw.rng, terminal_count(draw, max(2, draw.size - 2))
    core = sparse_connected(draw.size - leaves, rng)
    terminals = list(range(core.n, core.n + leaves))
    shape = Shape(core.n + leaves, core.edges + [(t, rng.below(core.n)) for t in terminals])
    weights = between(5, 20)(core, rng) + [rng.between(1, 20) for _ in terminals]
    return _with_demands(shape, weights, terminals, draw)


def _random_partitions(draw: Draw) -> dict[str, Any]:
    return _dressed(random_graph(draw.size, draw.rng, min(0.35, 4 / draw.size)), draw)


def _two_commodities(draw: Draw) -> dict[str, Any]:
    shape = sparse_connected(max(4, draw.size), draw.rng)
    terminals = draw.rng.sample(range(shape.n), 4)
    fields = _fields(shape, draw.weights(shape), terminals, draw)
    return fields | {"demand_edges": [terminals[:2], terminals[2:]]}


def _planted(draw: Draw) -> dict[str, Any]:
    """One cluster lies in a row and one in a column, each a clique too heavy to cut.

    The cuts around the rows split the second and those around the columns split the first.
    """
    rng, n = draw.rng, max(9, draw.size)
    light = sparse_connected(n, rng)
    order = rng.sample(range(n), min(n, 11))
    terminals, extra = order[:9], order[9:]
    clusters = [terminals[:2] + extra[:1], terminals[5::3] + extra[1:]]
    spokes = [(v, rng.below(n)) for v in order for _ in range(1 + n // 50)]
    shape = Shape(n, light.edges + spokes)
    weights = between(1, 10)(shape, rng)
    too_heavy = sum(w for ends, w in zip(shape.edges, weights, strict=True) if set(ends) & {*order})
    cliques = [pair for cluster in clusters for pair in combinations(cluster, 2)]
    weights += [2 * too_heavy + rng.between(30, 60) for _ in cliques]
    fields = _fields(Shape(n, shape.edges + cliques), weights, terminals, draw)
    return fields | {"partitions": grid_partitions(terminals)}


_PARITY = {"parity": "inner-eulerian"}

FAMILIES = {
    **on_each(SUPPLY_GRAPHS, _dressed, **_OPTIONS),
    "planted": Family("heavy clusters in a row and a column", _planted, _PARITY, False),
    "two-commodity": Family("two disjoint demand edges", _two_commodities, _PARITY),
    "all-pairs": Family("complete demand graph", _sparse, _OPTIONS | {"demands": "all"}),
    "multipartite": Family(
        "complete multipartite demand graph", _sparse, _OPTIONS | {"demands": "multipartite"}
    ),
    "eulerian": Family("every degree is even", _sparse, _OPTIONS | {"parity": "eulerian"}),
    "inner-eulerian": Family("only terminals have odd degree", _sparse, _OPTIONS | _PARITY),
    "hubs": Family("terminals of high degree, whose flow fills the graph", _hubs, _OPTIONS),
    "heavy-core": Family("terminals as leaves on a heavy core", _heavy_core, _OPTIONS, False),
    "spread": Family("thin graph, capacities spread from 1 to 256", _spread, _OPTIONS, False),
    "random-partitions": Family(
        "twins, idle terminals and several components",
        _random_partitions,
        _OPTIONS | {"demands": "random"},
    ),
    "zigzag": ZIGZAG,
    "two-sided-star": TWO_SIDED_STAR,
}
