from by_problem import Forgery
from by_problem._builders.blossoms import flows


def minimise(rows, terminals):
    return {"problem": "min-blossom", "edges": rows, "terminals": list(terminals)}


def blossom(value, vertices, edges, *proof):
    solution = {"vertices": list(vertices), "edges": edges}
    return {"status": "optimal", "value": value, "solution": solution, "certificate": flows(*proof)}


EDGE = [["a", "b", 5, 7]]
PATH = minimise([["a", "b", 5, "inf"], ["b", "c", 1, "inf"]], "ac")

FORGERIES = [
    Forgery("blossom-cut", minimise([["a", "b", 5, 0]], ""), blossom(0, "ab", [0])),
    Forgery("blossom-finite", minimise([["a", "b", 5, "inf"]], ""), blossom(0, "a", [0])),
    Forgery("blossom-odd", minimise(EDGE, "ab"), blossom(0, "ab", [])),
    Forgery("blossom-value", minimise(EDGE, "ab"), blossom(0, "a", [])),
    Forgery("blossom-classes", PATH, blossom(5, "a", [], ("a", "b", 5, {0: 5}))),
    Forgery(
        "blossom-classes", PATH, blossom(5, "a", [], ("a", "b", 5, {0: 5}), ("b", "c", 1, {1: 1}))
    ),
    # The terminals are well connected, but {c} with its edge in F costs only 2.
    Forgery(
        "blossom-ends",
        minimise([["a", "b", 5, "inf"], ["b", "c", 1, 2]], "ab"),
        blossom(5, "a", [], ("a", "b", 5, {0: 5}), ("b", "c", 1, {1: 1})),
    ),
    Forgery("blossom-exists", minimise(EDGE, ""), {"status": "infeasible"}),
    Forgery("blossom-exists", PATH, {"status": "infeasible"}),
]
