from by_problem import Forgery
from by_problem._builders.dijoins import digraph
from by_problem._builders.t_joins import cuts, infeasible, optimal


def dicuts(direction, **weights):
    return cuts(**weights) | {"directions": [direction] * len(weights)}


PAIR = digraph("dijoin", "a>b:1 a>b:2")
DETOUR = digraph("dijoin", "a>b:1 b>c:1 a>c:3")

FORGERIES = [
    Forgery("dijoin-meets", DETOUR, optimal(1, dicuts("in", c=1), arcs=[1])),
    Forgery(
        "dijoin-meets", digraph("dijoin", "a>b:1 c>b:1"), optimal(1, dicuts("out", a=1), arcs=[0])
    ),
    Forgery("dijoin-meets", digraph("dijoin", "b>a:1"), optimal(0, dicuts("in"), arcs=[])),
    Forgery("dijoin-cost", PAIR, optimal(1, dicuts("in", b=1), arcs=[1])),
    Forgery("dijoin-gap", PAIR, optimal(2, dicuts("in", b=1), arcs=[1])),
    Forgery("dicut-load", PAIR, optimal(2, dicuts("in", b=2), arcs=[1])),
    Forgery("dicut-sides", PAIR, optimal(2, dicuts("in", ab=2), arcs=[1])),
    Forgery("dicut-sides", PAIR, infeasible({"component": ["a", "b"]})),
    Forgery("dicut-sides", PAIR, infeasible({"component": []})),
    Forgery(
        "dicut-direction", digraph("dijoin", "a>b b>a"), optimal(1, dicuts("in", b=1), arcs=[0])
    ),
    Forgery(
        "dicut-direction", digraph("dijoin", "a>b b>a"), optimal(1, dicuts("out", b=1), arcs=[0])
    ),
    Forgery(
        "dicut-weight",
        digraph("dijoin", "o>a:1 o>b:1 o>a:2"),
        optimal(3, cuts(a=2, b=2, o=-1) | {"directions": ["in", "in", "out"]}, arcs=[1, 2]),
    ),
]
