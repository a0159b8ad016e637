from by_problem import Forgery
from by_problem._builders.packings import UNBOUNDED, packed
from support import edges


def joins(text, terminals, **fields):
    return {
        "problem": "t-join-packing",
        "edges": edges(text),
        "terminals": list(terminals),
        **fields,
    }


LINE = joins("a-b:1 b-c:2", "ac")
K23 = joins("a-x a-y a-z b-x b-y b-z", "axyz", integral=True)
K23_HALVES = [("1/2", m) for m in ([0, 1, 2], [0, 4, 5], [1, 3, 5], [2, 3, 4])]

FORGERIES = [
    Forgery("packing-load", LINE, packed(2, "c", (2, [0, 1]))),
    Forgery("packing-load", LINE, packed(2, "c", (1, [0, 1]), (1, [1, 0]))),
    Forgery("packing-total", LINE, packed(2, "c", (1, [0, 1]))),
    Forgery("packing-gap", LINE, packed("1/2", "a", ("1/2", [0, 1]))),
    Forgery("packing-gap", K23, packed(1, "x", (1, [0, 1, 2]))),
    Forgery("packing-whole", K23, packed(2, "x", *K23_HALVES)),
    Forgery("packing-settled", LINE, packed(0, "a", status="feasible")),
    Forgery(
        "packing-bound",
        K23,
        packed(1, {"vertices": ["x"], "bound": 1}, (1, [0, 1, 2]), status="feasible"),
    ),
    Forgery("packed-join", LINE, packed(2, "c", (2, [1]))),
    Forgery("packed-join", LINE, packed(2, "c", (2, []))),
    Forgery("packed-join-cut", LINE, packed(0, "abc")),
    Forgery("packed-join-empty", LINE, UNBOUNDED),
]
