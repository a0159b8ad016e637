from by_problem import Forgery
from support import edges


def from_a(text):
    return {"problem": "shortest-paths", "arcs": edges(text), "sources": ["a"]}


def optimal(value, **rows):
    tables = {name: [row] for name, row in rows.items()}
    return {"status": "optimal", "value": value, "solution": tables}


def unbounded(*arcs):
    return {"status": "unbounded", "solution": {"arcs": list(arcs)}}


DETOUR = from_a("a>b:1 b>c:1 a>c:3")
FREE_CIRCUIT = from_a("a>b:5 b>c:0 c>b:0")
APART = from_a("a>a:1 b>c:0 c>b:0")

FORGERIES = [
    Forgery("distance-sum", DETOUR, optimal(4, distances=[0, 1, 2])),
    Forgery("distance-shortcut", DETOUR, optimal(4, distances=[0, 1, 3])),
    Forgery("distance-shortcut", DETOUR, optimal(4, predecessors=[None, "a", "a"])),
    Forgery("distance-shortcut", DETOUR, optimal(1, distances=[0, 1, None])),
    Forgery("distance-shortcut", from_a("a>b:1 b>a:-2"), optimal(1, predecessors=[None, "a"])),
    Forgery("distance-walked", DETOUR, optimal(2, distances=[0, 1, 1])),
    Forgery("distance-walked", DETOUR, optimal(6, distances=[1, 2, 3])),
    Forgery("distance-walked", FREE_CIRCUIT, optimal(8, distances=[0, 4, 4])),
    Forgery("distance-walked", APART, optimal(0, distances=[0, 0, 0])),
    Forgery(
        "distance-walked", DETOUR, optimal(3, distances=[0, 1, 2], predecessors=[None, "a", "a"])
    ),
    Forgery("predecessor-tree", APART, optimal(0, predecessors=[None, "c", "b"])),
    Forgery("predecessor-tree", APART, optimal(0, predecessors=[None, None, "b"])),
    Forgery("predecessor-tree", APART, optimal(0, predecessors=[None, "a", None])),
    Forgery("predecessor-tree", from_a("a>b:0 b>a:0"), optimal(0, predecessors=["b", "a"])),
    Forgery("circuit-negative", FREE_CIRCUIT, unbounded(1, 2)),
    Forgery("circuit-reached", from_a("a>a:1 b>b:-1 b>a:1"), unbounded(1)),
]
