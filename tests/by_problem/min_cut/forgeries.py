from by_problem import Forgery
from support import edges


def graph(text, key="edges", **ends):
    return {"problem": "min-cut", key: edges(text), **ends}


def sweep(**steps):
    """Each step is a vertex, and {edge: change}."""
    return {
        "vertices": list(steps),
        "sizes": [len(changes) for changes in steps.values()],
        "edges": [edge for changes in steps.values() for edge in changes],
        "amounts": [amount for changes in steps.values() for amount in changes.values()],
    }


def claim(value, shore, root, **sweeps):
    return {
        "status": "optimal",
        "value": value,
        "solution": {"vertices": list(shore)},
        "certificate": {"root": root, **sweeps},
    }


PATH = graph("a-b:2 b-c:1")
LONGER = graph("a-b:2 b-c:1 c-d:2")

FORGERIES = [
    Forgery("min-cut-exists", PATH, {"status": "infeasible"}),
    Forgery("min-cut-sides", PATH, claim(0, "abc", "a", outward=sweep())),
    Forgery(
        "min-cut-root",
        graph("a>b:1 b>c:2 c>a:2 c>b:2 b>a:2", "arcs", source="a"),
        claim(2, "ab", "c", outward=sweep()),
    ),
    Forgery("sweep-settles", PATH, claim(2, "a", "a", outward=sweep())),
    Forgery(
        "sweep-settles",
        graph("a>b:2 b>a:1", "arcs"),
        claim(2, "a", "a", outward=sweep(), inward=sweep()),
    ),
    Forgery("sweep-value", PATH, claim(2, "a", "a", outward=sweep(c={1: 1}))),
    Forgery("sweep-capacity", PATH, claim(2, "a", "a", outward=sweep(c={1: 2}))),
    Forgery(
        "sweep-capacity",
        graph("a>b:2 c>b:2", "arcs", source="a"),
        claim(2, "a", "a", outward=sweep(c={1: -2})),
    ),
    Forgery("sweep-deficit", LONGER, claim(2, "a", "a", outward=sweep(d={2: 2}))),
]
