from by_problem._brute_force.graphs import draw_graph
from by_problem._brute_force.network_flows import is_cut, lightest


def draw(rng):
    graph = draw_graph(rng, 7, 28, rng.choice(["arcs", "edges"]))
    names = rng.choice([(), (), (), ("source",), ("sink",), ("source", "sink")])
    ends = rng.sample(graph["vertices"], min(2, len(graph["vertices"])))
    return {"problem": "min-cut", **graph, **dict(zip(names, ends, strict=False))}


def best(instance):
    value = lightest(instance)
    return "infeasible" if value is None else "optimal", value


def is_valid(instance, answer):
    if answer["status"] == "infeasible":
        return True
    return is_cut(instance, answer["solution"]["vertices"], answer["value"])
