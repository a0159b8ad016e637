from by_problem._brute_force.graphs import degrees, draw_graph, reached, subsets, total


def draw(rng):
    return {"problem": "negative-circuit", **draw_graph(rng, 7, 8, negative=0.25)}


def is_negative_circuit(rows):
    if total(rows) >= 0:
        return False
    degree = degrees(rows)
    return set(degree.values()) == {2} and reached(rows, rows[0][0]) == set(degree)


def best(instance):
    found = any(map(is_negative_circuit, subsets(instance["edges"])))
    return ("feasible" if found else "infeasible"), None


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    positions = answer["solution"]["edges"]
    rows = [row for position, row in enumerate(instance["edges"]) if position in positions]
    return len(rows) == len(positions) and is_negative_circuit(rows)
