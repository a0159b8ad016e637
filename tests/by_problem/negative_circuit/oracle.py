from by_problem._brute_force.graphs import degrees, draw_graph, reached, subsets, total
from by_problem._brute_force.paths import draw_digraph, negative_circuits


def draw(rng):
    fields = draw_digraph(rng) if rng.random() < 0.5 else draw_graph(rng, 7, 8, negative=0.25)
    return {"problem": "negative-circuit", **fields}


def is_negative_circuit(rows):
    if total(rows) >= 0:
        return False
    degree = degrees(rows)
    return set(degree.values()) == {2} and reached(rows, rows[0][0]) == set(degree)


def best(instance):
    if "arcs" in instance:
        found = negative_circuits(instance["arcs"])
    else:
        found = any(map(is_negative_circuit, subsets(instance["edges"])))
    return ("feasible" if found else "infeasible"), None


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    if "arcs" in instance:
        return tuple(sorted(answer["solution"]["arcs"])) in negative_circuits(instance["arcs"])
    positions = answer["solution"]["edges"]
    rows = [row for position, row in enumerate(instance["edges"]) if position in positions]
    return len(rows) == len(positions) and is_negative_circuit(rows)
