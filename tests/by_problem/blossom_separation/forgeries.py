from by_problem import Forgery
from by_problem._builders.blossoms import flows


def point(rows, b):
    return {"problem": "blossom-separation", "edges": rows, "b": b}


def violated(value, *listed, proof=(), split=False):
    solution = {"violated": [{"vertices": list(W), "edges": F} for W, F in listed]}
    certificate = {"flows": flows(*proof), "split": split}
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


def triangle(names, x, *bound):
    return [[names[i - 1], names[i], x, *bound] for i in range(3)]


HALVES = point(triangle("abc", "1/2") + triangle("def", "0.4"), 1)
PRISM = point(
    triangle("abc", "1/2", 1)
    + triangle("def", "1/2", 1)
    + [[*e, 1, 1] for e in ("ad", "be", "cf")],
    2,
)

FORGERIES = [
    Forgery("inequality-violated", HALVES, violated(0, ("abc", []), ("a", []))),
    Forgery("inequality-order", HALVES, violated(0, ("def", []), ("abc", []))),
    Forgery("inequality-value", HALVES, violated(0, ("def", []))),
    Forgery("inequality-value", point([["a", "b", 1]], 1), violated(0)),
    Forgery("inequality-odd", point([["a", "b", 1]], 1), violated(0, ("ab", []))),
    Forgery("inequality-cut", point([["a", "b", "3/4", 1]], 1), violated(0, ("ab", [0]))),
    Forgery("inequality-bounded", point([["a", "b", "1/2"]], 1), violated(0, ("a", [0]))),
    Forgery("blossom-classes", HALVES, violated(1)),
    Forgery("blossom-classes", HALVES, violated("3/5", ("def", []))),
    Forgery("blossom-classes", PRISM, violated(1, split=True)),
    # No vertex is odd, yet W = {a, b} with its one edge in F has the left side 3/4.
    Forgery(
        "blossom-ends",
        point([["a", "b", "3/2", 2], ["b", "c", "1/2", 1], ["a", "a", "1/8"]], 2),
        violated(1),
    ),
]
