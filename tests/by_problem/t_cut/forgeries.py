from by_problem import Forgery
from by_problem._builders.cuts import PATH, flows
from support import edges


def t_cut(text, terminals):
    return {"problem": "t-cut", "edges": edges(text), "terminals": list(terminals)}


def cut(value, shore, *listed):
    solution, certificate = {"vertices": list(shore)}, flows(*listed)
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


def cumulative(answer):
    return answer | {"certificate": answer["certificate"] | {"cumulative": True}}


WAIST = t_cut("a-b:3 b-c:1 c-d:3", "ad")
STACKED = cut(2, "a", ("ab", 2, {0: 2}), ("ac", 2, {0: 2, 1: 2}))

FORGERIES = [
    Forgery("flow-capacity", WAIST, cut(3, "a", ("ad", 3, {0: 3, 1: 3, 2: 3}))),
    Forgery("flow-capacity", WAIST, cut(3, "a", ("da", 3, {0: -3, 1: -3, 2: -3}))),
    # Each flow fits the first edge alone, but their sum does not.
    Forgery("flow-capacity", t_cut("a-b:2 b-c:2", "ac"), cumulative(STACKED)),
    Forgery("flow-conservation", WAIST, cut(3, "a", ("ad", 3, {0: 3, 2: 3}))),
    # The small flow is listed first, but the large one may not lean on it.
    Forgery("flow-conservation", WAIST, cut(3, "a", ("bc", 1, {1: 1}), ("ad", 3, {0: 3, 2: 3}))),
    # Nor may two flows of one value lean on each other.
    Forgery(
        "flow-conservation",
        WAIST,
        cut(3, "a", ("ad", 3, {0: 3}), ("db", 3, {0: 3})),
    ),
    Forgery("flow-value", WAIST, cut(3, "a", ("ad", 3, {0: 1, 1: 1, 2: 1}))),
    Forgery("t-cut-odd", t_cut(PATH, "ab"), cut(5, "c", ("ab", 5, {0: 5}))),
    Forgery("t-cut-capacity", WAIST, cut(1, "a", ("ad", 1, {0: 1, 1: 1, 2: 1}))),
    Forgery("t-cut-gap", WAIST, cut(3, "a", ("ad", 1, {0: 1, 1: 1, 2: 1}))),
    Forgery("t-cut-gap", WAIST, cut(3, "a", ("ab", 3, {0: 3}), ("cd", 3, {2: 3}))),
    Forgery("t-cut-exists", WAIST, {"status": "infeasible"}),
]
