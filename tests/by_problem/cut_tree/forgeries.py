from by_problem import Forgery
from by_problem._builders.cuts import PATH, flows
from support import edges


def tree_of(text, **fields):
    return {"problem": "cut-tree", "edges": edges(text), **fields}


def tree(value, text, *listed, **solution):
    solution["tree"] = edges(text)
    certificate = flows(*listed)
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


AB = ("ab", 6, {0: 6})
BC = ("bc", 5, {1: 5})

FORGERIES = [
    # Flow-equivalent: every pair has its true connectivity, but the link a–b induces {b}.
    Forgery("tree-cut", tree_of(PATH), tree(11, "a-b:6 a-c:5", AB, BC)),
    Forgery(
        "tree-cut",
        tree_of(PATH, terminals=["a", "c"]),
        tree(5, "a-c:5", ("ac", 5, {0: 5, 1: 5}), homes=[["b", "c"]]),
    ),
    Forgery("tree-gap", tree_of(PATH), tree(16, "a-b:11 a-c:5", AB, BC)),
    # A flow to a vertex that is no terminal adds nothing to the bound.
    Forgery(
        "tree-gap", tree_of(PATH, terminals=["a", "c"]), tree(6, "a-c:6", AB, homes=[["b", "c"]])
    ),
    Forgery("tree-total", tree_of(PATH), tree(6, "a-b:6 b-c:5", AB)),
    Forgery("tree-spans", tree_of("a-b:6", vertices=["a", "b", "z"]), tree(6, "a-b:6", AB)),
    Forgery("tree-spans", tree_of("a-b:6"), tree(6, "a-b:6 b-a:6", AB)),
]
