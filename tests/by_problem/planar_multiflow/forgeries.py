from by_problem import Forgery
from by_problem._builders.multiflows import feasible, violated
from support import edges


def planar(text, demands):
    return {"problem": "planar-multiflow", "edges": edges(text), "demands": edges(demands)}


FORGERIES = [
    Forgery(
        "path-integral",
        planar("a-b", "a-b") | {"integral": True},
        feasible(*[("ab", "1/2", 0)] * 2),
    ),
    Forgery(
        "path-integral",
        planar("a-b:2", "a-b") | {"integral": True},
        feasible(*[("ab", "1/4", 0)] * 4),
    ),
    Forgery("planar-demand-met", planar("a-b", "a-b a-b"), feasible(("ab", 1, 0))),
    Forgery("planar-demand-met", planar("a-b b-c", "a-b"), feasible(("ab", 1, 0), ("bc", 1, 1))),
    Forgery("planar-cut", planar("a-b", "a-b"), violated("a")),
]
