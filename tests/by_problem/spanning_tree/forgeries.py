from by_problem import Forgery
from support import edges


def graph(text):
    return {"problem": "spanning-tree", "edges": edges(text)}


def optimal(value, chosen, order, gaps):
    proof = {"solution": {"edges": chosen}, "certificate": {"order": list(order), "gaps": gaps}}
    return {"status": "optimal", "value": value, **proof}


TRIANGLE = graph("a-b:1 b-c:2 a-c:3")

FORGERIES = [
    Forgery("forest-acyclic", graph("a-b:1 a-a:0"), optimal(1, [0, 1], "ab", [1])),
    Forgery("forest-spans", TRIANGLE, optimal(3, [2], "abc", [1, 2])),
    Forgery("forest-weight", TRIANGLE, optimal(3, [0, 2], "abc", [1, 2])),
    Forgery("forest-gap", TRIANGLE, optimal(4, [0, 2], "abc", [1, 2])),
    Forgery("gap-width", TRIANGLE, optimal(4, [0, 2], "abc", [1, 3])),
    Forgery("gap-width", TRIANGLE, optimal(4, [0, 2], "acb", [3, 1])),
    Forgery("gap-width", graph("a-b:1 a-b:2 c-c"), optimal(2, [1], "abc", [None, 2])),
    Forgery("gap-count", graph("a-b:1 a-b:2 c-c"), optimal(2, [1], "abc", [1, 1])),
]
