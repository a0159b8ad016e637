from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible
from support import edges


def circuit(text):
    return {"problem": "negative-circuit", "edges": edges(text)}


def digraph(text):
    return {"problem": "negative-circuit", "arcs": edges(text)}


def negative(*positions, key="edges"):
    return {"status": "feasible", "solution": {key: list(positions)}}


FORGERIES = [
    Forgery("circuit-negative", circuit("a-b:-1 a-b:1"), negative(0, 1)),
    Forgery("circuit-degree", circuit("a-b:-1"), negative(0)),
    Forgery("circuit-connected", circuit("a-a:-2 b-b:1"), negative(0, 1)),
    Forgery("circuit-gap", circuit("a-b:-2 a-b:1"), infeasible(cuts(a=1))),
    Forgery("circuit-negative", digraph("a>b:-1 b>a:1"), negative(0, 1, key="arcs")),
    Forgery("dicircuit-degree", digraph("a>b:-2 a>b:1"), negative(0, 1, key="arcs")),
    Forgery("potential-slack", digraph("a>b:-2 b>a:1"), infeasible({"potentials": [0, -2]})),
]
