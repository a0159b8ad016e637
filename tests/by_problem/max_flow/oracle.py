from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph
from by_problem._brute_force.network_flows import is_cut, lightest, outflows, rows_of


def draw(rng):
    graph = draw_graph(rng, 7, 22, rng.choice(["arcs", "arcs", "edges"]))
    if len(graph["vertices"]) < 2:
        return draw(rng)
    source, sink = rng.sample(graph["vertices"], 2)
    return {"problem": "max-flow", **graph, "source": source, "sink": sink}


def best(instance):
    return "optimal", lightest(instance)


def is_valid(instance, answer):
    flow, labels = map(answer["solution"].get, ("flow", "vertices"))
    if labels is not None and not is_cut(instance, labels, answer["value"]):
        return False
    if flow is None:
        return labels is not None
    flow, value, rows = list(map(Fraction, flow)), Fraction(answer["value"]), rows_of(instance)
    fits = all(
        (0 if "arcs" in instance else -row[2]) <= amount <= row[2]
        for row, amount in zip(rows, flow, strict=True)
    )
    wanted = {instance["source"]: value, instance["sink"]: -value} if value else {}
    return fits and outflows(rows, flow) == wanted
