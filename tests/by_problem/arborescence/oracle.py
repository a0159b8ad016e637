from itertools import product

from by_problem._brute_force.paths import draw_digraph, exact, length, paths_from


def draw(rng):
    fields = draw_digraph(rng, 5, 14)
    if rng.random() < 0.5:
        fields["root"] = rng.choice(fields["vertices"])
    return {"problem": "arborescence", **fields}


def arborescences(instance):
    rows, vertices = instance["arcs"], instance["vertices"]
    found = set() if vertices else {()}
    for root in [instance["root"]] if "root" in instance else vertices:
        into = ([a for a, row in enumerate(rows) if row[1] == v] for v in vertices if v != root)
        for arcs in product(*into):
            if len(paths_from([rows[arc] for arc in arcs], root)) == len(vertices):
                found.add(tuple(sorted(arcs)))
    return found


def best(instance):
    costs = [length(instance["arcs"], arcs) for arcs in arborescences(instance)]
    return ("optimal", min(costs)) if costs else ("infeasible", None)


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    arcs = tuple(sorted(answer["solution"]["arcs"]))
    has_value = length(instance["arcs"], arcs) == exact(answer["value"])
    return has_value and arcs in arborescences(instance)
