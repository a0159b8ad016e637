from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible, optimal
from support import edges


def postman(text, **fields):
    return {"problem": "postman", "edges": edges(text), **fields}


def one_way(text, **fields):
    return {"problem": "postman", "arcs": edges(text), **fields}


def potentials(*values):
    return {"potentials": list(values)}


TRIANGLE = "a-b b-c c-a"

FORGERIES = [
    Forgery(
        "route-start", postman(TRIANGLE, start="b"), optimal(3, cuts(), start="a", edges=[0, 1, 2])
    ),
    Forgery("route-walk", postman("a-a b-b"), optimal(2, cuts(), start="a", edges=[1, 0])),
    Forgery("route-closed", postman("a-b"), optimal(1, cuts(), start="a", edges=[0])),
    Forgery("route-covers", postman("a-b a-b"), optimal(2, cuts(), start="a", edges=[0, 0])),
    Forgery("route-length", postman("a-b"), optimal(1, cuts(), start="a", edges=[0, 0])),
    Forgery("route-gap", postman("a-a"), optimal(2, cuts(), start="a", edges=[0, 0])),
    Forgery("route-separated", postman("a-b", vertices=["z"]), infeasible({"component": ["z"]})),
    Forgery("route-separated", postman("a-b"), infeasible({"component": ["a", "b"]})),
    Forgery(
        "route-separated", postman("a-b c-d", optional=[1]), infeasible({"component": ["c", "d"]})
    ),
    Forgery(
        "route-closed",
        postman("a-b b-c:0", start="a", end="c"),
        optimal(1, cuts(), start="a", edges=[0, 1, 1]),
    ),
    Forgery(
        "route-covers", postman("a-a a-a", optional=[1]), optimal(1, cuts(), start="a", edges=[1])
    ),
    Forgery(
        "route-walk", one_way("a>b b>a"), optimal(2, potentials(0, 0), start="a", edges=[1, 0])
    ),
    Forgery(
        "route-potential",
        one_way("a>b a>b a>b b>a:1 b>a:2"),
        optimal(8, potentials(2, 0), start="a", edges=[0, 3, 1, 4, 2, 4]),
    ),
    Forgery(
        "route-entrances", one_way("a>b", start="a", end="b"), infeasible({"component": ["b"]})
    ),
    Forgery("component-closed", one_way("a>b b>a"), infeasible({"component": ["b"]})),
]
