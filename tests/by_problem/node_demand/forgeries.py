from by_problem import Forgery
from by_problem._builders.multiflows import feasible, instance, violated


def node_demand(text, pairs, **demands):
    demand_edges = list(map(list, pairs.split()))
    return instance("node-demand", text, demands, demand_edges=demand_edges, demands=demands)


SQUARE = "a-b b-c c-d d-a"
HALVES = [("ac", "1/2", 0, 1), ("ac", "1/2", 3, 2), ("bd", "1/2", 1, 2), ("bd", "1/2", 0, 3)]

FORGERIES = [
    Forgery(
        "path-integral",
        node_demand(SQUARE, "ac bd", a=1, b=1, c=1, d=1) | {"integral": True},
        feasible(*HALVES),
    ),
    Forgery(
        "node-demand-pair", node_demand("a-b b-c:0", "ac", a=1, b=1, c=0), feasible(("ab", 1, 0))
    ),
    Forgery("node-demand-met", node_demand("a-b", "ab", a=3, b=3), feasible(("ab", 1, 0))),
    Forgery("node-demand-inside", node_demand("a-b", "ab", a=1, b=1), violated("", stable=["a"])),
    Forgery(
        "node-demand-stable", node_demand("a-b", "ab", a=1, b=1), violated("ab", stable=["a", "b"])
    ),
    Forgery("node-demand-cut", node_demand("a-b", "ab", a=1, b=1), violated("a", stable=["a"])),
]
