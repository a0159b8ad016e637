"""Min-cost flows of each status. A weight regime decides the costs; capacities are 1 to 1,000."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut.generators.family import Draw, Family
from tightcut.generators.instances._networks import layers, side_of, strong_digraph, two_way_grid
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape

LOT = 500
"""What a source supplies and a sink takes, in the families that scatter them."""


def _rows(shape: Shape, draw: Draw) -> list[list[Any]]:
    costs = zip(shape.edges, draw.weights(shape), strict=True)
    return [[u, v, draw.rng.between(1, 1000), cost] for (u, v), cost in costs]


def _fields(n: int, rows: list[list[Any]], supplies: dict[int, int]) -> dict[str, Any]:
    stated = {vertex: supplies[vertex] for vertex in sorted(supplies) if supplies[vertex]}
    return {"vertices": list(range(n)), "arcs": rows, "supplies": stated}


def _scattered(digraph: Callable[[int, Rng], Shape], draw: Draw) -> dict[str, Any]:
    """√n sources and as many sinks. Arcs near them are widened, so that most draws are feasible."""
    shape = digraph(draw.size, draw.rng)
    rows, count = _rows(shape, draw), min(side_of(draw.size), shape.n // 2)
    ends = draw.rng.sample(range(shape.n), 2 * count)
    supplies = dict(zip(ends, [LOT, -LOT] * count, strict=True))
    near = {vertex for u, v in shape.edges if u in supplies or v in supplies for vertex in (u, v)}
    for row in rows:
        if row[0] in near or row[1] in near:
            row[2] = max(row[2], LOT)
    return _fields(shape.n, rows, supplies)


def _layered(draw: Draw) -> dict[str, Any]:
    """Supplies are those of random paths through all layers, which are widened to fit them."""
    shape, side = layers(draw.size, draw.rng), side_of(draw.size)
    rows, load, supplies = _rows(shape, draw), Counter[int](), Counter[int]()
    for vertex in range(side):
        supplies[vertex] += LOT
        while vertex < shape.n - side:
            arc = 3 * vertex + draw.rng.below(3)
            load[arc] += LOT
            vertex, rows[arc][2] = rows[arc][1], max(rows[arc][2], load[arc])
        supplies[vertex] -= LOT
    return _fields(shape.n, rows, supplies)


def _transportation(draw: Draw) -> dict[str, Any]:
    half, rng = max(1, draw.size // 2), draw.rng
    arcs = [(u, half + rng.below(half)) for u in range(half) for _ in range(4)]
    rows, supplies = _rows(Shape(2 * half, arcs), draw), Counter[int]()
    for row in rows:
        supplies.update({row[0]: row[2], row[1]: -row[2]})
        row[2] = "inf"
    return _fields(2 * half, rows, supplies)


def _bounded(draw: Draw) -> dict[str, Any]:
    """The supplies are those of a random flow, and a third of the arcs must carry some of it."""
    shape, rng = strong_digraph(draw.size, draw.rng), draw.rng
    rows, supplies = _rows(shape, draw), Counter[int]()
    for row in rows:
        amount = rng.between(0, row[2])
        supplies[row[0]] += amount
        supplies[row[1]] -= amount
        row[3] *= rng.choice([1, 1, -1])
        row.append(rng.between(0, amount) if rng.chance(1 / 3) else 0)
    return _fields(shape.n, rows, supplies)


def _bottleneck(draw: Draw) -> dict[str, Any]:
    """The left half of a grid supplies one unit more than the arcs to the right half can carry."""
    shape, side = two_way_grid(draw.size, draw.rng), side_of(draw.size)
    rows, middle = _rows(shape, draw), side // 2 * side
    supply = 1 + sum(row[2] for row in rows if row[0] < middle <= row[1])
    for row in rows:
        if not row[0] < middle <= row[1]:
            row[2] += supply
    return _fields(shape.n, rows, {0: supply, shape.n - 1: -supply})


def _free_circuit(draw: Draw) -> dict[str, Any]:
    """The circuit through all vertices loses its capacities, and costs −1 in all."""
    fields = _bounded(draw)
    circuit = fields["arcs"][: len(fields["vertices"])]
    circuit[0][3] -= 1 + sum(row[3] for row in circuit)
    for row in circuit:
        row[2] = "inf"
    return fields


FAMILIES = {
    "grid": Family(
        "√n sources and sinks in a grid with arcs both ways", partial(_scattered, two_way_grid)
    ),
    "strong": Family(
        "√n sources and sinks in a circuit plus 3n random arcs", partial(_scattered, strong_digraph)
    ),
    "layered": Family("from the first layer to the last, by three random arcs each", _layered),
    "transportation": Family(
        "suppliers joined to customers by arcs with no limit", _transportation
    ),
    "bounded": Family("lower bounds, costs of both signs, and supplies everywhere", _bounded),
    "bottleneck": Family("infeasible by one unit, across the middle of a grid", _bottleneck),
    "free-circuit": Family("unbounded, by one long circuit that costs −1", _free_circuit),
}


def tidy(fields: dict[str, Any], rng: Rng) -> dict[str, Any]:
    """Balance the supplies of a hunt's random instance, which is otherwise plainly infeasible."""
    arcs, supplies = fields["arcs"], fields.setdefault("supplies", {})
    for arc in arcs:
        if len(arc) == 5 and arc[2] != "inf" and arc[2] < arc[4]:
            arc[2], arc[4] = arc[4], arc[2]
    if rng.chance(0.5):  # those of some flow
        supplies.clear()
        for tail, head, capacity, _, *lower in arcs:
            amount = capacity if capacity != "inf" and rng.chance(0.4) else sum(lower)
            supplies[tail] = supplies.get(tail, 0) + amount
            supplies[head] = supplies.get(head, 0) - amount
    elif supplies and rng.chance(0.95):
        supplies[rng.choice(list(supplies))] -= sum(supplies.values())
    return fields
