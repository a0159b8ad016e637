from by_problem._brute_force.graphs import draw_graph, label_in
from by_problem._brute_force.paths import draw_digraph, exact, length, negative_circuits, paths_from


def draw(rng):
    fields = draw_graph(rng, 5, 6) if rng.random() < 0.2 else draw_digraph(rng)
    if rng.random() < 0.7:
        vertices = fields["vertices"]
        fields["sources"] = rng.sample(vertices, min(len(vertices), rng.choice([0, 1, 1, 1, 2, 3])))
    return {"problem": "shortest-paths", **fields}


def arcs_of(instance):
    edges = instance.get("edges", [])
    return instance.get("arcs", edges + [[v, u, w] for u, v, w in edges])


def distances_from(rows, source):
    found = {}
    for vertices, arcs in sorted(paths_from(rows, source), key=lambda path: length(rows, path[1])):
        found.setdefault(vertices[-1], length(rows, arcs))
    return found


def sources_of(instance):
    return instance.get("sources", instance["vertices"])


def reached_circuits(instance):
    rows = arcs_of(instance)
    reached = {v for source in sources_of(instance) for v in distances_from(rows, source)}
    return {circuit for circuit in negative_circuits(rows) if rows[circuit[0]][0] in reached}


def best(instance):
    if reached_circuits(instance):
        return "unbounded", None
    rows = arcs_of(instance)
    return "optimal", sum(sum(distances_from(rows, s).values()) for s in sources_of(instance))


def is_tree(instance, source, entries):
    """Each reached vertex must have a shortest path that follows the predecessors."""
    rows, pairs = arcs_of(instance), zip(instance["vertices"], entries, strict=True)
    before = {v: label_in(instance, u) for v, u in pairs if u is not None}
    distance = distances_from(rows, source)
    served = {
        vertices[-1]
        for vertices, arcs in paths_from(rows, source)
        if length(rows, arcs) == distance[vertices[-1]]
        and tuple(map(before.get, vertices[1:])) == vertices[:-1]
    }
    return served == set(distance) and set(before) == served - {source}


def is_valid(instance, answer):
    solution, sources = answer["solution"], sources_of(instance)
    if answer["status"] == "unbounded":
        return tuple(sorted(solution["arcs"])) in reached_circuits(instance)
    truth = [distances_from(arcs_of(instance), source) for source in sources]
    table = [[distance.get(v) for v in instance["vertices"]] for distance in truth]
    distances, trees = solution.get("distances"), solution.get("predecessors")
    return (
        best(instance) == ("optimal", exact(answer["value"]))
        and (distances is None or [list(map(exact, row)) for row in distances] == table)
        and (trees is None or all(is_tree(instance, *p) for p in zip(sources, trees, strict=True)))
    )
