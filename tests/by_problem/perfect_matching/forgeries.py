from by_problem import Forgery
from by_problem._builders.t_joins import cuts, infeasible, optimal
from support import edges


def matching(text):
    return {"problem": "perfect-matching", "edges": edges(text)}


TWO_WAYS = matching("a-b:1 a-b:2")
# The lightest matching, of weight 3, crosses the cut of {a, b, c} three times.
PRISM = matching("a-x:1 b-y:1 c-z:1 a-b:2 x-y:2")
NEGATIVE_TRIPLE = {
    "weights": [1, 1, 1, 1, 1, 1, -1],
    "parents": [6, 6, 6, None, None, None, None],
    "vertices": list("abcxyz"),
    "innermost": list(range(6)),
}

FORGERIES = [
    Forgery("matching-degree", TWO_WAYS, optimal(0, cuts(), edges=[])),
    Forgery("matching-degree", matching("a-a:0 b-b:0"), optimal(0, cuts(), edges=[0, 1])),
    Forgery(
        "matching-degree", matching("o-a o-b o-c"), optimal(3, cuts(a=1, b=1, c=1), edges=[0, 1, 2])
    ),
    Forgery("matching-weight", TWO_WAYS, optimal(1, cuts(a=1), edges=[1])),
    Forgery("matching-gap", TWO_WAYS, optimal(2, cuts(a=1), edges=[1])),
    Forgery("matching-set-odd", TWO_WAYS, optimal(2, cuts(ab=2), edges=[1])),
    Forgery("matching-set-weight", PRISM, optimal(5, NEGATIVE_TRIPLE, edges=[2, 3, 4])),
    Forgery("cut-load", TWO_WAYS, optimal(2, cuts(a=3, b=-1), edges=[1])),
    Forgery("cut-load", matching("a-b:-1 a-b:0"), optimal(0, cuts(), edges=[1])),
    Forgery("matching-tutte", TWO_WAYS, infeasible({"tutte_set": ["a"]})),
    Forgery("matching-tutte", TWO_WAYS, infeasible({"tutte_set": []})),
]
