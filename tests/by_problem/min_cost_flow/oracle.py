"""Every vertex of the polyhedron: a forest carries what the other arcs, at their bounds, leave."""

from collections import Counter
from fractions import Fraction
from itertools import product

from by_problem._brute_force.graphs import degrees, draw_graph, draw_weights, label_in, subsets
from by_problem._brute_force.network_flows import outflows


def draw(rng):
    graph = draw_graph(rng, 4, 6, "arcs", negative=rng.choice([0, 0.3]))
    amount, flow = draw_weights(rng), []
    for row in graph["arcs"]:
        lower, carried, capacity = sorted(amount() * rng.randint(0, 2) for _ in range(3))
        row.insert(2, "inf" if rng.random() < 0.3 else capacity)
        row += [lower] if rng.random() < 0.4 else []
        flow.append(carried)
    supplies = Counter(outflows(graph["arcs"], flow))
    for sign in rng.choice([(), (), (), (1, -1), (1, -1), (1, -1, rng.choice([1, -1]))]):
        supplies[rng.choice(graph["vertices"])] += sign
    return {"problem": "min-cost-flow", **graph, "supplies": dict(supplies)}


def best(instance):
    rows = instance["arcs"]
    costs = [_cost(rows, flow) for flow in _basic_flows(instance) if _fits(instance, flow)]
    if not costs:
        return "infeasible", None
    for free in subsets(row for row in rows if row[2] == "inf"):
        if not outflows(free, [1] * len(free)) and sum(row[3] for row in free) < 0:
            return "unbounded", None
    return "optimal", min(costs)


def is_valid(instance, answer):
    if answer["status"] != "optimal":
        return True
    flow = list(map(Fraction, answer["solution"]["flow"]))
    return _fits(instance, flow) and _cost(instance["arcs"], flow) == Fraction(answer["value"])


def _cost(rows, flow):
    return sum(row[3] * amount for row, amount in zip(rows, flow, strict=True))


def _lower(row):
    return row[4] if len(row) > 4 else 0


def _supplies(instance):
    return {label_in(instance, v): b for v, b in instance.get("supplies", {}).items() if b}


def _fits(instance, flow):
    rows = instance["arcs"]
    pairs = zip(rows, flow, strict=True)
    within = all(_lower(row) <= x and (row[2] == "inf" or x <= row[2]) for row, x in pairs)
    return within and outflows(rows, flow) == _supplies(instance)


def _basic_flows(instance):
    rows, supplies = instance["arcs"], _supplies(instance)
    bounds = [{_lower(row), row[2]} - {"inf"} for row in rows]
    for forest in subsets(range(len(rows))):
        if (leaves := _peeled(rows, forest)) is None:
            continue
        for flow in map(list, product(*([0] if a in forest else b for a, b in enumerate(bounds)))):
            for arc, leaf in leaves:
                lack = supplies.get(leaf, 0) - outflows(rows, flow).get(leaf, 0)
                flow[arc] = lack if leaf == rows[arc][0] else -lack
            yield flow


def _peeled(rows, arcs):
    """Return (arc, leaf) in the order in which leaves come off; None if there is a circuit."""
    left, order = list(arcs), []
    while left:
        degree = degrees(rows[arc] for arc in left)
        leaves = [(arc, end) for arc in left for end in rows[arc][:2] if degree[end] == 1]
        if not leaves:
            return None
        order.append(leaves[0])
        left.remove(leaves[0][0])
    return order
