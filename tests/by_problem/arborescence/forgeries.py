from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible, optimal
from support import edges


def digraph(text, **root):
    return {"problem": "arborescence", "arcs": edges(text), **root}


def unentered(*sets):
    return infeasible({"unentered": list(map(list, sets))})


PAIR = digraph("r>a:5 a>b:1 b>a:1", root="r")
CHOICE = digraph("r>a:1 r>a:2", root="r")
EITHER_WAY = digraph("a>b:1 b>a:2")
WITH_EMPTY_SET = cuts(a=1) | {"weights": [1, 1], "parents": [None, None]}
NESTED = {"parents": [2, 2, None], "vertices": ["a", "b"], "innermost": [0, 1]}

FORGERIES = [
    Forgery("branching-degree", digraph("r>a:0 r>a:0", root="r"), optimal(0, cuts(), arcs=[0, 1])),
    Forgery(
        "branching-degree", digraph("r>a:1 a>r:0", root="r"), optimal(1, cuts(a=1), arcs=[0, 1])
    ),
    Forgery("branching-spans", PAIR, optimal(2, cuts(a=1, b=1), arcs=[1, 2])),
    Forgery("branching-spans", EITHER_WAY, optimal(0, cuts(a=0, b=0), arcs=[])),
    Forgery("branching-root", digraph("a>b:0 b>a:0"), optimal(0, cuts(), arcs=[0, 1])),
    Forgery("branching-cost", CHOICE, optimal(1, cuts(a=1), arcs=[1])),
    Forgery("branching-gap", CHOICE, optimal(2, cuts(a=1), arcs=[1])),
    Forgery("branching-gap", CHOICE, optimal(2, cuts(a=1, r=1), arcs=[1])),
    Forgery("branching-gap", EITHER_WAY, optimal(2, cuts(a=2, b=1), arcs=[1])),
    Forgery("rooted-cut-empty", CHOICE, optimal(2, WITH_EMPTY_SET, arcs=[1])),
    Forgery(
        "rooted-cut-weight",
        digraph("r>a:1 r>b:1 a>b:2", root="r"),
        optimal(3, NESTED | {"weights": [2, 2, -1]}, arcs=[0, 2]),
    ),
    Forgery("rooted-cut-load", CHOICE, optimal(2, cuts(a=2), arcs=[1])),
    Forgery("unentered-closed", CHOICE, unentered("a")),
    Forgery("unentered-empty", CHOICE, unentered("")),
    Forgery("unentered-root", CHOICE, unentered("r")),
    Forgery("unentered-root", digraph("a>b"), unentered("a", "ab")),
]
