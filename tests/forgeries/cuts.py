from forgeries import Forgery
from support import edges


def tree_of(text, **fields):
    return {"problem": "cut-tree", "edges": edges(text), **fields}


def t_cut(text, terminals):
    return {"problem": "t-cut", "edges": edges(text), "terminals": list(terminals)}


def flows(*listed):
    """Each flow is (its two one-letter ends, value, {edge: amount})."""
    return {
        "sources": [ends[0] for ends, _, _ in listed],
        "sinks": [ends[1] for ends, _, _ in listed],
        "values": [value for _, value, _ in listed],
        "sizes": [len(amounts) for _, _, amounts in listed],
        "edges": [edge for _, _, amounts in listed for edge in amounts],
        "amounts": [amount for _, _, amounts in listed for amount in amounts.values()],
    }


def tree(value, text, *listed, **solution):
    solution["tree"] = edges(text)
    certificate = flows(*listed)
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


def cut(value, shore, *listed):
    solution, certificate = {"vertices": list(shore)}, flows(*listed)
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


def cumulative(answer):
    return answer | {"certificate": answer["certificate"] | {"cumulative": True}}


PATH = "a-b:6 b-c:5"
AB = ("ab", 6, {0: 6})
BC = ("bc", 5, {1: 5})
WAIST = t_cut("a-b:3 b-c:1 c-d:3", "ad")
STACKED = cut(2, "a", ("ab", 2, {0: 2}), ("ac", 2, {0: 2, 1: 2}))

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
