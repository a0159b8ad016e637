from by_problem import Forgery
from by_problem._builders.t_joins import infeasible, optimal
from support import edges


def assignment(text, left):
    return {"problem": "assignment", "edges": edges(text), "left": list(left)}


def potentials(*values):
    return {"potentials": list(values)}


CHOICE = assignment("a-x:1 a-y:2", "a")

FORGERIES = [
    Forgery("assignment-covers", CHOICE, optimal(0, potentials(0, 0, 0), edges=[])),
    Forgery(
        "matching-disjoint",
        assignment("a-x:0 b-x:0 b-y:5 b-z:5", "ab"),
        optimal(0, potentials(0, 0, 0, 0, 0), edges=[0, 1]),
    ),
    Forgery("matching-weight", CHOICE, optimal(1, potentials(1, 0, 0), edges=[1])),
    Forgery("assignment-spare", CHOICE, optimal(2, potentials(1, 0, 1), edges=[1])),
    Forgery("assignment-edge", CHOICE, optimal(2, potentials(2, 0, 0), edges=[1])),
    Forgery("assignment-gap", CHOICE, optimal(2, potentials(1, 0, 0), edges=[1])),
    Forgery("hall-side", CHOICE, infeasible({"hall_set": ["x", "y"]})),
    Forgery("hall-neighbours", assignment("a-x", "a"), infeasible({"hall_set": ["a"]})),
    Forgery("hall-neighbours", CHOICE, infeasible({"hall_set": []})),
]
