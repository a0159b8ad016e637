from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible, optimal
from support import edges


def postman(text, **fields):
    return {"problem": "postman", "edges": edges(text), **fields}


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
]
