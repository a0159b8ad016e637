from by_problem import Forgery
from by_problem._builders.dijoins import digraph, packed
from by_problem._builders.t_joins import optimal


def flows(root, **steps):
    """Outward steps only, each a vertex with {arc: amount}; the root must reach everything."""
    outward = [
        {"vertex": vertex, "arcs": list(changes), "amounts": list(changes.values())}
        for vertex, changes in steps.items()
    ]
    return {"root": root, "outward": outward, "inward": []}


CHAIN = digraph("dicut", "a>b:1 b>c:2")
FORK = digraph("dicut", "a>b:1 a>c:2")
CIRCUIT = digraph("dicut", "a>b:1 b>a:1")

FORGERIES = [
    Forgery("dicut-sides", CHAIN, optimal(0, flows("a", c={}), vertices=[])),
    Forgery("dicut-sides", CHAIN, optimal(0, flows("a", c={}), vertices=["a", "b", "c"])),
    Forgery("dicut-closed", CIRCUIT, optimal(1, flows("a"), vertices=["b"])),
    Forgery("dicut-capacity", CHAIN, optimal(1, flows("a", c={0: 1, 1: 1}), vertices=["c"])),
    Forgery("dicut-flow-capacity", CHAIN, optimal(2, flows("a", c={0: 2, 1: 2}), vertices=["c"])),
    Forgery("dicut-flow-deficit", CHAIN, optimal(2, flows("a", c={1: 2}), vertices=["c"])),
    Forgery("dicut-flow-value", CHAIN, optimal(2, flows("a", c={0: 1, 1: 1}), vertices=["c"])),
    Forgery("dicut-flow-settles", FORK, optimal(2, flows("a", c={1: 2}), vertices=["c"])),
    Forgery("dicut-flow-settles", CHAIN, optimal(2, flows("c"), vertices=["c"])),
    Forgery("dijoin-meets", CHAIN, optimal(2, packed((2, [1])), vertices=["c"])),
    Forgery("dijoin-meets", CHAIN, {"status": "infeasible"}),
]
