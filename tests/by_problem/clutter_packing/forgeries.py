from by_problem import Forgery
from by_problem._builders.packings import UNBOUNDED, packed


def clutter(weights, *members, **fields):
    return {"problem": "clutter-packing", "weights": weights, "members": list(members), **fields}


TRIANGLE = clutter([1, 1, 1], [0, 1], [1, 2], [0, 2])

FORGERIES = [
    Forgery(
        "packing-weight",
        clutter([1, 1, 0, 0], [0, 2], [1, 3], [2, 3]),
        packed(1, {"cover": [1, 0, 0, 1]}, (1, [0, 2]), (1, [1, 3]), (-1, [2, 3])),
    ),
    Forgery("clutter-member", TRIANGLE, packed(2, {"cover": [1, 1, 0]}, (1, [0]), (1, [1]))),
    Forgery("clutter-share", clutter([1, 1], [0]), packed(0, {"cover": [1, -1]})),
    Forgery("clutter-covered", TRIANGLE, packed(1, {"cover": [1, 0, 0]}, (1, [0, 1]))),
    Forgery("clutter-empty", TRIANGLE, UNBOUNDED),
]
