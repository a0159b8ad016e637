from by_problem import Forgery
from support import edges


def digraph(text):
    return {"problem": "min-mean-cycle", "arcs": edges(text)}


def optimal(value, arcs, potentials):
    proof = {"solution": {"arcs": arcs}, "certificate": {"potentials": potentials}}
    return {"status": "optimal", "value": value, **proof}


def acyclic(order):
    return {"status": "infeasible", "certificate": {"order": list(order)}}


TWO_CIRCUITS = digraph("a>b:1 b>a:2 b>b:2")

FORGERIES = [
    Forgery("dicircuit-empty", TWO_CIRCUITS, optimal(1, [], [0, 0])),
    Forgery("dicircuit-degree", TWO_CIRCUITS, optimal(1, [0], [0, 0])),
    Forgery("dicircuit-degree", digraph("a>b a>b"), optimal(1, [0, 1], [0, 0])),
    Forgery("dicircuit-connected", digraph("a>a b>b"), optimal(1, [0, 1], [0, 0])),
    Forgery("mean-value", TWO_CIRCUITS, optimal(1, [0, 1], [0, 0])),
    Forgery("potential-slack", TWO_CIRCUITS, optimal(2, [2], [1, 0])),
    Forgery("potential-slack", TWO_CIRCUITS, optimal("3/2", [0, 1], [0, 0])),
    Forgery("order-forward", digraph("a>b b>a"), acyclic("ab")),
    Forgery("order-forward", digraph("a>a"), acyclic("a")),
]
