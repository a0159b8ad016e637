from by_problem import Forgery
from support import edges


def network(text, key="arcs"):
    return {"problem": "max-flow", key: edges(text), "source": "s", "sink": "t"}


def claim(value, flow, shore, **solution):
    return {
        "status": "optimal",
        "value": value,
        "solution": {"flow": flow, **solution},
        "certificate": {"vertices": list(shore)},
    }


PATH = network("s>a:3 a>t:2")

FORGERIES = [
    Forgery("amount-bounds", PATH, claim(3, [3, 3], "s")),
    Forgery("amount-bounds", network("s>a:1 t>a:1"), claim(1, [1, -1], "s")),
    Forgery("amount-bounds", network("s-a:3 t-a:2", "edges"), claim(3, [3, -3], "s")),
    Forgery("amounts-conserved", PATH, claim(3, [3, 2], "s")),
    Forgery("amounts-value", PATH, claim(3, [2, 2], "s")),
    Forgery("shore-capacity", PATH, claim(1, [1, 1], "sa")),
    Forgery("shore-capacity", PATH, claim(2, [2, 2], "sa", vertices=["s"])),
    Forgery("shore-ends", PATH, claim(0, [0, 0], "sat")),
    Forgery("shore-ends", PATH, claim(0, [0, 0], "")),
]
