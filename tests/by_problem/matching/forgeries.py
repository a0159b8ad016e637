from by_problem import Forgery
from by_problem._builders.t_joins import cuts, optimal
from support import edges


def matching(text, **fields):
    return {"problem": "matching", "edges": edges(text), **fields}


def largest(text):
    return matching(text, max_cardinality=True)


TWO_WAYS = matching("a-b:1 a-b:2")
# The middle edge weighs as much as the two outer ones, which alone are a largest matching.
PATH = "a-b:1 b-c:2 c-d:1"

FORGERIES = [
    Forgery("matching-disjoint", matching("a-b a-c"), optimal(2, cuts(a=2), edges=[0, 1])),
    Forgery("matching-disjoint", matching("a-a:3"), optimal(3, cuts(a=3), edges=[0])),
    Forgery("matching-weight", TWO_WAYS, optimal(2, cuts(a=2), edges=[0])),
    Forgery("odd-set-gap", TWO_WAYS, optimal(1, cuts(a=2), edges=[0])),
    Forgery("odd-set-cover", TWO_WAYS, optimal(1, cuts(a=1), edges=[0])),
    Forgery("odd-set-cover", matching("a-b b-c c-d"), optimal(1, cuts(abc=1), edges=[1])),
    Forgery("odd-set-cover", largest(PATH), optimal(2, cuts(b=6, c=6) | {"bonus": 10}, edges=[1])),
    Forgery("odd-set-weight", matching("a-b:1 a-b:2 c-c"), optimal(1, cuts(a=2, c=-1), edges=[0])),
    Forgery("matching-size", largest(PATH), optimal(2, cuts(b=1, c=1), edges=[1])),
]
