from by_problem import Forgery
from by_problem._builders.packings import UNBOUNDED, packed
from support import edges


def paths(text):
    return {"problem": "path-packing", "arcs": edges(text), "source": "s", "sink": "t"}


ROUTE = paths("s>a:2 a>t:1")

FORGERIES = [
    Forgery("packed-path", ROUTE, packed(2, "s", (2, [0]))),
    Forgery("packed-path", paths("s>a t>a"), packed(1, "s", (1, [0, 1]))),
    Forgery("packed-path", paths("s>t b>b"), packed(1, "s", (1, [0, 1]))),
    Forgery("packed-path-cut", ROUTE, packed(0, "sat")),
    Forgery("packed-path-cut", ROUTE, packed(0, "")),
    Forgery("packing-fills", ROUTE | {"integral": True}, packed(0, "s", status="feasible")),
    Forgery("packed-path-empty", ROUTE, UNBOUNDED),
]
