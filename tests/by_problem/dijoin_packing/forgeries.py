from by_problem import Forgery
from by_problem._builders.dijoins import digraph, packed
from by_problem._builders.t_joins import optimal

FORGERIES = [
    Forgery("dijoin-meets", digraph("dijoin-packing", "a>b"), {"status": "unbounded"}),
    Forgery(
        "dijoin-meets",
        digraph("dijoin-packing", "a>b:1 b>c:2"),
        optimal(2, {"vertices": ["c"]}, **packed((2, [1]))),
    ),
    Forgery(
        "dicut-closed",
        digraph("dijoin-packing", "a>b:1 b>c:0 a>c:5"),
        optimal(1, {"vertices": ["b"]}, **packed((1, [2]))),
    ),
]
