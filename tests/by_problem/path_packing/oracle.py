from by_problem._brute_force.graphs import draw_graph, subsets
from by_problem._brute_force.packings import best_packing, draw_kind, is_packing


def draw(rng):
    graph = draw_graph(rng, 6, 18, "arcs")
    source, *others = rng.sample(graph["vertices"], len(graph["vertices"]))
    ends = {"source": source, "sink": others[0] if others else source}
    return draw_kind(rng, {"problem": "path-packing", **graph, **ends}, "arcs", 0.1)


def _paths(instance):
    walks = [([instance["source"]], [])]
    for visited, arcs in walks:
        if visited[-1] == instance["sink"]:
            yield frozenset(arcs)
            continue
        for arc, (u, v, _) in enumerate(instance["arcs"]):
            if u == visited[-1] and v not in visited:
                walks.append(([*visited, v], [*arcs, arc]))


def best(instance):
    rows = instance["arcs"]
    cuts = (
        [a for a, (u, v, _) in enumerate(rows) if u in shore and v not in shore]
        for shore in subsets(instance["vertices"])
        if instance["source"] in shore and instance["sink"] not in shore
    )
    return best_packing(instance, rows, cuts, lambda: _paths(instance))


def is_valid(instance, answer):
    paths, capacities = set(_paths(instance)), [row[2] for row in instance["arcs"]]
    return is_packing(instance, answer, capacities, lambda member: frozenset(member) in paths)
