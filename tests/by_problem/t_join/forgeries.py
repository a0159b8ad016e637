from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible, optimal
from support import edges


def join(text, terminals):
    return {"problem": "t-join", "edges": edges(text), "terminals": list(terminals)}


DETOUR = join("a-b:1 b-c:1 a-c:3", "ac")
EXIT = join("a-b:1 b-c:2 a-c:3", "ac") | {"boundary": ["b", "c"]}
BOTH = {"component": ["a", "b"]}
NESTED = {"weights": [1, 2], "parents": [1, None], "vertices": ["a", "b"], "innermost": [0, 1]}

FORGERIES = [
    Forgery("join-parity", DETOUR, optimal(1, cuts(a=1), edges=[0])),
    Forgery("join-length", DETOUR, optimal(1, cuts(a=1), edges=[0, 1])),
    Forgery("join-gap", DETOUR, optimal(3, cuts(a=1, c=1), edges=[2])),
    Forgery("cut-load", DETOUR, optimal(3, cuts(a=2, c=1), edges=[2])),
    Forgery("cut-load", DETOUR, optimal(3, NESTED, edges=[2])),
    Forgery("cut-odd", join("a-b:1 a-b:2 c-d:5", "ab"), optimal(2, cuts(a=1, c=1), edges=[1])),
    Forgery(
        "cut-weight",
        join("a-o:1 b-o:1 c-o:1 a-o:3", "oabc"),
        optimal(5, cuts(a=2, b=2, c=2, o=-1), edges=[1, 2, 3]),
    ),
    Forgery("cut-boundary", EXIT, optimal(3, cuts(a=1, c=2), edges=[2])),
    Forgery("component-boundary", join("a-b", "a") | {"boundary": ["b"]}, infeasible(BOTH)),
    Forgery("join-parity", EXIT, optimal(0, cuts(), edges=[])),
    Forgery("component-closed", DETOUR, infeasible({"component": ["a"]})),
    Forgery("component-odd", DETOUR, infeasible({"component": ["a", "b", "c"]})),
]
