from fractions import Fraction

from by_problem._brute_force.paths import circuits, draw_digraph, exact, length


def draw(rng):
    fields = draw_digraph(rng, 7, 12)
    if rng.random() < 0.7:  # or else a loop is nearly always the answer
        fields["arcs"] = [row for row in fields["arcs"] if row[0] != row[1]]
    return {"problem": "min-mean-cycle", **fields}


def means(rows):
    return {circuit: Fraction(length(rows, circuit), len(circuit)) for circuit in circuits(rows)}


def best(instance):
    found = means(instance["arcs"])
    return ("optimal", min(found.values())) if found else ("infeasible", None)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    circuit = tuple(sorted(answer["solution"]["arcs"]))
    return means(instance["arcs"]).get(circuit) == exact(answer["value"])
